/** The Monte Carlo comparison of the costs. */
@NullMarked
package dev.kinegen.cli.internal.study;

import org.jspecify.annotations.NullMarked;

/** Shortens and typesets formulas. */
@NullMarked
package dev.kinegen.cli.internal.formula;

import org.jspecify.annotations.NullMarked;

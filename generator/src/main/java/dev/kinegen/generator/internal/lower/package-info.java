/** Lowers a robot and its derivation to an expression graph. */
@NullMarked
package dev.kinegen.generator.internal.lower;

import org.jspecify.annotations.NullMarked;

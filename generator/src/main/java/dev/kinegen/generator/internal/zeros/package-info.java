/** Finds real zeros of equations in the joints, with the same result on every machine. */
@NullMarked
package dev.kinegen.generator.internal.zeros;

import org.jspecify.annotations.NullMarked;

/** Exact polynomials in sines and cosines: arithmetic, factors, and formulas for people. */
@NullMarked
package dev.kinegen.generator.internal.algebra;

import org.jspecify.annotations.NullMarked;

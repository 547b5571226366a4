/** Exact expressions: the cells of a table and the formulas that people read. */
@NullMarked
package dev.kinegen.generator.internal.expr;

import org.jspecify.annotations.NullMarked;

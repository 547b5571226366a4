/** The closed grammar of a cell: arithmetic on numbers, pi, names and units. */
@NullMarked
package dev.kinegen.generator.internal.read.cell;

import org.jspecify.annotations.NullMarked;

/** The numbers behind drawings and studies: where links lie, slices of conditions, path lengths. */
@NullMarked
package dev.kinegen.generator.internal.geometry;

import org.jspecify.annotations.NullMarked;

/** Compiles and loads a kernel in memory. */
@NullMarked
package dev.kinegen.generator.internal.compile;

import org.jspecify.annotations.NullMarked;

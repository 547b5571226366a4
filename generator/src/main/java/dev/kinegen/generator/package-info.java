/** Generates and verifies kernels from Java. */
@NullMarked
package dev.kinegen.generator;

import org.jspecify.annotations.NullMarked;

/** Turns a derivation into the Java source of a kernel. */
@NullMarked
package dev.kinegen.generator.internal.emit;

import org.jspecify.annotations.NullMarked;

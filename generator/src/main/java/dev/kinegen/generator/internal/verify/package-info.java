/** Checks a compiled kernel numerically. It must use nothing of the derivation or the emitter. */
@NullMarked
package dev.kinegen.generator.internal.verify;

import org.jspecify.annotations.NullMarked;

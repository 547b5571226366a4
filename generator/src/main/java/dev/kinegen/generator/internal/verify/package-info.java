/** Holds a compiled kernel against numerics that share no code with the derivation or emitter. */
@NullMarked
package dev.kinegen.generator.internal.verify;

import org.jspecify.annotations.NullMarked;

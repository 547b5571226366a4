/** What is derived from a robot: the values that the emitter and the reports take. */
@NullMarked
package dev.kinegen.generator.internal.derivation;

import org.jspecify.annotations.NullMarked;

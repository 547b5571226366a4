/** A table as a chain of screw motions, and its kinematics in any arithmetic. */
@NullMarked
package dev.kinegen.generator.internal.chain;

import org.jspecify.annotations.NullMarked;

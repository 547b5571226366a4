/** Reads robot files, pasted tables and URDF into the robot model, and writes it back. */
@NullMarked
package dev.kinegen.generator.internal.read;

import org.jspecify.annotations.NullMarked;

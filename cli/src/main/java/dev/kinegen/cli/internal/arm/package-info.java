/** Finds the arm that a command names, and its shipped, cached or newly generated kernel. */
@NullMarked
package dev.kinegen.cli.internal.arm;

import org.jspecify.annotations.NullMarked;

/** The interface of generated kernels, and the planner that runs on them. */
@NullMarked
package dev.kinegen.runtime;

import org.jspecify.annotations.NullMarked;

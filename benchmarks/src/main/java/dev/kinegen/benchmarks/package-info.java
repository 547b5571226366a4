/** JMH benchmarks of the kernels, the planner and their peers. They run in the checkout's root. */
@NullMarked
package dev.kinegen.benchmarks;

import org.jspecify.annotations.NullMarked;

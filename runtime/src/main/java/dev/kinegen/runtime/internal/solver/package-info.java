/** The planning problem in control-point form, and what every solver of it shares. */
@NullMarked
package dev.kinegen.runtime.internal.solver;

import org.jspecify.annotations.NullMarked;

/** What can be proven about a whole motion, between its knots as well as at them. */
@NullMarked
package dev.kinegen.runtime.internal.proof;

import org.jspecify.annotations.NullMarked;

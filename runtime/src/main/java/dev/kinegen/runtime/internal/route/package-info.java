/** The search for a way round singular configurations, where the direct motion cannot be bent. */
@NullMarked
package dev.kinegen.runtime.internal.route;

import org.jspecify.annotations.NullMarked;

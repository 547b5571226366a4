/** A serial arm as the readers understood it, in metres, radians and seconds. */
@NullMarked
package dev.kinegen.generator.internal.model;

import org.jspecify.annotations.NullMarked;

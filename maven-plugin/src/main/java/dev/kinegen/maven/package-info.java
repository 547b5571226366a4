/** The Maven plugin. Its interface is the goal's configuration, not these classes. */
@NullMarked
package dev.kinegen.maven;

import org.jspecify.annotations.NullMarked;

/** The entry point of the kinegen command. */
@NullMarked
package dev.kinegen.cli;

import org.jspecify.annotations.NullMarked;

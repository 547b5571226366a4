/** The commands, their options and their exit statuses. */
@NullMarked
package dev.kinegen.cli.internal.command;

import org.jspecify.annotations.NullMarked;

/** Numbers, JSON, tables and messages as they enter and leave the program. */
@NullMarked
package dev.kinegen.cli.internal.io;

import org.jspecify.annotations.NullMarked;

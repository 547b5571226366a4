/** Pages, charts and drawings that need no network. */
@NullMarked
package dev.kinegen.cli.internal.html;

import org.jspecify.annotations.NullMarked;

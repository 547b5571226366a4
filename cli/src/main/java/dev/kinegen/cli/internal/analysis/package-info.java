/** An arm's analysis as text, JSON, LaTeX and HTML. */
@NullMarked
package dev.kinegen.cli.internal.analysis;

import org.jspecify.annotations.NullMarked;

/** DH tables as people write them: CSV, TSV, Markdown, LaTeX and space-aligned text. */
@NullMarked
package dev.kinegen.generator.internal.read.table;

import org.jspecify.annotations.NullMarked;

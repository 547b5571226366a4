/** Ipopt as a second solver, on the sparse transcription of Beck et al. */
@NullMarked
package dev.kinegen.runtime.internal.ipopt;

import org.jspecify.annotations.NullMarked;

package dev.kinegen.generator.internal.emit;

import dev.kinegen.generator.internal.derivation.Derivation;

/** Writes the kernel of a derived arm. The same input gives the same text everywhere. */
public final class KernelEmitter {
  private KernelEmitter() {}

  @SuppressWarnings("DoNotCallSuggester")
  public static KernelSource emit(Derivation derivation, EmitOptions options) {
    throw new UnsupportedOperationException("The emitter is not written yet");
  }
}

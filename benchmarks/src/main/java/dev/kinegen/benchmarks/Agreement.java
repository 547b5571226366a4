package dev.kinegen.benchmarks;

import java.util.Arrays;

/** A peer is timed only if it computes what the kernel does. */
final class Agreement {
  private Agreement() {}

  static void require(String quantity, double[] kernel, double[] peer) {
    for (int index = 0; index < kernel.length; index++) {
      if (!(Math.abs(kernel[index] - peer[index]) < 1e-8)) {
        throw new IllegalStateException(
            quantity + " differs: " + Arrays.toString(kernel) + " and " + Arrays.toString(peer));
      }
    }
  }
}

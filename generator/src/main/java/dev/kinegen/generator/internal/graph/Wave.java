package dev.kinegen.generator.internal.graph;

/** The sine or cosine of (q + offset) * halves / 2, where q is a joint's position. */
public record Wave(int joint, double offset, int halves, boolean sine) {
  public Wave {
    // Makes -0.0 equal to 0.0.
    offset += 0.0;
  }

  public Wave withHalves(int count) {
    return new Wave(joint, offset, count, sine);
  }

  public Wave withSine(boolean isSine) {
    return new Wave(joint, offset, halves, isSine);
  }
}

package dev.kinegen.generator.internal.zeros;

import java.util.Arrays;
import java.util.List;

/** Equations in the joints, scaled so that their values are roughly distances to their zeros. */
public interface Residuals {
  /** One equation's value and gradient at a configuration. */
  @SuppressWarnings("ArrayRecordComponent") // made millions of times, and never compared
  record Slope(double value, double[] gradient) {
    public double squaredSteepness() {
      return Arrays.stream(gradient).reduce(0, (sum, entry) -> sum + entry * entry);
    }
  }

  List<Slope> at(double[] q);

  /** The length of the vector of values. */
  default double distance(double[] q) {
    return length(at(q));
  }

  static double length(List<Slope> slopes) {
    double squares = 0;
    for (Slope slope : slopes) {
      squares += slope.value() * slope.value();
    }
    return Math.sqrt(squares);
  }
}

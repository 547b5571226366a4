package dev.kinegen.generator.internal.verify;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Keeps, for each quantity, the comparison whose error is largest relative to its tolerance. */
final class Tally {
  private static final double[] NOWHERE = {};

  private final Map<String, Finding> worst = new LinkedHashMap<>();

  /** Returns an output array in which entries that a kernel leaves unwritten will stand out. */
  static double[] unwritten(int length) {
    double[] output = new double[length];
    Arrays.fill(output, Double.NaN);
    return output;
  }

  void compare(String quantity, double error, double tolerance, String detail, double[] q) {
    Finding old = worst.get(quantity);
    int comparisons = old == null ? 1 : old.comparisons() + 1;
    if (old == null || severity(error, tolerance) > severity(old.error(), old.tolerance())) {
      List<Double> configuration = Arrays.stream(q).boxed().toList();
      worst.put(
          quantity, new Finding(quantity, comparisons, error, tolerance, detail, configuration));
    } else {
      worst.put(
          quantity,
          new Finding(
              quantity,
              comparisons,
              old.error(),
              old.tolerance(),
              old.detail(),
              old.configuration()));
    }
  }

  /** Notes a statement that is true or false. The complaint is shown only if it is false. */
  void require(String quantity, boolean holds, String complaint, double[] q) {
    compare(quantity, holds ? 0 : 1, 0, holds ? "" : complaint, holds ? NOWHERE : q);
  }

  void require(String quantity, boolean holds, String complaint) {
    require(quantity, holds, complaint, NOWHERE);
  }

  /** Lists a quantity for which there was nothing to compare. */
  void skip(String quantity, String reason) {
    worst.putIfAbsent(quantity, new Finding(quantity, 0, 0, 0, reason, List.of()));
  }

  List<Finding> findings() {
    return List.copyOf(worst.values());
  }

  private static double severity(double error, double tolerance) {
    if (error == 0) {
      return 0;
    }
    return Double.isFinite(error) ? error / tolerance : Double.POSITIVE_INFINITY;
  }
}

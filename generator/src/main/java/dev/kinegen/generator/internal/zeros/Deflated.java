package dev.kinegen.generator.internal.zeros;

import java.util.ArrayList;
import java.util.List;

/**
 * Equations divided by the distance to the nearest known set. Those sets then attract no search,
 * which lets it find even a small set of further zeros.
 */
record Deflated(Residuals equations, List<? extends Residuals> known) implements Residuals {
  @Override
  public List<Slope> at(double[] q) {
    List<Slope> nearest = List.of();
    double distance = Double.POSITIVE_INFINITY;
    for (Residuals set : known) {
      List<Slope> slopes = set.at(q);
      double length = Residuals.length(slopes);
      if (length < distance) {
        distance = length;
        nearest = slopes;
      }
    }
    // 1 + 1/d rather than 1/d, which would reward running away along a prismatic joint.
    double weight = 1 + 1 / distance;
    double[] weightGradient = new double[q.length];
    for (Slope slope : nearest) {
      double factor = slope.value() / (distance * distance * distance);
      for (int joint = 0; joint < q.length; joint++) {
        weightGradient[joint] -= factor * slope.gradient()[joint];
      }
    }
    List<Slope> result = new ArrayList<>();
    for (Slope slope : equations.at(q)) {
      double[] gradient = new double[q.length];
      for (int joint = 0; joint < q.length; joint++) {
        gradient[joint] = weight * slope.gradient()[joint] + slope.value() * weightGradient[joint];
      }
      result.add(new Slope(weight * slope.value(), gradient));
    }
    return result;
  }
}

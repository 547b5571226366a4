package dev.kinegen.generator.internal.lower;

import dev.kinegen.generator.internal.derivation.Derivation;
import dev.kinegen.generator.internal.derivation.Minor;
import dev.kinegen.generator.internal.derivation.Polynomial;
import dev.kinegen.generator.internal.lower.Series.Basis;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Bounds the degrees and the size of m^2 by the coefficients of the minors. */
final class MinorGrowth {
  private final Derivation derivation;
  private final Map<Polynomial, Series> series = new HashMap<>();

  MinorGrowth(Derivation derivation) {
    this.derivation = derivation;
  }

  int degree(int joint) {
    return derivation.minors().stream()
        .mapToInt(
            minor ->
                minor.factors().stream()
                    .mapToInt(factor -> series(factor).doubledDegree(joint))
                    .sum())
        .max()
        .orElse(0);
  }

  Majorant bound() {
    Majorant sum = Majorant.of(0);
    for (Minor minor : derivation.minors()) {
      Majorant product = Majorant.of(Math.abs(minor.constant()));
      for (Polynomial factor : minor.factors()) {
        product = product.times(bound(series(factor)));
      }
      sum = sum.plus(product.power(2));
    }
    return sum;
  }

  /** Joint by joint, with |a cos x + b sin x| at most sqrt(a^2 + b^2). */
  private Majorant bound(Series whole) {
    if (whole.joints() == 0) {
      return Majorant.of(
          whole.terms().isEmpty() ? 0 : Math.abs(whole.terms().get(0).coefficient()));
    }
    int joint = Integer.numberOfTrailingZeros(whole.joints());
    Majorant reach = Majorant.of(Math.abs(derivation.offsets().get(joint)), 1);
    Map<Integer, Majorant> byOrder = new TreeMap<>();
    for (Map.Entry<List<Basis>, Series> part : whole.by(joint).entrySet()) {
      Majorant size = bound(part.getValue());
      int order = part.getKey().isEmpty() ? 0 : part.getKey().get(0).order();
      boolean isPower = order > 0 && part.getKey().get(0).shape() == Series.Shape.POWER;
      byOrder.merge(order, isPower ? size.times(reach.power(order)) : size, Majorant::hypot);
    }
    return byOrder.values().stream().reduce(Majorant.of(0), Majorant::plus);
  }

  private Series series(Polynomial polynomial) {
    return series.computeIfAbsent(polynomial, Series::of);
  }
}

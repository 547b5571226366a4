package dev.kinegen.generator.internal.lower;

import dev.kinegen.generator.internal.derivation.Derivation;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * What proofs about a whole motion need to know of m^2.
 *
 * @param degrees per joint, a bound on the degree of m^2
 * @param bounds each of them bounds m^2 from above
 */
public record Growth(List<Integer> degrees, List<Majorant> bounds) {
  /** Covers the rounding in the bounds themselves. */
  private static final double MARGIN = 1 + 1e-9;

  public static Growth of(Derivation derivation) {
    GeometricGrowth geometric = new GeometricGrowth(derivation.robot());
    List<Integer> degrees = new ArrayList<>();
    IntStream.range(0, derivation.robot().joints().size())
        .forEach(joint -> degrees.add(geometric.degree(joint)));
    List<Majorant> bounds = new ArrayList<>(List.of(geometric.bound()));
    if (!derivation.minors().isEmpty()) {
      MinorGrowth algebraic = new MinorGrowth(derivation);
      for (int joint = 0; joint < degrees.size(); joint++) {
        degrees.set(joint, Math.min(degrees.get(joint), algebraic.degree(joint)));
      }
      bounds.add(algebraic.bound());
    }
    boolean constant = bounds.stream().allMatch(Majorant::isConstant);
    return new Growth(
        List.copyOf(degrees),
        bounds.stream()
            .sorted(Comparator.comparingDouble(bound -> bound.at(0)))
            .limit(constant ? 1 : bounds.size())
            .map(bound -> bound.times(MARGIN))
            .toList());
  }
}

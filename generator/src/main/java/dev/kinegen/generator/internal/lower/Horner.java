package dev.kinegen.generator.internal.lower;

import dev.kinegen.generator.internal.graph.Graph;
import dev.kinegen.generator.internal.graph.Node;
import dev.kinegen.generator.internal.graph.Wave;
import dev.kinegen.generator.internal.lower.Series.Basis;
import dev.kinegen.generator.internal.lower.Series.Shape;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Writes series joint by joint, as sums of (a function of one joint) * (a series in the others).
 * Inner series that differ only by a constant factor are computed once.
 */
final class Horner {
  /** Ratios of coefficients that are equal in exact arithmetic differ by less than this. */
  private static final double ROUNDING = 0x1p-50;

  private final Graph graph;
  private final List<Double> offsets;
  private final List<Integer> order;
  private final Map<List<List<Basis>>, List<Known>> known = new HashMap<>();

  /** A constant times a node. Keeping the two apart saves a product in every derivative. */
  record Scaled(double factor, Node node) {}

  private record Known(Series series, Scaled value) {}

  /** Takes the joints from the outermost to the innermost. */
  Horner(Graph graph, List<Double> offsets, List<Integer> order) {
    this.graph = graph;
    this.offsets = offsets;
    this.order = order;
  }

  Scaled lower(Series series) {
    int joints = series.joints();
    if (joints == 0) {
      return new Scaled(series.terms().isEmpty() ? 0 : leading(series), graph.one());
    }
    List<Known> alike =
        known.computeIfAbsent(
            series.terms().stream().map(Series.Term::bases).toList(), key -> new ArrayList<>());
    for (Known other : alike) {
      double ratio = leading(series) / leading(other.series());
      if (isMultiple(series, ratio, other.series())) {
        return new Scaled(ratio * other.value().factor(), other.value().node());
      }
    }
    int outermost =
        order.stream().filter(joint -> (joints >> joint & 1) != 0).findFirst().orElseThrow();
    Scaled value = split(series, outermost);
    alike.add(new Known(series, value));
    return value;
  }

  private Scaled split(Series series, int joint) {
    Map<Node, List<Scaled>> outerByInner = new LinkedHashMap<>();
    series
        .by(joint)
        .forEach(
            (outer, rest) -> {
              Scaled inner = lower(rest);
              Node function = outer.isEmpty() ? graph.one() : function(outer.get(0));
              outerByInner
                  .computeIfAbsent(inner.node(), key -> new ArrayList<>())
                  .add(new Scaled(inner.factor(), function));
            });
    double factor = pulledOut(outerByInner);
    List<Node> products = new ArrayList<>();
    outerByInner.forEach(
        (inner, outer) -> {
          List<Node> terms =
              outer.stream().map(term -> graph.scale(term.factor() / factor, term.node())).toList();
          products.add(graph.multiply(steadyLast(terms, joint), inner));
        });
    return new Scaled(factor, steadyLast(products, joint));
  }

  /** The first coefficient that would cost a product; a lone number costs none. */
  private static double pulledOut(Map<Node, List<Scaled>> outerByInner) {
    for (Map.Entry<Node, List<Scaled>> entry : outerByInner.entrySet()) {
      for (Scaled term : entry.getValue()) {
        if (!entry.getKey().isConstant() || !term.node().isConstant()) {
          return term.factor();
        }
      }
    }
    return 1;
  }

  /** The second derivative of a sin x + b cos x + c is then a value that is already there. */
  private Node steadyLast(List<Node> terms, int joint) {
    return graph.add(
        graph.sum(terms.stream().filter(term -> term.dependsOn(joint)).toList()),
        graph.sum(terms.stream().filter(term -> !term.dependsOn(joint)).toList()));
  }

  private Node function(Basis basis) {
    double offset = offsets.get(basis.joint());
    if (basis.shape() != Shape.POWER) {
      return graph.wave(new Wave(basis.joint(), offset, basis.order(), basis.shape() == Shape.SIN));
    }
    Node shifted = graph.add(graph.position(basis.joint()), graph.constant(offset));
    Node power = shifted;
    for (int exponent = 1; exponent < basis.order(); exponent++) {
      power = graph.multiply(power, shifted);
    }
    return power;
  }

  private static double leading(Series series) {
    return series.terms().get(0).coefficient();
  }

  private static boolean isMultiple(Series series, double ratio, Series other) {
    return IntStream.range(0, series.terms().size())
        .allMatch(
            index -> {
              double own = series.terms().get(index).coefficient();
              double scaled = ratio * other.terms().get(index).coefficient();
              return Math.abs(own - scaled) <= ROUNDING * Math.abs(own);
            });
  }
}

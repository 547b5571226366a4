package dev.kinegen.generator.internal.lower;

import dev.kinegen.generator.internal.derivation.Condition;
import dev.kinegen.generator.internal.derivation.Derivation;
import dev.kinegen.generator.internal.derivation.Equation;
import dev.kinegen.generator.internal.graph.Derivatives;
import dev.kinegen.generator.internal.graph.Graph;
import dev.kinegen.generator.internal.graph.Node;
import dev.kinegen.generator.internal.graph.Symmetric;
import dev.kinegen.generator.internal.graph.WeightedHessian;
import dev.kinegen.generator.internal.lower.Horner.Scaled;
import java.util.ArrayList;
import java.util.List;

/**
 * A condition as nodes.
 *
 * @param equations scaled, so that their squares sum to psi
 * @param jet psi, with the gradient and Hessian of a function of psi. That function's first and
 *     second derivative are the inputs {@link #SLOPE} and {@link #BEND}
 */
public record Psi(List<Node> equations, Jet jet) {
  public static final String SLOPE = "slope";
  public static final String BEND = "bend";

  /** Lowers a condition whose equations are all polynomials. */
  public static Psi of(Graph graph, Derivation derivation, Condition condition) {
    List<Equation> equations = condition.equations();
    List<Series> series =
        equations.stream().map(equation -> Series.of(equation.polynomial().orElseThrow())).toList();
    int involved = series.stream().mapToInt(Series::joints).reduce(0, (a, b) -> a | b);
    return Recipe.cheapest(
        involved,
        recipe -> {
          Horner horner = new Horner(graph, derivation.offsets(), recipe.order());
          List<Scaled> scaled = new ArrayList<>();
          for (int index = 0; index < series.size(); index++) {
            Scaled lowered = horner.lower(series.get(index));
            scaled.add(new Scaled(lowered.factor() * equations.get(index).scale(), lowered.node()));
          }
          return differentiated(graph, derivation.robot().joints().size(), scaled, recipe);
        },
        psi -> psi.jet().nodes());
  }

  /** Lowers the condition scale * m = 0, given a node for the value of m alone. */
  public static Psi ofManipulability(Manipulability m, Node value, double scale) {
    Graph graph = m.graph();
    return new Psi(
        List.of(graph.scale(scale, value)),
        m.ofSquare(scale * scale, graph.input(SLOPE), graph.input(BEND)));
  }

  private static Psi differentiated(
      Graph graph, int joints, List<Scaled> equations, Recipe recipe) {
    Vectors vectors = new Vectors(graph);
    Node slope = graph.input(SLOPE);
    Node bend = graph.input(BEND);
    Derivatives derivatives = new Derivatives(graph, joints);
    WeightedHessian weighted = new WeightedHessian(graph, derivatives, recipe.forwardJoints());
    Symmetric hessian = new Symmetric(graph, joints);
    boolean alone = equations.size() == 1;
    List<Node> ofPsi = vectors.zeros(joints);
    for (Scaled equation : equations) {
      double curvature = 2 * equation.factor() * equation.factor();
      Node rate = graph.scale(curvature, equation.node());
      List<Node> ofEquation = derivatives.gradient(equation.node());
      ofPsi = vectors.plus(ofPsi, rate, ofEquation);
      weighted.include(graph.multiply(slope, rate), equation.node());
      // With one equation, psi's gradient is parallel to it, and two outer products become one.
      Node ofBend = alone ? graph.multiply(bend, graph.square(rate)) : graph.zero();
      hessian.addOuter(graph.add(graph.scale(curvature, slope), ofBend), ofEquation);
    }
    weighted.moveTo(hessian);
    hessian.addOuter(alone ? graph.zero() : bend, ofPsi);
    List<Node> values =
        equations.stream().map(scaled -> graph.scale(scaled.factor(), scaled.node())).toList();
    return new Psi(
        values,
        new Jet(vectors.dot(values, values), vectors.times(slope, ofPsi), hessian.entries()));
  }
}

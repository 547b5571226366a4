package dev.kinegen.generator.internal.lower;

import dev.kinegen.generator.internal.graph.Graph;
import dev.kinegen.generator.internal.graph.Node;
import dev.kinegen.generator.internal.graph.Nodes;
import dev.kinegen.generator.internal.graph.Op;
import java.util.List;
import java.util.stream.IntStream;

/** The potential as nodes, of the inputs weight, eta1 and eta2. A wall is exp(eta1 - eta2 psi). */
public record Potential(Graph graph, int joints) {
  public Node wall(Psi psi) {
    Node fall = graph.multiply(graph.input("eta2"), psi.jet().value());
    return graph.exp(graph.subtract(graph.input("eta1"), fall));
  }

  /** The unweighted sum of some conditions' walls, with the derivatives of the weighted sum. */
  public Jet sum(List<Psi> conditions) {
    List<List<Node>> terms = conditions.stream().map(this::term).toList();
    List<Node> sums =
        IntStream.range(0, 1 + joints + joints * joints)
            .mapToObj(entry -> graph.sum(terms.stream().map(term -> term.get(entry)).toList()))
            .toList();
    return new Jet(sums.get(0), sums.subList(1, 1 + joints), sums.subList(1 + joints, sums.size()));
  }

  private List<Node> term(Psi psi) {
    Node eta2 = graph.input("eta2");
    Node fall = graph.multiply(graph.input("weight"), eta2);
    Node wall = wall(psi);
    Node slope = graph.negate(graph.multiply(fall, wall));
    Node bend = graph.multiply(graph.multiply(fall, eta2), wall);
    List<Node> derivatives =
        Nodes.replace(
            graph,
            Vectors.flat(List.of(psi.jet().gradient(), psi.jet().hessian())),
            Op.INPUT,
            input -> input.name().equals(Psi.SLOPE) ? slope : bend);
    return Vectors.flat(List.of(List.of(wall), derivatives));
  }
}

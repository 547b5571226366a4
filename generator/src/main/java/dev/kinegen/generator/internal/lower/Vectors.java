package dev.kinegen.generator.internal.lower;

import dev.kinegen.generator.internal.graph.Graph;
import dev.kinegen.generator.internal.graph.Node;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** Linear algebra on lists of nodes. */
record Vectors(Graph graph) {
  List<Node> zeros(int size) {
    return Collections.nCopies(size, graph.zero());
  }

  List<Node> times(Node factor, List<Node> v) {
    return v.stream().map(entry -> graph.multiply(factor, entry)).toList();
  }

  /** Returns u + factor * v. */
  List<Node> plus(List<Node> u, Node factor, List<Node> v) {
    return IntStream.range(0, u.size())
        .mapToObj(index -> graph.add(u.get(index), graph.multiply(factor, v.get(index))))
        .toList();
  }

  Node dot(List<Node> u, List<Node> v) {
    return graph.sum(
        IntStream.range(0, u.size())
            .mapToObj(index -> graph.multiply(u.get(index), v.get(index)))
            .toList());
  }

  List<Node> cross(List<Node> u, List<Node> v) {
    return IntStream.range(1, 4)
        .mapToObj(
            next ->
                graph.subtract(
                    graph.multiply(u.get(next % 3), v.get((next + 1) % 3)),
                    graph.multiply(u.get((next + 1) % 3), v.get(next % 3))))
        .toList();
  }

  static List<Node> flat(List<List<Node>> matrix) {
    return matrix.stream().flatMap(List::stream).toList();
  }
}

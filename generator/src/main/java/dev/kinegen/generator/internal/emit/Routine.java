package dev.kinegen.generator.internal.emit;

import dev.kinegen.generator.internal.graph.ExpandHarmonics;
import dev.kinegen.generator.internal.graph.FactorSums;
import dev.kinegen.generator.internal.graph.Graph;
import dev.kinegen.generator.internal.graph.Node;
import dev.kinegen.generator.internal.graph.Nodes;
import dev.kinegen.generator.internal.graph.Op;
import dev.kinegen.generator.internal.graph.ShareAngles;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What one method computes, after all passes.
 *
 * @param results values for the code after the stores, such as a return statement
 * @param readsQ whether the method reads the joints from q, or else takes {@link #jointLeaves}
 */
record Routine(List<Store> stores, List<Node> results, boolean readsQ) {
  static Routine fromQ(Graph graph, List<Store> stores, List<Node> results) {
    Routine expanded = fromLeaves(graph, stores, results);
    return expanded.withRoots(ShareAngles.apply(graph, expanded.roots()), true);
  }

  static Routine fromLeaves(Graph graph, List<Store> stores, List<Node> results) {
    Routine raw = new Routine(stores, results, false);
    return raw.withRoots(ExpandHarmonics.apply(graph, FactorSums.apply(graph, raw.roots())), false);
  }

  List<Node> roots() {
    return Stream.concat(stores.stream().map(Store::value), results.stream()).toList();
  }

  /** The waves and positions that it uses, by joint. */
  List<Node> jointLeaves() {
    return Nodes.inOrder(roots()).stream()
        .filter(node -> node.op() == Op.WAVE || node.op() == Op.POSITION)
        .sorted(Comparator.comparingInt(Node::joint).thenComparing(Listing::leafName))
        .toList();
  }

  Cost cost() {
    long angles =
        jointLeaves().stream()
            .filter(leaf -> leaf.op() == Op.WAVE)
            .map(Node::joint)
            .distinct()
            .count();
    return new Cost(Nodes.operations(roots()), readsQ ? (int) angles : 0);
  }

  private Routine withRoots(List<Node> roots, boolean fromQ) {
    List<Store> moved = new ArrayList<>();
    IntStream.range(0, stores.size())
        .forEach(index -> moved.add(new Store(stores.get(index).assignment(), roots.get(index))));
    return new Routine(moved, roots.subList(stores.size(), roots.size()), fromQ);
  }
}

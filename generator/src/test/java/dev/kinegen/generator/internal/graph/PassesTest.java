package dev.kinegen.generator.internal.graph;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

class PassesTest {
  @Test
  void factoringKeepsValues() {
    keepsValues(FactorSums::apply, waves -> {});
  }

  @Test
  void factoringSavesProductsThatNothingElseNeeds() {
    Graph graph = new Graph();
    Node a = graph.position(0);
    Node ax = graph.multiply(a, graph.position(1));
    Node ay = graph.multiply(a, graph.position(2));
    Node sum = graph.subtract(graph.add(ax, graph.position(3)), ay);
    assertEquals(3, Nodes.operations(FactorSums.apply(graph, List.of(sum))));
    assertEquals(4, Nodes.operations(FactorSums.apply(graph, List.of(sum, ax, ay))));
  }

  @Test
  void expandingHarmonicsLeavesWholeAndHalfAngles() {
    keepsValues(
        ExpandHarmonics::apply,
        waves -> assertTrue(waves.stream().allMatch(wave -> wave.halves() <= 2)));
  }

  @Test
  void sharingLeavesOneUnshiftedAnglePerJoint() {
    keepsValues(
        (graph, roots) -> ShareAngles.apply(graph, ExpandHarmonics.apply(graph, roots)),
        waves -> {
          assertTrue(waves.stream().allMatch(wave -> wave.offset() == 0));
          assertEquals(
              waves.stream().map(Wave::joint).distinct().count(),
              waves.stream().map(wave -> wave.withSine(true)).distinct().count());
        });
  }

  private static void keepsValues(
      BiFunction<Graph, List<Node>, List<Node>> pass, Consumer<List<Wave>> checkWaves) {
    Random random = new Random(1);
    for (int trial = 0; trial < 200; trial++) {
      Graph graph = new Graph();
      List<Node> before = RandomGraphs.roots(graph, random);
      List<Node> after = pass.apply(graph, before);
      double[] q = RandomGraphs.configuration(random);
      assertArrayEquals(RandomGraphs.values(before, q), RandomGraphs.values(after, q), 1e-12);
      checkWaves.accept(
          Nodes.inOrder(after).stream()
              .filter(node -> node.op() == Op.WAVE)
              .map(Node::wave)
              .toList());
    }
  }
}

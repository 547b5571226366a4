package dev.kinegen.generator.internal.graph;

import java.util.List;

/** The pass that builds multiples of an angle from the whole and the half angle. */
public final class ExpandHarmonics {
  private ExpandHarmonics() {}

  public static List<Node> apply(Graph graph, List<Node> roots) {
    return Nodes.replace(
        graph, roots, Op.WAVE, node -> expand(graph, node.wave()).part(node.wave().sine()));
  }

  private static Turn expand(Graph graph, Wave wave) {
    int halves = wave.halves();
    if (halves <= 2) {
      return Turn.of(graph, wave);
    }
    if (halves % 4 == 0) {
      return expand(graph, wave.withHalves(halves / 2)).doubled(graph);
    }
    return expand(graph, wave.withHalves(halves - 2))
        .plus(graph, Turn.of(graph, wave.withHalves(2)));
  }
}

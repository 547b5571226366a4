package dev.kinegen.generator.internal.graph;

import java.util.BitSet;
import java.util.List;

/**
 * The pass that leaves one sine and cosine per joint: of q/2 if a half angle is needed, and else of
 * q. An offset becomes a rotation, since adding it to a large q would round it away. It runs after
 * {@link ExpandHarmonics}.
 */
public final class ShareAngles {
  private ShareAngles() {}

  public static List<Node> apply(Graph graph, List<Node> roots) {
    BitSet halved = new BitSet();
    for (Node node : Nodes.inOrder(roots)) {
      if (node.op() == Op.WAVE && node.wave().halves() == 1) {
        halved.set(node.joint());
      }
    }
    return Nodes.replace(
        graph, roots, Op.WAVE, node -> fromShared(graph, node.wave(), halved.get(node.joint())));
  }

  private static Node fromShared(Graph graph, Wave wave, boolean halved) {
    Turn shared = Turn.of(graph, new Wave(wave.joint(), 0, halved ? 1 : 2, true));
    Turn unshifted = halved && wave.halves() == 2 ? shared.doubled(graph) : shared;
    return unshifted
        .plus(graph, Turn.of(graph, wave.offset() * wave.halves() / 2))
        .part(wave.sine());
  }
}

package dev.kinegen.generator.internal.graph;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;

/** Seeded polynomials in the waves of three joints and the position of a fourth. */
final class RandomGraphs {
  static final int JOINTS = 4;
  private static final double[] OFFSETS = {0, Math.PI / 2, -0.3};

  private RandomGraphs() {}

  static List<Node> roots(Graph graph, Random random) {
    List<Node> pool = new ArrayList<>(List.of(graph.position(3), graph.constant(-0.7)));
    for (int count = 0; count < 8; count++) {
      int joint = random.nextInt(3);
      pool.add(
          graph.wave(new Wave(joint, OFFSETS[joint], random.nextInt(1, 7), random.nextBoolean())));
    }
    for (int count = 0; count < 30; count++) {
      Node a = pool.get(random.nextInt(pool.size()));
      Node b = graph.signed(pool.get(random.nextInt(pool.size())), random.nextBoolean());
      Node c = pool.get(random.nextInt(10));
      pool.add(
          switch (random.nextInt(3)) {
            case 0 -> graph.multiply(a, c);
            case 1 -> graph.subtract(graph.square(c), b);
            default -> graph.scale(0.5, graph.add(graph.multiply(c, a), graph.multiply(b, c)));
          });
    }
    return List.copyOf(pool.subList(pool.size() - 5, pool.size()));
  }

  static double[] configuration(Random random) {
    return random.doubles(JOINTS, -1.5, 1.5).toArray();
  }

  static double[] values(List<Node> nodes, double[] q) {
    return nodes.stream().mapToDouble(new Interpreter(q, Map.of())::value).toArray();
  }
}

package dev.kinegen.generator.internal.graph;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class GraphTest {
  private final Graph graph = new Graph();
  private final Node x = graph.position(0);
  private final Node y = graph.position(1);

  @Test
  void foldsConstantsZerosAndOnes() {
    assertSame(x, graph.add(graph.multiply(graph.one(), x), graph.multiply(y, graph.zero())));
    assertSame(graph.zero(), graph.subtract(graph.multiply(x, y), graph.multiply(y, x)));
    assertSame(graph.scale(-6, x), graph.scale(2, graph.scale(-3, x)));
    assertEquals(-1.5, graph.subtract(graph.constant(0.5), graph.constant(2)).constant());
  }

  @Test
  void sharesValuesThatDifferOnlyInSign() {
    Node difference = graph.subtract(x, y);
    Node opposite = graph.subtract(y, x);
    List<Node> roots = List.of(graph.multiply(difference, x), graph.multiply(x, opposite));
    assertEquals(2, Nodes.operations(roots));
    assertEquals(List.of(6.0, -6.0), List.of(at(roots.get(0), 3, 1), at(roots.get(1), 3, 1)));
  }

  @Test
  void aGuardStopsInfinityButNotNaN() {
    Node inverse = graph.unlessTiny(x, graph.divide(graph.one(), x));
    assertEquals(0, at(inverse, 0, 0));
    assertEquals(0.25, at(inverse, 4, 0));
    assertEquals(Double.NaN, at(inverse, Double.NaN, 0));
  }

  @Test
  void rightAnglesAreExactAndNearOnesAreNot() {
    assertEquals(new Turn(graph.constant(-1), graph.zero()), Turn.of(graph, 1.5 * Math.PI));
    assertEquals(Math.cos(1.5707963), Turn.of(graph, 1.5707963).cos().constant(), 1e-20);
  }

  private static double at(Node node, double... q) {
    return new Interpreter(q, Map.of()).value(node);
  }
}

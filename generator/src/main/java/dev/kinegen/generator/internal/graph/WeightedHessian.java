package dev.kinegen.generator.internal.graph;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Sums the Hessians of nodes, each times a weight that is not differentiated. The weights flow
 * backwards through sums and products, so that an inner node costs a gradient and not a Hessian.
 * They stop at nodes of few joints, whose own Hessians are cheap.
 */
public final class WeightedHessian {
  private final Graph graph;
  private final Derivatives derivatives;
  private final int forwardJoints;
  private final TreeMap<Node, List<Node>> weights =
      new TreeMap<>(Comparator.comparingInt(Node::id));

  /** Per factor a, the sum of weight * gradient(b) over the products a b. */
  private final Map<Node, List<Node>> partners = new LinkedHashMap<>();

  /** Nodes of at most {@code forwardJoints} joints, 1 or more, are differentiated forwards. */
  public WeightedHessian(Graph graph, Derivatives derivatives, int forwardJoints) {
    this.graph = graph;
    this.derivatives = derivatives;
    this.forwardJoints = forwardJoints;
  }

  public void include(Node weight, Node node) {
    if (node.joints() != 0 && !weight.isZero()) {
      weights
          .computeIfAbsent(node.unsigned(), key -> new ArrayList<>())
          .add(graph.signed(weight, node.isNegated()));
    }
  }

  /** Adds all that was included, and forgets it. */
  public void moveTo(Symmetric sum) {
    while (!weights.isEmpty()) {
      // All users of the node with the highest id have been visited.
      Map.Entry<Node, List<Node>> last = weights.pollLastEntry();
      Node node = last.getKey();
      Node weight = graph.sum(last.getValue());
      if (node.jointCount() <= forwardJoints) {
        derivatives.addHessian(weight, node, sum);
      } else {
        passBack(weight, node, sum);
      }
    }
    partners.forEach((factor, partner) -> sum.addBothWays(derivatives.gradient(factor), partner));
    partners.clear();
  }

  private void passBack(Node weight, Node node, Symmetric sum) {
    Node a = node.left();
    Node b = node.right();
    if (node.op() == Op.ADD || node.op() == Op.SUBTRACT) {
      include(weight, a);
      include(graph.signed(weight, node.op() == Op.SUBTRACT), b);
    } else if (node.op() != Op.MULTIPLY) {
      throw new IllegalArgumentException("No derivative of " + node.op());
    } else if (a.equals(b)) {
      Node twice = graph.scale(2, weight);
      include(graph.multiply(twice, a), a);
      sum.addOuter(twice, derivatives.gradient(a));
    } else {
      include(graph.multiply(weight, b), a);
      include(graph.multiply(weight, a), b);
      boolean inOrder = a.jointCount() <= b.jointCount();
      pair(weight, inOrder ? a : b, inOrder ? b : a);
    }
  }

  private void pair(Node weight, Node narrow, Node wide) {
    if (narrow.joints() == 0) {
      return;
    }
    List<Node> partner = new ArrayList<>();
    List<Node> earlier = partners.get(narrow);
    for (Node slope : derivatives.gradient(wide)) {
      Node before = earlier == null ? graph.zero() : earlier.get(partner.size());
      partner.add(graph.add(before, graph.multiply(weight, slope)));
    }
    partners.put(narrow, partner);
  }
}

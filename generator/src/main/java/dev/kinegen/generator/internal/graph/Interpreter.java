package dev.kinegen.generator.internal.graph;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Evaluates nodes at one configuration, with the same result on every machine. */
public final class Interpreter {
  private final double[] q;
  private final Map<String, Double> inputs;
  private final Map<Node, Double> values = new HashMap<>();

  public Interpreter(double[] q, Map<String, Double> inputs) {
    this.q = q.clone();
    this.inputs = inputs;
  }

  public double value(Node root) {
    if (!values.containsKey(root)) {
      Nodes.inOrder(List.of(root)).forEach(node -> values.computeIfAbsent(node, this::compute));
    }
    return known(root);
  }

  private double known(Node node) {
    return Objects.requireNonNull(values.get(node));
  }

  private double compute(Node node) {
    return switch (node.op()) {
      case CONSTANT -> node.constant();
      case INPUT -> Objects.requireNonNull(inputs.get(node.name()), node.name());
      case WAVE -> wave(node.wave());
      case POSITION -> q[node.joint()];
      case NEGATE -> -known(node.left());
      case ADD -> known(node.left()) + known(node.right());
      case SUBTRACT -> known(node.left()) - known(node.right());
      case MULTIPLY -> known(node.left()) * known(node.right());
      case DIVIDE -> known(node.left()) / known(node.right());
      case SQRT -> Math.sqrt(known(node.left()));
      case EXP -> StrictMath.exp(known(node.left()));
      case ABS -> Math.abs(known(node.left()));
      case SIGN -> Math.copySign(1, known(node.left()));
      case UNLESS_TINY -> known(node.left()) < Op.TINY ? 0 : known(node.right());
    };
  }

  private double wave(Wave wave) {
    double angle = (q[wave.joint()] + wave.offset()) * wave.halves() / 2;
    return wave.sine() ? StrictMath.sin(angle) : StrictMath.cos(angle);
  }
}

package dev.kinegen.generator.internal.lower;

import dev.kinegen.generator.internal.chain.Vector;
import dev.kinegen.generator.internal.graph.Interpreter;
import dev.kinegen.generator.internal.graph.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The joint axes as lines in space at q = 0, with the end-effector at the origin. A table's own
 * origins say little about the arm's size: those of a calibrated one can lie far outside it.
 */
final class JointAxes {
  private final List<Vector> origins = new ArrayList<>();
  private final List<Vector> directions = new ArrayList<>();

  JointAxes(NodeChain chain, int joints) {
    Interpreter atZero = new Interpreter(new double[joints], Map.of());
    List<List<List<Node>>> axes = chain.axesIn(0);
    List<List<Node>> levers = chain.leversTo(new NodeChain.Point(chain.tip(), 0), axes);
    for (int joint = 0; joint < joints; joint++) {
      int frame = chain.frameOf(joint);
      origins.add(Vector.ZERO.plus(-1, evaluate(levers.get(frame), atZero)));
      directions.add(evaluate(axes.get(frame).get(2), atZero));
    }
  }

  /** The point of a joint's axis that is nearest to a given one. */
  Vector foot(int joint, Vector point) {
    return origins.get(joint).plus(height(joint, point), directions.get(joint));
  }

  /** How far along a joint's axis a point lies from the origin of the joint's frame. */
  double height(int joint, Vector point) {
    return directions.get(joint).dot(point.plus(-1, origins.get(joint)));
  }

  /** A point on a joint's axis that is inside the arm, reached foot by foot from the tip. */
  Vector inside(int joint) {
    Vector point = Vector.ZERO;
    for (int passed = origins.size() - 1; passed >= joint; passed--) {
      point = foot(passed, point);
    }
    return point;
  }

  private static Vector evaluate(List<Node> vector, Interpreter interpreter) {
    double[] values =
        IntStream.range(0, 3).mapToDouble(i -> interpreter.value(vector.get(i))).toArray();
    return new Vector(values[0], values[1], values[2]);
  }
}

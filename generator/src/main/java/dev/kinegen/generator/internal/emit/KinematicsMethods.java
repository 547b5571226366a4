package dev.kinegen.generator.internal.emit;

import dev.kinegen.generator.internal.graph.Graph;
import dev.kinegen.generator.internal.graph.Node;
import dev.kinegen.generator.internal.lower.NodeChain;
import dev.kinegen.generator.internal.model.Robot;
import java.util.ArrayList;
import java.util.List;

/** Writes the methods for the pose and the Jacobians. */
record KinematicsMethods(Members members, Graph graph) {
  void add(Robot robot) {
    NodeChain chain = new NodeChain(graph, robot);
    List<Node> jacobian = chain.jacobian();
    add(
        "pose",
        "Writes the 4 x 4 transform from the end-effector frame to the base frame.",
        Store.array("pose", chain.pose(List.of())),
        "q[]",
        "pose[]");
    add(
        "jacobian",
        "Writes the 6 x n Jacobian at the end-effector's origin, in the end-effector's axes.",
        Store.array("jacobian", jacobian),
        "q[]",
        "jacobian[]");
    add(
        "baseJacobian",
        "Writes the 6 x n Jacobian at the end-effector's origin, in base axes.",
        Store.array("jacobian", chain.baseJacobian()),
        "q[]",
        "jacobian[]");
    List<Store> both = new ArrayList<>(byColumnFromTip(Store.array("jacobian", jacobian)));
    both.addAll(Store.array("pose", chain.pose(jacobian)));
    add(
        "poseAndJacobian",
        "Does the work of {@link #pose} and {@link #jacobian} in one pass.",
        both,
        "q[]",
        "pose[]",
        "jacobian[]");
  }

  /** The order in which the values arise, so that few of them wait in registers. */
  private static List<Store> byColumnFromTip(List<Store> jacobian) {
    int joints = jacobian.size() / 6;
    List<Store> ordered = new ArrayList<>();
    for (int column = joints - 1; column >= 0; column--) {
      for (int row = 5; row >= 0; row--) {
        ordered.add(jacobian.get(row * joints + column));
      }
    }
    return ordered;
  }

  private void add(String name, String javadoc, List<Store> stores, String... parameters) {
    Routine routine = Routine.fromQ(graph, stores, List.of());
    members.add(
        members.returning(members.exposed(name, javadoc, parameters), name, routine),
        name,
        routine.cost());
  }
}

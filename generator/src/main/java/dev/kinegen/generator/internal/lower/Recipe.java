package dev.kinegen.generator.internal.lower;

import dev.kinegen.generator.internal.graph.Node;
import dev.kinegen.generator.internal.graph.Nodes;
import dev.kinegen.generator.internal.model.Robot;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * The free choices in lowering a function with its derivatives. All give the same values.
 *
 * @param order the joints from the outermost to the innermost of a Horner form
 * @param forwardJoints nodes of at most this many joints get a Hessian of their own
 * @param nested whether a sum of squares has shared factors pulled out of its terms
 */
record Recipe(List<Integer> order, int forwardJoints, boolean nested) {
  /** Operations to build in one search. It counts work, not time, so the result is repeatable. */
  private static final int BUDGET = 60_000;

  private static final List<Integer> FORWARD_JOINTS = List.of(1, 2, 3, Robot.MAX_JOINTS);

  /**
   * Changes one choice at a time while that saves operations, and returns the cheapest result.
   *
   * @param joints those whose order matters, one bit each
   */
  static <T> T cheapest(int joints, Function<Recipe, T> build, Function<T, List<Node>> outputs) {
    List<Integer> ascending =
        IntStream.range(0, Robot.MAX_JOINTS).filter(i -> (joints >> i & 1) != 0).boxed().toList();
    Recipe recipe = new Recipe(ascending, 1, false);
    T best = build.apply(recipe);
    int lowest = Nodes.operations(outputs.apply(best));
    int spent = lowest;
    Set<Recipe> tried = new HashSet<>(List.of(recipe));
    List<Recipe> open = recipe.neighbours();
    while (!open.isEmpty() && spent + lowest <= BUDGET) {
      Recipe next = open.remove(0);
      if (tried.add(next)) {
        T candidate = build.apply(next);
        int operations = Nodes.operations(outputs.apply(candidate));
        spent += operations;
        if (operations < lowest) {
          best = candidate;
          lowest = operations;
          open = next.neighbours();
        }
      }
    }
    return best;
  }

  private List<Recipe> neighbours() {
    List<Recipe> neighbours = new ArrayList<>();
    for (int from = 0; from < order.size(); from++) {
      for (int to = 0; to < order.size(); to++) {
        List<Integer> moved = new ArrayList<>(order);
        moved.add(to, moved.remove(from));
        neighbours.add(new Recipe(moved, forwardJoints, nested));
      }
    }
    neighbours.add(0, new Recipe(order, forwardJoints, !nested));
    neighbours.addAll(
        0, FORWARD_JOINTS.stream().map(count -> new Recipe(order, count, nested)).toList());
    return neighbours;
  }
}

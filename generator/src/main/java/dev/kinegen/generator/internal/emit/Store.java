package dev.kinegen.generator.internal.emit;

import dev.kinegen.generator.internal.graph.Node;
import dev.kinegen.generator.internal.lower.Jet;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A value and where it goes.
 *
 * @param assignment the statement up to the value, such as {@code "pose[3] = "}
 */
record Store(String assignment, Node value) {
  static List<Store> array(String name, List<Node> values) {
    return IntStream.range(0, values.size())
        .mapToObj(index -> new Store(name + "[" + index + "] = ", values.get(index)))
        .toList();
  }

  /** Overwrites the arrays gradient and hessian. */
  static List<Store> derivatives(Jet jet) {
    return derivatives(jet, " = ");
  }

  /** Adds to the arrays gradient and hessian, of which the second must be symmetric. */
  static List<Store> addedDerivatives(Jet jet) {
    return derivatives(jet, " += ").stream().filter(store -> !store.value.isZero()).toList();
  }

  private static List<Store> derivatives(Jet jet, String operator) {
    int joints = jet.gradient().size();
    List<Store> stores = new ArrayList<>();
    for (int row = 0; row < joints; row++) {
      stores.add(new Store("gradient[" + row + "]" + operator, jet.gradient().get(row)));
    }
    for (int row = 0; row < joints; row++) {
      for (int column = row; column < joints; column++) {
        int entry = row * joints + column;
        String mirror = row == column ? "" : "hessian[" + (column * joints + row) + "] = ";
        stores.add(
            new Store(mirror + "hessian[" + entry + "]" + operator, jet.hessian().get(entry)));
      }
    }
    return stores;
  }
}

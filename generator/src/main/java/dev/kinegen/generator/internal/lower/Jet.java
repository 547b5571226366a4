package dev.kinegen.generator.internal.lower;

import dev.kinegen.generator.internal.graph.Node;
import java.util.List;

/** A value with its gradient and its Hessian, row by row. */
public record Jet(Node value, List<Node> gradient, List<Node> hessian) {
  public List<Node> nodes() {
    return Vectors.flat(List.of(List.of(value), gradient, hessian));
  }
}

package dev.kinegen.generator.internal.lower;

import dev.kinegen.generator.internal.graph.Graph;
import dev.kinegen.generator.internal.graph.Node;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The maximal minors of a matrix of nodes, by Laplace expansions that share their sub-minors. */
final class Laplace {
  private final Graph graph;
  private final List<List<Node>> matrix;
  private final int middle;
  private final Map<Selection, Node> known = new HashMap<>();

  /** Rows and columns, one bit each. */
  private record Selection(int rows, int columns) {}

  /** The columns before the middle one, and those from it on, depend on different joints. */
  Laplace(Graph graph, List<List<Node>> matrix, int middle) {
    this.graph = graph;
    this.matrix = matrix;
    this.middle = middle;
  }

  List<Node> maximalMinors() {
    int size = Math.min(matrix.size(), matrix.get(0).size());
    List<Node> minors = new ArrayList<>();
    for (int rows : subsets((1 << matrix.size()) - 1, size)) {
      for (int columns : subsets((1 << matrix.get(0).size()) - 1, size)) {
        minors.add(minor(rows, columns));
      }
    }
    return minors;
  }

  private Node minor(int rows, int columns) {
    if (Integer.bitCount(rows) == 1) {
      return matrix
          .get(Integer.numberOfTrailingZeros(rows))
          .get(Integer.numberOfTrailingZeros(columns));
    }
    Selection selection = new Selection(rows, columns);
    Node minor = known.get(selection);
    if (minor == null) {
      minor = expand(rows, columns);
      known.put(selection, minor);
    }
    return minor;
  }

  private Node expand(int rows, int columns) {
    // Splits at the middle, or else takes off the column that is farthest from it.
    int left = columns & ((1 << middle) - 1);
    if (left == columns) {
      left = Integer.lowestOneBit(columns);
    } else if (left == 0) {
      left = columns - Integer.highestOneBit(columns);
    }
    List<Node> terms = new ArrayList<>();
    for (int upper : subsets(rows, Integer.bitCount(left))) {
      Node product = graph.multiply(minor(upper, left), minor(rows - upper, columns - left));
      terms.add(graph.signed(product, isOdd(upper, rows - upper)));
    }
    return graph.sum(terms);
  }

  /** The parity of the permutation that puts the first rows before the second. */
  private static boolean isOdd(int first, int second) {
    int inversions = 0;
    for (int rest = first; rest != 0; rest &= rest - 1) {
      inversions += Integer.bitCount(second & (Integer.lowestOneBit(rest) - 1));
    }
    return inversions % 2 == 1;
  }

  private static List<Integer> subsets(int set, int size) {
    List<Integer> subsets = new ArrayList<>();
    for (int subset = set; subset != 0; subset = (subset - 1) & set) {
      if (Integer.bitCount(subset) == size) {
        subsets.add(subset);
      }
    }
    return subsets;
  }
}

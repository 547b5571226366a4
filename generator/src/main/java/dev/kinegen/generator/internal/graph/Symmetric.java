package dev.kinegen.generator.internal.graph;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** A symmetric matrix of nodes that is built up term by term. */
public final class Symmetric {
  private final Graph graph;
  private final int size;
  private final List<List<Node>> terms = new ArrayList<>();

  public Symmetric(Graph graph, int size) {
    this.graph = graph;
    this.size = size;
    IntStream.range(0, size * size).forEach(entry -> terms.add(new ArrayList<>()));
  }

  /** Adds to an entry, and so to its mirror image. */
  public void add(int row, int column, Node term) {
    if (!term.isZero()) {
      terms.get(Math.min(row, column) * size + Math.max(row, column)).add(term);
    }
  }

  /** Adds weight * u u^T. */
  public void addOuter(Node weight, List<Node> u) {
    for (int row = 0; row < size; row++) {
      Node weighted = graph.multiply(weight, u.get(row));
      for (int column = row; column < size; column++) {
        add(row, column, graph.multiply(weighted, u.get(column)));
      }
    }
  }

  /** Adds u v^T + v u^T. */
  public void addBothWays(List<Node> u, List<Node> v) {
    for (int row = 0; row < size; row++) {
      for (int column = 0; column < size; column++) {
        Node product = graph.multiply(u.get(row), v.get(column));
        add(row, column, row == column ? graph.scale(2, product) : product);
      }
    }
  }

  /** All entries, row by row. */
  public List<Node> entries() {
    List<Node> entries = new ArrayList<>();
    for (int row = 0; row < size; row++) {
      for (int column = 0; column < size; column++) {
        entries.add(
            column < row
                ? entries.get(column * size + row)
                : graph.sum(terms.get(row * size + column)));
      }
    }
    return List.copyOf(entries);
  }
}

package dev.kinegen.cli.internal.html;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;

/** The level curves of a function over a chart, by marching squares. */
public final class Contours {
  /** Nodes a side. The outer two rings lie beyond the chart, where the curves close unseen. */
  private static final int NODES = 85;

  private static final int HIDDEN = 2;

  private record Node(int column, int row) {}

  /** The side of a square on which a curve passes between a high and a low node. */
  private record Edge(Node high, Node low) {}

  private final Axis x;
  private final Axis y;
  private final double[][] values = new double[NODES][NODES];

  public Contours(Axis x, Axis y, DoubleBinaryOperator function) {
    this.x = x;
    this.y = y;
    for (int column = 0; column < NODES; column++) {
      for (int row = 0; row < NODES; row++) {
        boolean border = Math.min(column, row) == 0 || Math.max(column, row) == NODES - 1;
        Point at = point(column, row);
        values[column][row] =
            border ? Double.NEGATIVE_INFINITY : function.applyAsDouble(at.x(), at.y());
      }
    }
  }

  public double largest() {
    double largest = Double.NEGATIVE_INFINITY;
    for (double[] column : values) {
      for (double value : column) {
        largest = Math.max(largest, value);
      }
    }
    return largest;
  }

  /** The closed curves around where the function exceeds a level. */
  public List<List<Point>> loops(double level) {
    Map<Edge, Edge> next = new LinkedHashMap<>();
    for (int column = 0; column + 1 < NODES; column++) {
      for (int row = 0; row + 1 < NODES; row++) {
        link(column, row, level, next);
      }
    }
    List<List<Point>> loops = new ArrayList<>();
    while (!next.isEmpty()) {
      List<Point> loop = new ArrayList<>();
      for (Edge edge = next.keySet().iterator().next(); edge != null; edge = next.remove(edge)) {
        loop.add(crossing(edge, level));
      }
      loops.add(loop);
    }
    return loops;
  }

  /** Going round a square, joins each side that leads up past the level to the next one down. */
  private void link(int column, int row, double level, Map<Edge, Edge> next) {
    Node[] corners = {
      new Node(column, row),
      new Node(column + 1, row),
      new Node(column + 1, row + 1),
      new Node(column, row + 1)
    };
    for (int side = 0; side < 4; side++) {
      if (value(corners[side]) <= level && value(corners[(side + 1) % 4]) > level) {
        int last = side + 1;
        while (value(corners[(last + 1) % 4]) > level) {
          last++;
        }
        next.put(
            new Edge(corners[(side + 1) % 4], corners[side]),
            new Edge(corners[last % 4], corners[(last + 1) % 4]));
      }
    }
  }

  private Point crossing(Edge edge, double level) {
    Node high = edge.high();
    Node low = edge.low();
    double share = (value(high) - level) / (value(high) - value(low));
    return point(
        high.column() + share * (low.column() - high.column()),
        high.row() + share * (low.row() - high.row()));
  }

  private double value(Node node) {
    return values[node.column()][node.row()];
  }

  private Point point(double column, double row) {
    double cells = NODES - 1 - 2 * HIDDEN;
    return new Point(
        x.min() + (x.max() - x.min()) * (column - HIDDEN) / cells,
        y.min() + (y.max() - y.min()) * (row - HIDDEN) / cells);
  }
}

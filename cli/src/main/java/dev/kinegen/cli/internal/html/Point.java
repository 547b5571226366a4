package dev.kinegen.cli.internal.html;

/** A point of a chart or of a drawing. */
public record Point(double x, double y) {
  double distance(Point other) {
    return Math.hypot(x - other.x, y - other.y);
  }
}

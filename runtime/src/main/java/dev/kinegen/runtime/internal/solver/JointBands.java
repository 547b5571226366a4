package dev.kinegen.runtime.internal.solver;

/**
 * One symmetric five-diagonal matrix per joint, interleaved as the control points are. A single
 * loop then serves all joints, and their chains of divisions overlap in the processor.
 */
final class JointBands {
  /** The entries in a control point and itself, the next one, and the one after that. */
  final double[] diagonal;

  final double[] near;
  final double[] far;
  private final int joints;

  JointBands(int joints, int knots) {
    this.joints = joints;
    diagonal = new double[(knots + 1) * joints];
    near = new double[diagonal.length];
    far = new double[diagonal.length];
  }

  void setScaled(JointBands other, double factor) {
    scale(other.diagonal, factor, diagonal);
    scale(other.near, factor, near);
    scale(other.far, factor, far);
  }

  private static void scale(double[] from, double factor, double[] to) {
    for (int at = 0; at < to.length; at++) {
      to[at] = factor * from[at];
    }
  }

  /** Adds weight times the outer product of (a, b, c), for three control points in a row. */
  void addOuter(int at, double a, double b, double c, double weight) {
    diagonal[at] += weight * a * a;
    near[at] += weight * a * b;
    diagonal[at + joints] += weight * b * b;
    if (c != 0) {
      far[at] += weight * a * c;
      near[at + joints] += weight * b * c;
      diagonal[at + 2 * joints] += weight * c * c;
    }
  }

  /** Adds the matrix times a vector to a sum. */
  void addProduct(double[] vector, double[] sum) {
    for (int at = 0; at < vector.length; at++) {
      sum[at] += diagonal[at] * vector[at];
      if (at >= joints) {
        sum[at] += near[at - joints] * vector[at - joints];
        sum[at - joints] += near[at - joints] * vector[at];
      }
      if (at >= 2 * joints) {
        sum[at] += far[at - 2 * joints] * vector[at - 2 * joints];
        sum[at - 2 * joints] += far[at - 2 * joints] * vector[at];
      }
    }
  }

  /**
   * Solves for two right-hand sides in place, at the free control points, and spoils the matrix.
   * Returns false if it is not positive definite. The last two control points' entries become 0.
   */
  boolean solve(double[] x, double[] y) {
    int n = joints;
    int end = diagonal.length - 2 * n;
    for (int at = 2 * n; at < end; at++) {
      double pivot = diagonal[at];
      if (!(pivot > 0)) {
        return false;
      }
      double inverse = 1 / pivot;
      double toNext = near[at];
      double toLast = far[at];
      double nextFactor = toNext * inverse;
      double lastFactor = toLast * inverse;
      near[at] = nextFactor;
      far[at] = lastFactor;
      diagonal[at + n] -= nextFactor * toNext;
      near[at + n] -= nextFactor * toLast;
      diagonal[at + 2 * n] -= lastFactor * toLast;
      double first = x[at];
      double second = y[at];
      x[at] = first * inverse;
      y[at] = second * inverse;
      x[at + n] -= nextFactor * first;
      y[at + n] -= nextFactor * second;
      x[at + 2 * n] -= lastFactor * first;
      y[at + 2 * n] -= lastFactor * second;
    }
    for (int at = end; at < x.length; at++) {
      x[at] = 0;
      y[at] = 0;
    }
    for (int at = end - 1; at >= 2 * n; at--) {
      x[at] -= near[at] * x[at + n] + far[at] * x[at + 2 * n];
      y[at] -= near[at] * y[at + n] + far[at] * y[at + 2 * n];
    }
    return true;
  }
}

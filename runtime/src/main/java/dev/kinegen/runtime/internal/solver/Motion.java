package dev.kinegen.runtime.internal.solver;

/**
 * A quadratic B-spline with N knots a step h apart, and control points c_0 to c_N.
 *
 * <p>Knot k has the position (c_k + c_k+1) / 2 and the velocity (c_k+1 - c_k) / h. From it to the
 * next, the acceleration is (c_k+2 - 2 c_k+1 + c_k) / h^2. A <i>place</i> is a time in steps, from
 * 0 to N - 1.
 */
public final class Motion {
  private final int joints;
  private final int knots;
  private final double[] points;
  private double step;

  public Motion(int joints, int knots) {
    this.joints = joints;
    this.knots = knots;
    points = new double[(knots + 1) * joints];
  }

  public int knots() {
    return knots;
  }

  /** Returns the control points themselves, row-major (N + 1) x n, to read or write. */
  public double[] points() {
    return points;
  }

  public double step() {
    return step;
  }

  public void setStep(double step) {
    this.step = step;
  }

  public void copyFrom(Motion other) {
    System.arraycopy(other.points, 0, points, 0, points.length);
    step = other.step;
  }

  /** Becomes the part of another motion that follows a time, on this motion's knots. */
  public void resample(Motion other, double time) {
    if (time == 0 && other.knots == knots) {
      copyFrom(other);
      return;
    }
    double first = time / other.step;
    double spacing = (other.knots - 1 - first) / (knots - 1);
    step = spacing * other.step;
    for (int k = 0; k < knots; k++) {
      for (int j = 0; j < joints; j++) {
        double position = other.position(first + k * spacing, j);
        double lead = 0.5 * step * other.velocity(first + k * spacing, j);
        points[k * joints + j] = position - lead;
        points[(k + 1) * joints + j] = position + lead;
      }
    }
  }

  public void knot(int knot, double[] position) {
    int at = knot * joints;
    for (int j = 0; j < joints; j++) {
      position[j] = 0.5 * (points[at + j] + points[at + joints + j]);
    }
  }

  void position(double place, double[] position) {
    int segment = segment(place);
    double along = place - segment;
    double first = 0.5 * (1 - along) * (1 - along);
    double third = 0.5 * along * along;
    for (int j = 0; j < joints; j++) {
      int at = (segment + 1) * joints + j;
      double middle = points[at];
      position[j] =
          middle + first * (points[at - joints] - middle) + third * (points[at + joints] - middle);
    }
  }

  public double position(double place, int joint) {
    int segment = segment(place);
    int at = segment * joints + joint;
    double along = place - segment;
    double slope = points[at + joints] - points[at];
    return points[at] + slope * (0.5 + along) + 0.5 * along * along * bend(at);
  }

  public double velocity(double place, int joint) {
    int segment = segment(place);
    int at = segment * joints + joint;
    return (points[at + joints] - points[at] + (place - segment) * bend(at)) / step;
  }

  public double acceleration(double place, int joint) {
    return bend(segment(place) * joints + joint) / (step * step);
  }

  /** Returns the sum of the squared second differences, which is h^4 times the effort. */
  public double bending() {
    double sum = 0;
    for (int at = 0; at < points.length - 2 * joints; at++) {
      double bend = bend(at);
      sum += bend * bend;
    }
    return sum;
  }

  /** Returns the second difference that begins at an index of {@link #points()}. */
  public double bend(int at) {
    return (points[at + 2 * joints] - points[at + joints]) - (points[at + joints] - points[at]);
  }

  private int segment(double place) {
    return Math.max(0, Math.min(knots - 2, (int) place));
  }
}

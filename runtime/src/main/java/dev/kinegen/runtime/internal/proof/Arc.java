package dev.kinegen.runtime.internal.proof;

/** The parabola in joint space that a motion follows from one knot (t = 0) to the next (t = 1). */
final class Arc {
  private final double[] start;
  private final double[] slope;
  private final double[] bend;

  Arc(int joints) {
    start = new double[joints];
    slope = new double[joints];
    bend = new double[joints];
  }

  /** Becomes the arc that leaves a knot of a quadratic B-spline. */
  void leave(int knot, double[] controlPoints) {
    int joints = start.length;
    for (int joint = 0; joint < joints; joint++) {
      double before = controlPoints[knot * joints + joint];
      double middle = controlPoints[(knot + 1) * joints + joint];
      double after = controlPoints[(knot + 2) * joints + joint];
      start[joint] = 0.5 * (before + middle);
      slope[joint] = middle - before;
      bend[joint] = 0.5 * ((after - middle) - (middle - before));
    }
  }

  /** Becomes a straight line. */
  void join(double[] from, double[] to) {
    for (int joint = 0; joint < start.length; joint++) {
      start[joint] = from[joint];
      slope[joint] = to[joint] - from[joint];
      bend[joint] = 0;
    }
  }

  void position(double t, double[] q) {
    for (int joint = 0; joint < start.length; joint++) {
      q[joint] = position(t, joint);
    }
  }

  double position(double t, int joint) {
    return start[joint] + t * (slope[joint] + t * bend[joint]);
  }

  /** Returns a bound between two instants on the weighted sum of the joints' speeds. */
  double speed(double from, double to, double[] weights) {
    double sum = 0;
    for (int joint = 0; joint < start.length; joint++) {
      double atMiddle = Math.abs(slope[joint] + (from + to) * bend[joint]);
      sum += weights[joint] * (atMiddle + (to - from) * Math.abs(bend[joint]));
    }
    return sum;
  }

  /** Returns the weighted sum of the magnitudes of the joints' accelerations. */
  double acceleration(double[] weights) {
    double sum = 0;
    for (int joint = 0; joint < start.length; joint++) {
      sum += 2 * weights[joint] * Math.abs(bend[joint]);
    }
    return sum;
  }
}

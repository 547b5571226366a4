package dev.kinegen.runtime.internal.solver;

/** The extreme slopes and bends of each joint: one cheap pass that stands in for most limits. */
final class Extents {
  private final JointLimits limits;
  private final int joints;

  /** Indexed by family. */
  private final double[] extremes;

  private double bending;

  Extents(JointLimits limits) {
    this.limits = limits;
    joints = limits.joints();
    extremes = new double[Inequalities.FAMILIES_PER_JOINT * joints];
  }

  void measure(Motion motion) {
    bending = 0;
    for (int j = 0; j < joints; j++) {
      measure(motion.points(), j);
    }
  }

  private void measure(double[] points, int joint) {
    double previous = points[joints + joint];
    double slope = previous - points[joint];
    double minSlope = 0;
    double maxSlope = 0;
    double minBend = 0;
    double maxBend = 0;
    double sum = 0;
    int lastPoint = points.length - joints;
    for (int at = 2 * joints + joint; at < points.length; at += joints) {
      double next = points[at] - previous;
      double bend = next - slope;
      previous = points[at];
      slope = next;
      sum += bend * bend;
      minBend = bend < minBend ? bend : minBend;
      maxBend = bend > maxBend ? bend : maxBend;
      if (at < lastPoint) {
        minSlope = slope < minSlope ? slope : minSlope;
        maxSlope = slope > maxSlope ? slope : maxSlope;
      }
    }
    bending += sum;
    extremes[Inequalities.family(joint, Inequalities.SLOPE, -1)] = -minSlope;
    extremes[Inequalities.family(joint, Inequalities.SLOPE, 1)] = maxSlope;
    extremes[Inequalities.family(joint, Inequalities.BEND, -1)] = -minBend;
    extremes[Inequalities.family(joint, Inequalities.BEND, 1)] = maxBend;
  }

  /** Returns the sum of the squared bends. */
  double bending() {
    return bending;
  }

  /** Returns the shortest step with which a family of slopes or bends keeps its limit. */
  double neededStep(int joint, int kind, int side) {
    double extreme = extremes[Inequalities.family(joint, kind, side)];
    return kind == Inequalities.SLOPE
        ? extreme / limits.velocity(joint)
        : Math.sqrt(extreme / limits.acceleration(joint));
  }

  /** Returns the shortest step with which a joint keeps its velocity and acceleration limits. */
  double neededStep(int joint) {
    return Math.max(
        Math.max(
            neededStep(joint, Inequalities.SLOPE, -1), neededStep(joint, Inequalities.SLOPE, 1)),
        Math.max(
            neededStep(joint, Inequalities.BEND, -1), neededStep(joint, Inequalities.BEND, 1)));
  }

  double neededStep() {
    double step = 0;
    for (int j = 0; j < joints; j++) {
      step = Math.max(step, neededStep(j));
    }
    return step;
  }
}

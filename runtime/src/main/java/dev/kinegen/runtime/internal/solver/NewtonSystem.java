package dev.kinegen.runtime.internal.solver;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The Newton equations: a matrix in the control points, bordered by a row for the step. Terms add
 * their derivatives as if all control points were free; the pinned ones are folded into the step.
 */
final class NewtonSystem {
  /** The largest share of itself by which the step grows in one iteration. */
  private static final double MAX_GROWTH = 0.5;

  /** The same for shrinking, which drives knots into the costs' walls. */
  private static final double MAX_SHRINKING = 0.15;

  final NewtonMatrix matrix;

  /** The gradient in the control points. */
  final double[] gradient;

  /** The second derivatives in a control point and the step. */
  final double[] border;

  double stepGradient;
  double stepCurvature;

  /** The solution, pinned control points included. */
  final Motion direction;

  private final Problem problem;
  private final int joints;
  private final int firstFree;
  private final int endFree;
  private final int[] locked;

  /** The pinned control points' derivatives in the step. */
  private final double[] drift;

  private final double[] foldedBorder;
  private final double[] response;

  /** The second differences, after two rows of zeros and before two more. */
  private final double[] bends;

  private boolean drifts;
  private boolean exact;

  NewtonSystem(Problem problem, int sitesPerSegment) {
    this.problem = problem;
    joints = problem.joints();
    matrix = new NewtonMatrix(joints, problem.knots(), sitesPerSegment);
    direction = problem.newMotion();
    int length = direction.points().length;
    gradient = new double[length];
    border = new double[length];
    drift = new double[length];
    foldedBorder = new double[length];
    response = new double[length];
    bends = new double[length + 2 * joints];
    firstFree = 2 * joints;
    endFree = length - 2 * joints;
    locked = IntStream.range(0, joints).filter(problem.limits()::isLocked).toArray();
  }

  static double stiffness(double step, double effortWeight) {
    return 2 * effortWeight / (step * step * step * step);
  }

  void begin() {
    for (int j = 0; j < joints; j++) {
      drift[j] = -0.5 * problem.startVelocity(j);
      drift[joints + j] = 0.5 * problem.startVelocity(j);
      drift[endFree + j] = -0.5 * problem.goalVelocity(j);
      drift[endFree + joints + j] = 0.5 * problem.goalVelocity(j);
    }
    drifts = !problem.isStepFixed() && !problem.isStretchable();
  }

  /** Starts as the derivatives of time and effort. */
  void reset(Motion motion, double effortWeight) {
    double step = motion.step();
    double stiffness = stiffness(step, effortWeight);
    double bending = 0;
    double rate = -4 / step;
    for (int at = 0; at < endFree; at++) {
      double bend = motion.bend(at);
      bends[at + 2 * joints] = bend;
      bending += bend * bend;
    }
    for (int at = 0; at < gradient.length; at++) {
      double force = stiffness * (bends[at] - 2 * bends[at + joints] + bends[at + 2 * joints]);
      gradient[at] = force;
      border[at] = rate * force;
    }
    stepGradient = problem.timeWeight() * problem.knots() - 2 * stiffness * bending / step;
    stepCurvature = 10 * stiffness * bending / (step * step);
    matrix.reset(stiffness);
  }

  /** Adds a multiple of a gradient in the position at a site. */
  void addGradient(Site site, int[] members, double[] slopes, double factor) {
    int base = site.point * joints;
    for (int j : members) {
      double slope = factor * slopes[j];
      gradient[base + j] += site.first * slope;
      gradient[base + joints + j] += site.second * slope;
      gradient[base + 2 * joints + j] += site.third * slope;
    }
  }

  /**
   * Finds the direction, and returns the rate of descent along it: NaN for an indefinite matrix.
   */
  double solve(double step) {
    double slope = stepGradient;
    double curvature = stepCurvature;
    double[] coupling = border;
    if (drifts) {
      coupling = foldedBorder;
      System.arraycopy(border, 0, coupling, 0, border.length);
      matrix.addPinnedProduct(drift, coupling);
      for (int at = 0; at < drift.length; at++) {
        slope += drift[at] * gradient[at];
        curvature += drift[at] * (border[at] + coupling[at]);
      }
    }
    double[] points = direction.points();
    if (!matrix.solve(gradient, coupling, points, response)) {
      return Double.NaN;
    }
    clearImmovable(points);
    clearImmovable(response);
    double descent = 0;
    for (int at = firstFree; at < endFree; at++) {
      descent += gradient[at] * points[at];
      slope -= coupling[at] * points[at];
      curvature -= coupling[at] * response[at];
    }
    double change = problem.isStepFixed() ? 0 : stepChange(step, slope, curvature);
    for (int at = 0; at < points.length; at++) {
      points[at] = change * (drift[at] - response[at]) - points[at];
    }
    exact = problem.isStepFixed() || Math.abs(slope + curvature * change) <= 1e-9 * Math.abs(slope);
    direction.setStep(change);
    return descent - slope * change;
  }

  /** Returns whether the last direction's change of step is Newton's own. */
  boolean isExact() {
    return exact;
  }

  private static double stepChange(double step, double slope, double curvature) {
    // The problem is not convex in the step, so its curvature may have to be raised.
    double raised =
        Math.max(
            Math.abs(curvature),
            Math.abs(slope) / ((slope > 0 ? MAX_SHRINKING : MAX_GROWTH) * step));
    double change = raised == 0 ? 0 : -slope / raised;
    return step + change < Problem.MIN_STEP ? Math.min(0, Problem.MIN_STEP - step) : change;
  }

  private void clearImmovable(double[] vector) {
    Arrays.fill(vector, 0, firstFree, 0);
    Arrays.fill(vector, endFree, vector.length, 0);
    for (int joint : locked) {
      for (int at = joint; at < vector.length; at += joints) {
        vector[at] = 0;
      }
    }
  }
}

package dev.kinegen.runtime.internal.solver;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The Newton equations: one band per group of joints, bordered by a row for the step. Terms add
 * their derivatives as if all control points were free; the pinned ones are folded into the step.
 */
final class NewtonSystem {
  /** The largest share of itself by which the step changes in one iteration. */
  private static final double STEP_TRUST = 0.5;

  /** The gradient in the control points. */
  final double[] gradient;

  /** The second derivatives in a control point and the step. */
  final double[] border;

  double stepGradient;
  double stepCurvature;

  /** The solution, pinned control points included. */
  final Motion direction;

  final JointGroup[] groups;
  private final int[] groupOf;
  private final int[] memberOf;
  private final Problem problem;
  private final int firstFree;
  private final int endFree;

  /** The pinned control points' derivatives in the step. */
  private final double[] drift;

  private final double[] response;
  private boolean drifts;

  NewtonSystem(Problem problem) {
    this.problem = problem;
    int joints = problem.joints();
    direction = problem.newMotion();
    int length = direction.points().length;
    gradient = new double[length];
    border = new double[length];
    drift = new double[length];
    response = new double[length];
    firstFree = 2 * joints;
    endFree = length - 2 * joints;
    int[] labels = components(problem);
    groups =
        Arrays.stream(labels)
            .filter(label -> label >= 0)
            .distinct()
            .mapToObj(label -> IntStream.range(0, joints).filter(j -> labels[j] == label).toArray())
            .map(members -> new JointGroup(members, joints, problem.knots()))
            .toArray(JointGroup[]::new);
    groupOf = new int[joints];
    memberOf = new int[joints];
    for (int g = 0; g < groups.length; g++) {
      for (int member = 0; member < groups[g].members.length; member++) {
        groupOf[groups[g].members[member]] = g;
        memberOf[groups[g].members[member]] = member;
      }
    }
  }

  /** Labels joints alike if the cost couples them, and locked ones with -1. */
  private static int[] components(Problem problem) {
    int[] labels = new int[problem.joints()];
    Arrays.setAll(labels, j -> problem.limits().isLocked(j) ? -1 : j);
    for (int a = 0; a < labels.length; a++) {
      for (int b = 0; b < labels.length; b++) {
        int kept = labels[a];
        int merged = labels[b];
        if (kept >= 0 && merged >= 0 && problem.couples(a, b)) {
          Arrays.setAll(labels, j -> labels[j] == merged ? kept : labels[j]);
        }
      }
    }
    return labels;
  }

  JointGroup groupOf(int joint) {
    return groups[groupOf[joint]];
  }

  int memberOf(int joint) {
    return memberOf[joint];
  }

  void begin() {
    int joints = problem.joints();
    for (int j = 0; j < joints; j++) {
      drift[j] = -0.5 * problem.startVelocity(j);
      drift[joints + j] = 0.5 * problem.startVelocity(j);
      drift[endFree + j] = -0.5 * problem.goalVelocity(j);
      drift[endFree + joints + j] = 0.5 * problem.goalVelocity(j);
    }
    drifts = !problem.isStepFixed() && !problem.isStretchable();
  }

  /** Starts the vectors as the derivatives of time and effort. */
  void reset(Motion motion, double effortWeight) {
    int joints = problem.joints();
    double step = motion.step();
    double stiffness = stiffness(step, effortWeight);
    double bending = 0;
    Arrays.fill(gradient, 0);
    for (int at = 0; at < endFree; at++) {
      double bend = motion.bend(at);
      bending += bend * bend;
      gradient[at] += stiffness * bend;
      gradient[at + joints] -= 2 * stiffness * bend;
      gradient[at + 2 * joints] += stiffness * bend;
    }
    double rate = -4 / step;
    for (int at = 0; at < border.length; at++) {
      border[at] = rate * gradient[at];
    }
    stepGradient = problem.timeWeight() * problem.knots() - 2 * stiffness * bending / step;
    stepCurvature = 10 * stiffness * bending / (step * step);
  }

  static double stiffness(double step, double effortWeight) {
    return 2 * effortWeight / (step * step * step * step);
  }

  /** Solves with the groups' factors, and returns the rate of descent along the direction. */
  double solve(double step) {
    if (drifts) {
      foldPinnedPoints();
    }
    double[] points = direction.points();
    Arrays.fill(points, 0);
    for (JointGroup group : groups) {
      group.solve(gradient, border, points, response);
    }
    double descent = 0;
    double slope = stepGradient;
    double curvature = stepCurvature;
    for (int at = firstFree; at < endFree; at++) {
      descent += gradient[at] * points[at];
      slope -= border[at] * points[at];
      curvature -= border[at] * response[at];
    }
    // The problem is not convex in the step, so its curvature may have to be raised.
    curvature = Math.max(Math.abs(curvature), Math.abs(slope) / (STEP_TRUST * step));
    double change = problem.isStepFixed() || curvature == 0 ? 0 : -slope / curvature;
    change = step + change < Problem.MIN_STEP ? Math.min(0, Problem.MIN_STEP - step) : change;
    for (int at = 0; at < points.length; at++) {
      points[at] = change * (drift[at] - response[at]) - points[at];
    }
    direction.setStep(change);
    return descent - slope * change;
  }

  private void foldPinnedPoints() {
    for (int at = 0; at < drift.length; at++) {
      stepGradient += drift[at] * gradient[at];
      stepCurvature += drift[at] * border[at];
    }
    for (JointGroup group : groups) {
      group.addPinnedProduct(drift, border);
    }
    for (int at = 0; at < drift.length; at++) {
      stepCurvature += drift[at] * border[at];
    }
  }
}

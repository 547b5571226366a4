package dev.kinegen.runtime.internal.solver;

/** The cost's value, gradient and Hessian at every knot that can move. */
final class KnotModel {
  private final ObjectiveCost cost;
  private final int joints;
  private final int knots;
  private final double[] position;
  private final double[][] gradients;
  private final double[][] hessians;
  private final double[] triangle;
  private final Convexifier convexifier;

  KnotModel(Problem problem) {
    cost = problem.cost();
    joints = problem.joints();
    knots = cost.isZero() ? 0 : problem.knots();
    position = new double[joints];
    gradients = new double[knots][joints];
    hessians = new double[knots][joints * joints];
    triangle = new double[joints * (joints + 1) / 2];
    convexifier = new Convexifier(joints);
  }

  /** Returns the sum of the costs, and keeps their derivatives. */
  double evaluate(Motion motion) {
    double sum = 0;
    for (int k = 1; k < knots - 1; k++) {
      motion.knot(k, position);
      sum += cost.value(position, gradients[k], hessians[k]);
    }
    return sum;
  }

  void addGradient(double[] gradient) {
    for (int k = 1; k < knots - 1; k++) {
      double[] knot = gradients[k];
      for (int j = 0; j < joints; j++) {
        gradient[k * joints + j] += 0.5 * knot[j];
        gradient[(k + 1) * joints + j] += 0.5 * knot[j];
      }
    }
  }

  /** Adds the Hessians, each with a share of its negative curvature removed. */
  void addHessian(JointGroup group, double removed) {
    int[] members = group.members;
    for (int k = 1; k < knots - 1; k++) {
      double[] hessian = hessians[k];
      int at = 0;
      for (int a = 0; a < members.length; a++) {
        for (int b = 0; b <= a; b++) {
          triangle[at++] = hessian[members[a] * joints + members[b]];
        }
      }
      if (removed > 0) {
        convexifier.apply(triangle, members.length, removed);
      }
      group.addKnot(k, triangle);
    }
  }
}

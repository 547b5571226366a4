package dev.kinegen.runtime.internal.solver;

/**
 * One limit on one joint: side times a difference of neighbouring control points stays below a
 * quadratic in the step. It also carries the solver's slack and multiplier for that limit.
 */
final class Inequality {
  private static final double[][] STENCILS = {{1, 0, 0}, {-1, 1, 0}, {1, -2, 1}};

  /** The order of the difference: 0 for a position, 1 for a slope, 2 for a bend. */
  final int order;

  final int point;
  final int joint;
  private final int at;
  private final int stride;
  private double side;
  private double constant;
  private double linear;
  private double quadratic;

  /** Below this step the bound keeps the value that it has there. */
  private double plateau;

  double slack;
  double multiplier;

  /** The slack's rate of change along the Newton direction. */
  double change;

  Inequality(int order, int point, int joint, int joints) {
    this.order = order;
    this.point = point;
    this.joint = joint;
    at = point * joints + joint;
    stride = joints;
  }

  void setBound(double side, double constant, double linear, double quadratic) {
    this.side = side;
    this.constant = constant;
    this.linear = linear;
    this.quadratic = quadratic;
  }

  void setBraking(Braking end) {
    setBound(
        end.side(),
        end.side() * end.position() + Problem.LEEWAY,
        1.5 * end.speed(),
        -end.deceleration());
    plateau = end.harmlessStep();
  }

  double side() {
    return side;
  }

  double slack(Motion motion) {
    double step = motion.step() > plateau ? motion.step() : plateau;
    return constant - difference(motion.points()) + (linear + quadratic * step) * step;
  }

  /** Returns the bound's first derivative in the step. */
  double boundSlope(double step) {
    return step > plateau ? linear + 2 * quadratic * step : 0;
  }

  /** Returns the bound's second derivative in the step. */
  double boundCurvature(double step) {
    return step > plateau ? 2 * quadratic : 0;
  }

  /** Adds the derivatives of -weight log(slack), with the primal-dual Hessian. */
  void linearise(NewtonSystem system, double step, double weight) {
    double inverse = 1 / slack;
    double force = weight * inverse;
    double stiffness = multiplier * inverse;
    if (order == 0 && linear == 0) {
      system.gradient[at] += side * force;
      system.matrix.bands.diagonal[at] += stiffness;
      return;
    }
    double slope = boundSlope(step);
    double[] stencil = STENCILS[order];
    for (int a = 0; a <= order; a++) {
      system.gradient[at + a * stride] += force * side * stencil[a];
      system.border[at + a * stride] -= stiffness * slope * side * stencil[a];
    }
    system.matrix.bands.addOuter(at, stencil[0], stencil[1], stencil[2], stiffness);
    system.stepGradient -= force * slope;
    system.stepCurvature += stiffness * slope * slope - multiplier * boundCurvature(step);
  }

  /** Moves a bounded control point to have a slack, if it is free and stays within its limits. */
  void widen(Motion motion, double wished, JointLimits limits) {
    double moved = motion.points()[at] + side * (slack(motion) - wished);
    if (motion.knots() > 3 && limits.min(joint) < moved && moved < limits.max(joint)) {
      motion.points()[at] = moved;
    }
  }

  double difference(double[] points) {
    if (order == 0) {
      return side * points[at];
    }
    double slope = points[at + stride] - points[at];
    return side * (order == 1 ? slope : points[at + 2 * stride] - points[at + stride] - slope);
  }
}

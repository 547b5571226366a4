package dev.kinegen.runtime.internal.solver;

import java.util.Arrays;

/**
 * The primal-dual logarithmic barrier. It holds only the families of limits that the solver has run
 * into, so a limit that never matters costs nothing.
 */
final class Barrier {
  /** The share of a slack or multiplier that one iteration leaves at least. */
  static final double KEEP = 0.01;

  /** How far a multiplier may stray from weight / slack, as a factor. */
  private static final double SPREAD = 1e6;

  private static final double[][] STENCILS = {{1}, {-1, 1}, {1, -2, 1}};

  private final Inequalities inequalities;
  private final int joints;
  private final boolean[] watched;
  private final boolean[] wanted;
  private final Inequality[] terms;
  private int count;
  private boolean wantsMore;

  /** The barrier parameter, mu. */
  double weight;

  Barrier(Problem problem) {
    inequalities = new Inequalities(problem);
    joints = problem.joints();
    watched = new boolean[inequalities.families()];
    wanted = new boolean[inequalities.families()];
    terms = new Inequality[inequalities.capacity()];
  }

  /** Starts empty, and wants the limits that {@link Extents} does not cover. */
  void begin() {
    count = 0;
    weight = 0;
    wantsMore = false;
    Arrays.fill(watched, false);
    Arrays.fill(wanted, false);
    for (int family = 0; family < watched.length; family++) {
      if (Inequalities.isBraking(family) && inequalities.prepare(family)) {
        want(family);
      }
    }
  }

  int size() {
    return count;
  }

  boolean watches(int family) {
    return watched[family];
  }

  void want(int family) {
    wanted[family] = !watched[family];
    wantsMore |= wanted[family];
  }

  boolean wantsMore() {
    return wantsMore;
  }

  /** Takes in the wanted families, with a weight that makes all terms worth at least a gap. */
  void grow(Motion motion, double gap) {
    int known = count;
    for (int family = 0; family < wanted.length; family++) {
      if (wanted[family] && inequalities.prepare(family)) {
        watched[family] = true;
        Inequality[] members = inequalities.members(family);
        System.arraycopy(members, 0, terms, count, members.length);
        count += members.length;
      }
      wanted[family] = false;
    }
    wantsMore = false;
    weight = Math.max(weight, gap / Math.max(1, count));
    for (int i = known; i < count; i++) {
      terms[i].slack = terms[i].slack(motion);
      terms[i].multiplier = weight / terms[i].slack;
    }
  }

  /** Returns the barrier's value, which is infinite outside the limits. */
  double value(Motion motion) {
    double logarithm = 0;
    double product = 1;
    for (int i = 0; i < count; i++) {
      double slack = terms[i].slack(motion);
      if (!(slack > 0)) {
        return Double.POSITIVE_INFINITY;
      }
      product *= slack;
      if (product < 1e-200 || product > 1e200) {
        logarithm += Math.log(product);
        product = 1;
      }
    }
    return -weight * (logarithm + Math.log(product));
  }

  /** Adds all derivatives but those of the bands. */
  void addVectors(NewtonSystem system, double step) {
    for (int i = 0; i < count; i++) {
      Inequality term = terms[i];
      double force = weight / term.slack;
      double stiffness = term.multiplier / term.slack;
      double slope = term.boundSlope(step);
      double[] stencil = STENCILS[term.order];
      for (int a = 0; a < stencil.length; a++) {
        int at = (term.point + a) * joints + term.joint;
        system.gradient[at] += force * term.side() * stencil[a];
        system.border[at] -= stiffness * slope * term.side() * stencil[a];
      }
      system.stepGradient -= force * slope;
      system.stepCurvature +=
          stiffness * slope * slope - term.multiplier * term.boundCurvature(step);
    }
  }

  void addHessian(NewtonSystem system, JointGroup group) {
    for (int i = 0; i < count; i++) {
      Inequality term = terms[i];
      if (system.groupOf(term.joint) == group) {
        group.addStencil(
            term.point,
            system.memberOf(term.joint),
            STENCILS[term.order],
            term.multiplier / term.slack);
      }
    }
  }

  /** Returns the longest move along a direction, up to 1, that leaves every slack its share. */
  double aim(Motion direction, double step) {
    double length = 1;
    for (int i = 0; i < count; i++) {
      Inequality term = terms[i];
      term.change = term.boundSlope(step) * direction.step() - term.difference(direction.points());
      if (length * term.change < (KEEP - 1) * term.slack) {
        length = (KEEP - 1) * term.slack / term.change;
      }
    }
    return length;
  }

  /** Moves the multipliers along the direction last aimed, and the slacks to a new motion. */
  void advance(Motion motion) {
    for (int i = 0; i < count; i++) {
      Inequality term = terms[i];
      double multiplier = (weight - term.multiplier * term.change) / term.slack;
      term.slack = term.slack(motion);
      double central = weight / term.slack;
      multiplier = Math.max(multiplier, Math.max(KEEP * term.multiplier, central / SPREAD));
      term.multiplier = Math.min(multiplier, central * SPREAD);
    }
  }
}

package dev.kinegen.runtime.internal.solver;

import java.util.Arrays;

/**
 * The primal-dual logarithmic barrier. It holds only the families of limits that the solver has run
 * into, so a limit that never matters costs nothing.
 */
final class Barrier {
  /** The share of a slack or multiplier that one iteration leaves at least. */
  private static final double KEEP = 0.01;

  /** The same for a limit that the step knew nothing of. */
  private static final double FIRST_KEEP = 0.1;

  /** How far a multiplier may stray from weight / slack, as a factor. */
  private static final double SPREAD = 1e6;

  private final Inequalities inequalities;
  private final boolean[] watched;
  private final boolean[] wanted;
  private final Inequality[] terms;
  private final JointLimits limits;
  private final int[] brakings;
  private int brakingCount;
  private int count;
  private boolean wantsMore;

  /** The barrier parameter, mu. */
  private double weight;

  Barrier(Problem problem) {
    inequalities = new Inequalities(problem);
    limits = problem.limits();
    brakings = new int[2 * problem.joints()];
    watched = new boolean[inequalities.families()];
    wanted = new boolean[inequalities.families()];
    terms = new Inequality[inequalities.capacity()];
  }

  /** Starts empty. The precedent is the motion itself, unless the start is warm. */
  void begin(Motion motion, Motion precedent) {
    count = 0;
    weight = 0;
    wantsMore = false;
    Arrays.fill(watched, false);
    Arrays.fill(wanted, false);
    brakingCount = 0;
    for (int family = 0; family < watched.length; family++) {
      if (Inequalities.isBraking(family) && inequalities.prepare(family)) {
        brakings[brakingCount++] = family;
      }
    }
    if (precedent != motion) {
      resume(precedent);
    }
  }

  /** Wants the position limits that a warm start's earlier motion leant on. */
  private void resume(Motion precedent) {
    double[] points = precedent.points();
    int joints = limits.joints();
    for (int j = 0; j < joints; j++) {
      for (int at = 2 * joints + j; at < points.length - 2 * joints; at += joints) {
        if (limits.touches(j, points[at])) {
          int side = limits.max(j) - points[at] < points[at] - limits.min(j) ? 1 : -1;
          want(Inequalities.family(j, Inequalities.POSITION, side));
        }
      }
    }
  }

  /** Returns the share of a slack that a trial leaves at least. */
  double keep(int family) {
    return watched[family] ? KEEP : FIRST_KEEP;
  }

  /**
   * Pulls a trial back where it brakes too late, or returns false. These bounds curve in the step,
   * so a straight move along one would leave it at once.
   */
  boolean brake(Motion motion, double length, Motion trial) {
    for (int i = 0; i < brakingCount; i++) {
      int family = brakings[i];
      Inequality term = inequalities.members(family)[0];
      double slack = term.slack(motion);
      double wished = keep(family) * slack;
      if (watched[family]) {
        wished = Math.max(wished, slack + length * term.change);
      }
      if (term.slack(trial) < wished) {
        want(family);
        term.widen(trial, wished, limits);
      }
    }
    for (int i = 0; i < brakingCount; i++) {
      if (!(inequalities.members(brakings[i])[0].slack(trial) > 0)) {
        return false;
      }
    }
    return true;
  }

  /** Returns how far the barrier may hold the objective above its optimum. */
  double gap() {
    return count * weight;
  }

  void setGap(double gap) {
    weight = count == 0 ? 0 : gap / count;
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

  /** Adds the derivatives, with the primal-dual Hessian. */
  void linearise(NewtonSystem system, double step) {
    for (int i = 0; i < count; i++) {
      terms[i].linearise(system, step, weight);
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

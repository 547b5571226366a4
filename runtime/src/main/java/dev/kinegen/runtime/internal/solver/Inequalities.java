package dev.kinegen.runtime.internal.solver;

/**
 * All limits of a problem, in families: one joint's positions, slopes or bends on one side, or its
 * braking at the two ends.
 */
final class Inequalities {
  static final int POSITION = 0;
  static final int SLOPE = 1;
  static final int BEND = 2;
  static final int FAMILIES_PER_JOINT = 8;
  static final int BRAKING = 3;

  private final Problem problem;
  private final Braking braking = new Braking();
  private final Inequality[][] families;
  private final boolean[] present;

  Inequalities(Problem problem) {
    this.problem = problem;
    int knots = problem.knots();
    families = new Inequality[FAMILIES_PER_JOINT * problem.joints()][];
    present = new boolean[families.length];
    for (int j = 0; j < problem.joints(); j++) {
      double velocity = problem.limits().velocity(j) * (1 + Problem.LEEWAY);
      double acceleration = problem.limits().acceleration(j) * (1 + Problem.LEEWAY);
      for (int side = -1; side <= 1; side += 2) {
        double bound = side > 0 ? problem.limits().max(j) : -problem.limits().min(j);
        for (Inequality position : create(family(j, POSITION, side), POSITION, 2, knots - 3)) {
          position.setBound(side, bound + Problem.LEEWAY, 0, 0);
        }
        present[family(j, POSITION, side)] = Double.isFinite(bound);
        for (Inequality slope : create(family(j, SLOPE, side), SLOPE, 1, knots - 2)) {
          slope.setBound(side, 0, velocity, 0);
        }
        for (Inequality bend : create(family(j, BEND, side), BEND, 0, knots - 1)) {
          bend.setBound(side, 0, 0, acceleration);
        }
        create(family(j, BRAKING, side), POSITION, side > 0 ? 2 : knots - 2, 1);
        present[family(j, SLOPE, side)] = Double.isFinite(velocity);
        present[family(j, BEND, side)] = Double.isFinite(acceleration);
      }
    }
  }

  static int family(int joint, int kind, int side) {
    return FAMILIES_PER_JOINT * joint + 2 * kind + (side > 0 ? 1 : 0);
  }

  static boolean isBraking(int family) {
    return family % FAMILIES_PER_JOINT / 2 == BRAKING;
  }

  int families() {
    return families.length;
  }

  /** Returns how many inequalities there can be at most. */
  int capacity() {
    return 6 * problem.knots() * problem.joints();
  }

  /** Brings a family up to date with the problem, and tells whether it limits anything. */
  boolean prepare(int family) {
    int joint = family / FAMILIES_PER_JOINT;
    int side = family % 2 == 1 ? 1 : -1;
    if (isBraking(family)) {
      Braking end = side > 0 ? braking.atStart(problem, joint) : braking.atGoal(problem, joint);
      if (end.isNeeded()) {
        families[family][0].setBraking(end);
      }
      return end.isNeeded();
    }
    return present[family];
  }

  Inequality[] members(int family) {
    return families[family];
  }

  /**
   * Returns how far one joint can go from an inner motion toward another with the same step before
   * it meets a limit, where 1 is the whole way. Returns 0 if the first motion is not inside.
   */
  double reach(int joint, Motion inner, Motion other) {
    double reach = Double.POSITIVE_INFINITY;
    for (int i = 0; i < FAMILIES_PER_JOINT; i++) {
      int family = FAMILIES_PER_JOINT * joint + i;
      if (prepare(family)) {
        for (Inequality inequality : families[family]) {
          double slack = inequality.slack(inner);
          double loss = slack - inequality.slack(other);
          if (!(slack > 0)) {
            return 0;
          }
          reach = loss > 0 && slack < reach * loss ? slack / loss : reach;
        }
      }
    }
    return reach;
  }

  private Inequality[] create(int family, int order, int firstPoint, int count) {
    families[family] = new Inequality[count];
    for (int i = 0; i < count; i++) {
      families[family][i] =
          new Inequality(order, firstPoint + i, family / FAMILIES_PER_JOINT, problem.joints());
    }
    return families[family];
  }
}

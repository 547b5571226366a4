package dev.kinegen.runtime.internal.solver;

/**
 * Moves a motion along a Newton direction, never beyond a limit. Rather than stop at the first
 * limit, a trial slides along position limits and, from rest to rest, slows down for the others.
 */
final class LineSearch {
  private static final double SUFFICIENT_DECREASE = 1e-4;
  private static final int MAX_TRIALS = 40;

  /** The share of its distance from an unwatched position limit that a trial keeps. */
  private static final double FIRST_KEEP = 0.1;

  /** How much a trial slows down beyond what an unwatched limit needs. */
  private static final double FIRST_MARGIN = 1.02;

  private final Problem problem;
  private final Barrier barrier;
  private final KnotModel knots;
  private final Extents extents;
  private final Motion trial;
  private double effortWeight;
  private boolean stretchable;
  private double objective;
  private double trialObjective;

  LineSearch(Problem problem, Barrier barrier, KnotModel knots) {
    this.problem = problem;
    this.barrier = barrier;
    this.knots = knots;
    extents = new Extents(problem.limits());
    trial = problem.newMotion();
  }

  void begin(Motion motion, double effortWeight) {
    this.effortWeight = effortWeight;
    stretchable = problem.isStretchable();
    objective = objective(motion, motion.bending());
  }

  /** Returns the current objective, without the costs at the two ends, which cannot change. */
  double objective() {
    return objective;
  }

  /** Moves the motion, and returns the length of the move. That is 0 if none was better. */
  double move(Motion motion, Motion direction, double descent) {
    double merit = objective + barrier.value(motion);
    double straight = barrier.aim(direction, motion.step());
    double length = 1;
    for (int i = 0; i < MAX_TRIALS; i++) {
      double gain = merit - merit(motion, direction, length);
      if (gain >= SUFFICIENT_DECREASE * length * descent) {
        motion.copyFrom(trial);
        objective = trialObjective;
        barrier.advance(motion);
        return length;
      }
      length = length > straight && (i > 0 || straight > 0.5) ? straight : 0.5 * length;
    }
    knots.evaluate(motion);
    return 0;
  }

  private double merit(Motion motion, Motion direction, double length) {
    problem.pinEnds(trial, motion.step() + length * direction.step());
    for (int j = 0; j < problem.joints(); j++) {
      slide(j, motion.points(), direction.points(), length);
    }
    extents.measure(trial);
    double step = trial.step();
    if (stretchable) {
      step = Math.max(step, problem.balancedStep(effortWeight, extents.bending()));
    }
    double needed = neededStep(step);
    if (!stretchable && needed > step) {
      return Double.POSITIVE_INFINITY;
    }
    trial.setStep(Math.max(step, needed));
    double penalty = barrier.value(trial);
    if (penalty == Double.POSITIVE_INFINITY) {
      return penalty;
    }
    trialObjective = objective(trial, extents.bending());
    return trialObjective + penalty;
  }

  private void slide(int joint, double[] from, double[] direction, double length) {
    int below = Inequalities.family(joint, Inequalities.POSITION, -1);
    int above = Inequalities.family(joint, Inequalities.POSITION, 1);
    double reachBelow = 1 - (barrier.watches(below) ? Barrier.KEEP : FIRST_KEEP);
    double reachAbove = 1 - (barrier.watches(above) ? Barrier.KEEP : FIRST_KEEP);
    double[] points = trial.points();
    for (int k = 2; k < problem.knots() - 1; k++) {
      int at = k * problem.joints() + joint;
      double move = length * direction[at];
      double down = reachBelow * (problem.lower(k, joint) - Problem.LEEWAY - from[at]);
      double up = reachAbove * (problem.upper(k, joint) + Problem.LEEWAY - from[at]);
      if (move < down) {
        move = down;
        barrier.want(below);
      } else if (move > up) {
        move = up;
        barrier.want(above);
      }
      points[at] = from[at] + move;
    }
  }

  /** Returns a step for the unwatched limits that the trial breaks, and wants them watched. */
  private double neededStep(double step) {
    double longest = 0;
    for (int j = 0; j < problem.joints(); j++) {
      for (int kind = Inequalities.SLOPE; kind <= Inequalities.BEND; kind++) {
        for (int side = -1; side <= 1; side += 2) {
          int family = Inequalities.family(j, kind, side);
          double needed = extents.neededStep(j, kind, side);
          if (needed >= step && !barrier.watches(family)) {
            barrier.want(family);
            longest = Math.max(longest, FIRST_MARGIN * needed);
          }
        }
      }
    }
    return longest;
  }

  private double objective(Motion motion, double bending) {
    return problem.timeWeight() * problem.knots() * motion.step()
        + 0.5 * NewtonSystem.stiffness(motion.step(), effortWeight) * bending
        + knots.evaluate(motion);
  }
}

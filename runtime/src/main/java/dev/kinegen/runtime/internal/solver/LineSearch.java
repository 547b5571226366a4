package dev.kinegen.runtime.internal.solver;

/**
 * Moves a motion along a Newton direction, never beyond a limit. Rather than stop at the first
 * limit, a trial slides along position limits and, from rest to rest, slows down for the others.
 */
final class LineSearch {
  private static final double SUFFICIENT_DECREASE = 1e-4;
  private static final int MAX_TRIALS = 40;

  /** The share of the descent beyond which a full step is extended. Newton's model expects half. */
  private static final double WORTH_EXTENDING = 0.7;

  private static final double MAX_LENGTH = 32;
  private static final double FIXED_TIME_SHARE = 1e-2;

  /** A longer move may not add crossings. A shorter one may, or the search could jam. */
  private static final double SHORTEST_VETO = 0.1;

  /** How much a trial slows down beyond what an unwatched limit needs. */
  private static final double FIRST_MARGIN = 1.02;

  private final Problem problem;
  private final Barrier barrier;
  private final PathCosts costs;
  private final Extents extents;
  private final SideChanges sides;
  private final Motion trial;
  private double effortWeight;
  private boolean stretchable;
  private double bendNoise;
  private double objective;
  private double trialObjective;
  private double motionCost;
  private double surprise;
  private double trialMotionCost;

  LineSearch(Problem problem, Barrier barrier, PathCosts costs) {
    this.problem = problem;
    this.barrier = barrier;
    this.costs = costs;
    extents = new Extents(problem.limits());
    sides = new SideChanges(problem);
    trial = problem.newMotion();
  }

  void begin(Motion motion, double effortWeight) {
    this.effortWeight = effortWeight;
    bendNoise = problem.resolution() * Math.sqrt(motion.points().length);
    sides.reset();
    stretchable = problem.isStretchable();
    motionCost = motionCost(motion, motion.bending());
    objective = motionCost + costs.begin(motion, problem.precedent(motion), motionCost + 1e-12);
  }

  /** Returns the current objective, without the costs at the two ends, which cannot change. */
  double objective() {
    return objective;
  }

  /** Returns by how much the last move's gain differed from that of a full Newton step. */
  double surprise() {
    return surprise;
  }

  /** Returns the size of what can still change, of which tolerances are a share. */
  double scale() {
    double path = Math.abs(objective - motionCost);
    return motionCost + Math.min(path, 10 * motionCost) + 1e-6 * path + 1e-12;
  }

  /** Returns the rounding error of the objective. That of the bends rules in a tiny motion. */
  double noise(Motion motion) {
    double stiffness = NewtonSystem.stiffness(motion.step(), effortWeight);
    double effort = stiffness * bendNoise * bendNoise;
    return 1e-14 * Math.abs(objective) + effort + Math.sqrt(effort * motionCost);
  }

  /** Moves the motion, and returns the length of the move. That is 0 if none was better. */
  double move(Motion motion, Motion direction, double descent, boolean mayRelax) {
    double merit = objective + barrier.value(motion);
    double straight = barrier.aim(direction, motion.step());
    double length = 1;
    for (int i = 0; i < MAX_TRIALS; i++) {
      double gain = merit - merit(motion, direction, length);
      if (gain >= SUFFICIENT_DECREASE * length * descent - noise(motion)) {
        if (length == 1 && gain > WORTH_EXTENDING * descent && costs.excess() < descent) {
          extend(motion, direction, merit - gain);
        }
        motion.copyFrom(trial);
        double correction = costs.accept(length, mayRelax);
        objective = trialObjective + correction;
        surprise = Math.abs(gain - 0.5 * descent) + Math.abs(correction);
        motionCost = trialMotionCost;
        barrier.advance(motion);
        sides.accept();
        return length;
      }
      length = length > straight && (i > 0 || straight > 0.5) ? straight : 0.5 * length;
    }
    return 0;
  }

  /** Goes on past a full step that gained more than predicted, as it does beside a saddle. */
  private void extend(Motion motion, Motion direction, double merit) {
    double length = 1;
    double least = merit;
    while (length < MAX_LENGTH) {
      double further = merit(motion, direction, 2 * length);
      if (!(further < least)) {
        merit(motion, direction, length);
        return;
      }
      least = further;
      length *= 2;
    }
  }

  private double merit(Motion motion, Motion direction, double length) {
    problem.pinEnds(trial, motion.step() + length * direction.step());
    for (int j = 0; j < problem.joints(); j++) {
      slide(j, motion.points(), direction.points(), length);
    }
    if (!stretchable && !barrier.brake(motion, length, trial)) {
      return Double.POSITIVE_INFINITY;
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
    if (sides.grow(motion, trial) && length > SHORTEST_VETO) {
      return Double.POSITIVE_INFINITY;
    }
    trialMotionCost = motionCost(trial, extents.bending());
    trialObjective = trialMotionCost + costs.value(trial);
    return trialObjective + penalty;
  }

  private void slide(int joint, double[] from, double[] direction, double length) {
    int below = Inequalities.family(joint, Inequalities.POSITION, -1);
    int above = Inequalities.family(joint, Inequalities.POSITION, 1);
    double reachBelow = 1 - barrier.keep(below);
    double reachAbove = 1 - barrier.keep(above);
    double min = problem.limits().min(joint) - Problem.LEEWAY;
    double max = problem.limits().max(joint) + Problem.LEEWAY;
    double[] points = trial.points();
    for (int k = 2; k < problem.knots() - 1; k++) {
      int at = k * problem.joints() + joint;
      double move = length * direction[at];
      double down = reachBelow * (min - from[at]);
      double up = reachAbove * (max - from[at]);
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

  private double motionCost(Motion motion, double bending) {
    // A fixed time is a constant, which must not loosen the tolerances.
    double share = problem.isStepFixed() ? FIXED_TIME_SHARE : 1;
    return share * problem.timeWeight() * problem.knots() * motion.step()
        + 0.5 * NewtonSystem.stiffness(motion.step(), effortWeight) * bending;
  }
}

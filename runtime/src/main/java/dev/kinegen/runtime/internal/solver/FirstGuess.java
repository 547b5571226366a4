package dev.kinegen.runtime.internal.solver;

import dev.kinegen.runtime.PlanStatus;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Finds the motion at which a solver begins: strictly within the limits, and as close as it can be
 * to a cubic plus a chosen detour. It also decides that a request is infeasible.
 */
public final class FirstGuess {
  /** The shares of the limits with which a joint tries to cruise, roomiest first. */
  private static final double[] SHARES = {0.9, 0.999, 1 - 1e-6, 1};

  private static final double STEP_RATIO = 1.1;
  private static final int STEP_TRIALS = 120;

  /** How far the middle of a guess keeps from a position limit. */
  private static final double CLEARANCE = 1e-4;

  /** Moves a guess off a singular set that it lies in, where the cost has no gradient. */
  private static final double NUDGE = 1e-6;

  private final Problem problem;
  private final int joints;
  private final int knots;
  private final Cubic cubic;
  private final Cruise cruise;
  private final StepEstimate estimate;
  private final Inequalities inequalities;
  private final Extents extents;
  private final Braking braking = new Braking();
  private final Motion anchor;
  private final double[] detour;
  private final double[] arch;

  /** If not, the detour is the whole path. */
  private boolean addsCubic;

  private @Nullable Motion precedent;
  private double preferredStep;
  private PlanStatus failure = PlanStatus.NOT_PLANNED;
  private int failedJoint;

  public FirstGuess(Problem problem) {
    this.problem = problem;
    joints = problem.joints();
    knots = problem.knots();
    cubic = new Cubic(joints, knots);
    cruise = new Cruise(problem);
    estimate = new StepEstimate(problem);
    inequalities = new Inequalities(problem);
    extents = new Extents(problem.limits());
    anchor = problem.newMotion();
    detour = new double[(knots + 1) * joints];
    arch = new double[knots + 1];
    Arrays.setAll(arch, k -> 4.0 * (k - 1) * (knots - 1 - k) / ((knots - 2) * (knots - 2)));
  }

  /** Guesses the direct motion. Returns false if there is no motion at all. */
  public boolean direct(Motion motion) {
    double size = problem.isStretchable() ? 0 : 1;
    for (int j = 0; j < joints; j++) {
      size += Math.abs(problem.goal(j) - problem.start(j));
    }
    for (int j = 0; j < joints; j++) {
      swerve(j, problem.cost().mayDependOn(j) ? NUDGE * Math.min(1, size) : 0);
    }
    return findCold(motion);
  }

  /** Guesses the direct motion with every joint swerving by about a distance. */
  public boolean aside(Motion motion, double distance) {
    for (int j = 0; j < joints; j++) {
      swerve(j, distance);
    }
    return findCold(motion);
  }

  /** No two joints swerve alike, since the singular sets are symmetric. */
  private void swerve(int joint, double distance) {
    for (int k = 2; k < knots - 1; k++) {
      detour[k * joints + joint] = distance * (1 + 0.1 * joint) * arch[k];
    }
  }

  private boolean findCold(Motion motion) {
    preferredStep = 0;
    addsCubic = true;
    return find(motion);
  }

  /** Guesses a motion like another, whose ends may differ. */
  public boolean like(Motion model, Motion motion) {
    anchor.copyFrom(model);
    cubic.fill(anchor);
    for (int at = 0; at < detour.length; at++) {
      detour[at] = model.points()[at] - anchor.points()[at];
    }
    preferredStep = model.step();
    addsCubic = true;
    precedent = model;
    boolean found = find(motion);
    precedent = null;
    return found;
  }

  /** Guesses a motion that keeps to the path of another, whose ends rest. They may be the same. */
  public boolean along(Motion model, Motion motion) {
    System.arraycopy(model.points(), 0, detour, 0, detour.length);
    extents.measure(model);
    preferredStep = Math.max(Problem.MIN_STEP, 1.05 * extents.neededStep());
    if (!problem.isStepFixed()) {
      preferredStep =
          Math.max(preferredStep, problem.balancedStep(problem.effortWeight(), extents.bending()));
    }
    addsCubic = false;
    return find(motion);
  }

  /** Returns why the last guess failed. */
  public PlanStatus failure() {
    return failure;
  }

  public int failedJoint() {
    return failedJoint;
  }

  private boolean find(Motion motion) {
    if (problem.isStretchable()) {
      stretch(motion);
      return true;
    }
    if (!canBrake()) {
      return false;
    }
    if (problem.isStepFixed()) {
      return fit(motion, problem.fixedStep());
    }
    double best = preferredStep > 0 ? preferredStep : estimate.best();
    double ratio = 1;
    for (int trial = 0; trial < STEP_TRIALS; trial++) {
      if (fit(motion, best * ratio) || (trial > 0 && fit(motion, best / ratio))) {
        return true;
      }
      ratio *= STEP_RATIO;
    }
    boolean found = fit(motion, estimate.smoothest());
    failure = PlanStatus.TOO_FEW_KNOTS;
    return found;
  }

  /** From rest to rest, any path keeps the limits if it is slow enough. */
  private void stretch(Motion motion) {
    shape(motion, 1);
    extents.measure(motion);
    double balanced = problem.balancedStep(problem.effortWeight(), extents.bending());
    double needed = extents.neededStep() * (preferredStep > 0 ? 1.001 : 1.05);
    motion.setStep(Math.max(Problem.MIN_STEP, Math.max(balanced, needed)));
  }

  private boolean canBrake() {
    for (failedJoint = 0; failedJoint < joints; failedJoint++) {
      double limit = problem.limits().acceleration(failedJoint);
      if (!braking.atStart(problem, failedJoint).isPossible(limit)) {
        failure = PlanStatus.START_OVERRUNS_LIMIT;
        return false;
      }
      if (!braking.atGoal(problem, failedJoint).isPossible(limit)) {
        failure = PlanStatus.GOAL_OVERRUNS_LIMIT;
        return false;
      }
    }
    return true;
  }

  private boolean fit(Motion motion, double step) {
    if (!problem.isStepFixed() && !(step >= Problem.MIN_STEP)) {
      return false;
    }
    shape(motion, step);
    anchor.copyFrom(motion);
    for (int j = 0; j < joints; j++) {
      if (inequalities.reach(j, motion, motion) == 0 && !pullInside(motion, j)) {
        failedJoint = j;
        return false;
      }
    }
    return true;
  }

  /** Sets a motion to the cubic plus the detour, cut off at the position limits. */
  private void shape(Motion motion, double step) {
    problem.pinEnds(motion, step);
    cubic.fill(motion);
    double[] points = motion.points();
    for (int j = 0; j < joints; j++) {
      if (problem.isIdle(j)) {
        continue;
      }
      double min = problem.limits().min(j);
      double max = problem.limits().max(j);
      double clearance = CLEARANCE * Math.min(1, max - min);
      for (int k = 2; k < knots - 1; k++) {
        double point = (addsCubic ? points[k * joints + j] : 0) + detour[k * joints + j];
        double low = min + clearance * arch[k];
        double high = max - clearance * arch[k];
        point = point < low ? low : point > high ? high : point;
        if (precedent != null) {
          // What leant on a limit most likely still does.
          double before = precedent.points()[k * joints + j];
          boolean leant = problem.limits().touches(j, before) && min < before && before < max;
          point = leant && Math.abs(point - before) < 0.1 ? before : point;
        }
        points[k * joints + j] = point;
      }
    }
  }

  /** Blends a joint that breaks a limit with a cruise that keeps them all. */
  private boolean pullInside(Motion motion, int joint) {
    for (double share : SHARES) {
      Cruise.Result result = cruise.fill(anchor, joint, share);
      double reach = result == Cruise.Result.FOUND ? inequalities.reach(joint, anchor, motion) : 0;
      if (reach > 0) {
        double blend = Math.min(1, reach) * (preferredStep > 0 ? 0.99 : 0.8);
        double[] points = motion.points();
        for (int at = 2 * joints + joint; at < (knots - 1) * joints; at += joints) {
          points[at] = anchor.points()[at] + blend * (points[at] - anchor.points()[at]);
        }
        return true;
      }
      failure =
          result == Cruise.Result.OUT_OF_REACH
              ? PlanStatus.DURATION_TOO_SHORT
              : PlanStatus.TOO_FEW_KNOTS;
    }
    return false;
  }
}

package dev.kinegen.runtime.internal.solver;

import java.util.List;

/**
 * A primal-dual interior-point method on the control points and the step. Every iterate keeps all
 * limits, and nothing is allocated.
 */
public final class InteriorPointSolver implements Solver {
  /** Besides one for each knot, since knots may leave a wall one at a time. */
  private static final int MAX_ITERATIONS = 500;

  /** The share of the objective that may be left to gain. */
  private static final double PRECISION = 1e-5;

  /** A floor's cost keeps a margin that outweighs any finer precision. */
  private static final double FLOOR_PRECISION = 1e-4;

  /** From this iteration on, softened costs only harden, which rules out cycles. */
  private static final int HARDEN_FROM = 25;

  /** From this iteration on, the barrier only fades, for the same reason. */
  private static final int FADE_FROM = 100;

  /** The solver gives up after so many moves in a row that are shorter than {@link #CREEP}. */
  private static final int MAX_CREEPS = 5;

  private static final double CREEP = 1e-4;

  /** Without an effort weight, effort still breaks ties, at this share of the time's cost. */
  private static final double TIE_BREAK = 1e-7;

  /** What is added to a matrix that rounding keeps from being definite, as a share of its size. */
  private static final double[] DAMPINGS = {1e-14, 1e-11, 1e-8};

  private final Problem problem;
  private final double precision;
  private final NewtonSystem system;
  private final Barrier barrier;
  private final PathCosts costs;
  private final LineSearch search;
  private final Motion best;
  private double bestObjective;
  private double effortWeight;

  /** Whether the direction is found without the costs' negative curvature. */
  private boolean convexified;

  /** The rate at which the merit function falls along the direction. */
  private double descent;

  /** The last move, as a share of the direction. */
  private double length;

  public InteriorPointSolver(Problem problem) {
    this(problem, List.of(), 0, PRECISION);
  }

  /** Makes a solver that also pays for m below a floor. */
  public InteriorPointSolver(Problem problem, FloorTerm floor) {
    this(problem, List.of(floor), floor.sitesPerSegment(), FLOOR_PRECISION);
  }

  private InteriorPointSolver(
      Problem problem, List<CostTerm> extras, int sitesPerSegment, double precision) {
    this.problem = problem;
    this.precision = precision;
    system = new NewtonSystem(problem, sitesPerSegment);
    barrier = new Barrier(problem);
    costs = new PathCosts(problem, extras);
    search = new LineSearch(problem, barrier, costs);
    best = problem.newMotion();
  }

  @Override
  public Outcome solve(Motion motion, Budget budget) {
    effortWeight = problem.effortWeight() > 0 ? problem.effortWeight() : tieBreak(motion);
    system.begin();
    barrier.begin(motion, problem.precedent(motion));
    search.begin(motion, effortWeight);
    best.copyFrom(motion);
    bestObjective = search.objective() + costs.excess();
    convexified = false;
    descent = 0;
    Outcome outcome = Double.isFinite(bestObjective) ? iterate(motion, budget) : Outcome.STALLED;
    if (outcome != Outcome.CONVERGED) {
      motion.copyFrom(best);
    }
    return outcome;
  }

  private Outcome iterate(Motion motion, Budget budget) {
    int creeps = 0;
    for (int i = 0; i < MAX_ITERATIONS + problem.knots(); i++) {
      if (budget.isSpent()) {
        return Outcome.BUDGET_SPENT;
      }
      budget.countIteration();
      if (advance(motion, i)) {
        return Outcome.CONVERGED;
      }
      creeps = length < CREEP && !barrier.wantsMore() ? creeps + 1 : 0;
      if (creeps > (length == 0 ? 0 : MAX_CREEPS)) {
        return Outcome.STALLED;
      }
    }
    return Outcome.STALLED;
  }

  /** Does one iteration, and returns whether the motion is an optimum. */
  private boolean advance(Motion motion, int iteration) {
    double scale = search.scale();
    double tolerance = precision * scale + 10 * search.noise(motion);
    double whole = Math.max(scale, Math.abs(search.objective()));
    if (barrier.wantsMore()) {
      barrier.grow(motion, 0.1 * Math.max(tolerance, Math.min(descent, whole)));
    }
    direct(motion);
    if (!Double.isFinite(descent)) {
      length = 0;
      return false;
    }
    if (error(descent) <= 0.01 * tolerance) {
      return true;
    }
    length = search.move(motion, system.direction, descent, iteration < HARDEN_FROM);
    // After a full Newton step, what is left to gain is about the error of the model.
    boolean newton = length == 1 && !convexified && !barrier.wantsMore() && system.isExact();
    if (error(newton ? Math.min(descent, search.surprise()) : descent) <= tolerance) {
      return true;
    }
    keepIfBest(motion);
    steerBarrier(newton, tolerance, iteration < FADE_FROM ? Math.min(descent, whole) : 0);
    // The exact Hessian is worth another try only when the iteration has calmed down.
    convexified &= descent > (length < 0.9 ? 1e-3 : 0.1) * scale;
    return false;
  }

  private double error(double leftToGain) {
    return leftToGain + barrier.gap() + Math.abs(costs.excess());
  }

  /** Fades the barrier with the progress, or revives it if the motion is on the move again. */
  private void steerBarrier(boolean newton, double tolerance, double unrest) {
    double gap = barrier.gap();
    double shrink =
        newton ? 0.02 : length > 0.9 || descent < 0.1 * gap ? 0.1 : length > 0.4 ? 0.4 : 1;
    double target = Math.max(shrink * gap, Math.min(0.1, shrink) * descent);
    barrier.setGap(Math.max(Math.min(gap, Math.max(target, 0.1 * tolerance)), 0.01 * unrest));
  }

  private void keepIfBest(Motion motion) {
    double objective = search.objective() + costs.excess();
    if (objective < bestObjective) {
      bestObjective = objective;
      best.copyFrom(motion);
    }
  }

  private double tieBreak(Motion motion) {
    double time =
        problem.timeWeight() > 0 ? problem.timeWeight() * problem.knots() * motion.step() : 1;
    return TIE_BREAK
        * time
        / (NewtonSystem.stiffness(motion.step(), 1) * (motion.bending() + 1e-9));
  }

  /** Computes the direction and the descent, which is NaN if there is no direction. */
  private void direct(Motion motion) {
    system.reset(motion, effortWeight);
    costs.linearise(motion, system);
    barrier.linearise(system, motion.step());
    descent = convexified ? Double.NaN : system.solve(motion.step());
    if (Double.isNaN(descent)) {
      convexified = true;
      system.matrix.convexify();
      descent = system.solve(motion.step());
    }
    for (int i = 0; i < DAMPINGS.length && Double.isNaN(descent); i++) {
      system.matrix.damp(DAMPINGS[i]);
      descent = system.solve(motion.step());
    }
  }
}

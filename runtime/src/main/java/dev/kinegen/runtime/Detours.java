package dev.kinegen.runtime;

import dev.kinegen.runtime.internal.proof.MotionProof;
import dev.kinegen.runtime.internal.route.Route;
import dev.kinegen.runtime.internal.route.RouteSearch;
import dev.kinegen.runtime.internal.solver.Budget;
import dev.kinegen.runtime.internal.solver.FirstGuess;
import dev.kinegen.runtime.internal.solver.FloorTerm;
import dev.kinegen.runtime.internal.solver.InteriorPointSolver;
import dev.kinegen.runtime.internal.solver.Motion;
import dev.kinegen.runtime.internal.solver.Problem;
import dev.kinegen.runtime.internal.solver.Solver;

/**
 * Meets a required manipulability. It bends a motion away from low m, starts again from searched
 * routes where that fails, and accepts only what the proof confirms.
 */
final class Detours {
  /** The share of the requirement that each searched route keeps in turn. */
  private static final double[] LEVELS = {0.5, 0.7, 0.7, 0.85, 0.85, 1};

  /** The weights of the floor's cost that are tried in turn, as multiples of time and effort. */
  private static final double[] WEIGHTS = {3, 100, 1e4};

  private static final double SWERVE = 0.1;

  private final Kernel kernel;
  private final Problem problem;
  private final FirstGuess guess;
  private final Budget budget;
  private final double floor;
  private final MotionProof proof;
  private final FloorTerm term;
  private final Solver solver;
  private final RouteSearch search;
  private final Route route;
  private final Motion trial;
  private final Motion best;
  private PlanStatus status = PlanStatus.NOT_PLANNED;
  private double bestObjective;
  private double bound;
  private double lastBound;
  private boolean bentAny;

  Detours(Kernel kernel, Problem problem, FirstGuess guess, Budget budget, double floor) {
    this.kernel = kernel;
    this.problem = problem;
    this.guess = guess;
    this.budget = budget;
    this.floor = floor;
    proof = new MotionProof(kernel);
    term = new FloorTerm(problem);
    solver = new InteriorPointSolver(problem, term);
    search = new RouteSearch(kernel, problem, proof);
    route = search.newRoute();
    trial = problem.newMotion();
    best = problem.newMotion();
  }

  /** Begins a request. Fails the plan and returns false if its ends rule the requirement out. */
  boolean begin(PlanRequest request, Plan plan) {
    status = PlanStatus.MIN_MANIPULABILITY_NOT_MET;
    bestObjective = Double.POSITIVE_INFINITY;
    bound = 0;
    bentAny = false;
    double atStart = kernel.manipulability(request.start);
    double atGoal = kernel.manipulability(request.goal);
    if (atStart < floor) {
      plan.fail(PlanStatus.START_BELOW_MIN_MANIPULABILITY, 0, atStart);
      return false;
    }
    if (atGoal < floor) {
      plan.fail(PlanStatus.GOAL_BELOW_MIN_MANIPULABILITY, 0, atGoal);
      return false;
    }
    int condition = proof.separatingCondition(request.start, request.goal);
    if (condition >= 0) {
      plan.fail(PlanStatus.ENDS_ON_OPPOSITE_SIDES, condition, 0);
    }
    return condition < 0;
  }

  /** Returns the bound on m of the motion that was kept, or else the highest of any. */
  double bound() {
    return bound;
  }

  /** Returns whether a motion is proven to meet the requirement, and keeps it if it is the best. */
  boolean offer(Motion motion, PlanStatus outcome) {
    if (!problem.isStandstill() && !problem.admits(motion)) {
      return false;
    }
    double proven = proof.minManipulability(motion.points(), motion.knots(), floor);
    lastBound = proven;
    if (proven < floor) {
      bound = Math.max(bound, proven);
      return false;
    }
    double objective = problem.objective(motion);
    if (outcome == PlanStatus.SOLVED || !status.hasMotion() || objective < bestObjective) {
      best.copyFrom(motion);
      bestObjective = objective;
      status = outcome;
      bound = proven;
    }
    return true;
  }

  /** Bends a motion that keeps the limits. Returns whether that led to an optimum. */
  boolean bend(Motion motion) {
    if (!term.allows(motion)) {
      return false;
    }
    bentAny = true;
    trial.copyFrom(motion);
    offer(trial, PlanStatus.NOT_CONVERGED);
    for (double weight : WEIGHTS) {
      double before = lastBound;
      term.setWeight(weight);
      boolean met = offer(trial, Planner.statusOf(solver.solve(trial, budget)));
      // A dip that does not yield is a pass between singular sets, which no weight raises.
      boolean stuck = lastBound < 0.5 * floor || (weight > WEIGHTS[0] && lastBound < 1.05 * before);
      if (met || stuck || budget.isSpent()) {
        break;
      }
    }
    return status == PlanStatus.SOLVED;
  }

  /**
   * Tries searched routes, until there is a motion. One that is no optimum gets a second chance.
   */
  void reroute() {
    // Ends in round numbers often put the direct motion exactly through a singular set.
    if (!bentAny && guess.aside(trial, SWERVE) && bend(trial)) {
      return;
    }
    for (int seed = 0; seed < LEVELS.length; seed++) {
      if (status.hasMotion() && (seed > 0 || budget.isSpent())) {
        return;
      }
      // A route only has to find the right pass, which must be higher than any found so far.
      double level = Math.min(floor, Math.max(floor * LEVELS[seed], 1.03 * bound));
      if (!search.find(level, seed, budget, route)) {
        return;
      }
      route.trace(trial);
      if (guess.along(trial, trial) && bend(trial)) {
        return;
      }
      if (route.traceExactly(trial) && guess.along(trial, trial) && bend(trial)) {
        return;
      }
    }
  }

  /** Returns the request's status, and writes the best motion if there is one. */
  PlanStatus finish(Motion motion) {
    if (status.hasMotion()) {
      motion.copyFrom(best);
    }
    return status == PlanStatus.NOT_CONVERGED && budget.isSpent()
        ? PlanStatus.BUDGET_REACHED
        : status;
  }
}

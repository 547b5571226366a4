package dev.kinegen.runtime;

import dev.kinegen.runtime.internal.ipopt.IpoptSolver;
import dev.kinegen.runtime.internal.solver.Budget;
import dev.kinegen.runtime.internal.solver.FirstGuess;
import dev.kinegen.runtime.internal.solver.InteriorPointSolver;
import dev.kinegen.runtime.internal.solver.Motion;
import dev.kinegen.runtime.internal.solver.Problem;
import dev.kinegen.runtime.internal.solver.Solver;

/**
 * Plans joint motions that keep an arm's limits at every instant.
 *
 * <pre>{@code
 * Planner planner = new Planner(new Panda());
 * Plan plan = planner.plan(start, goal);
 * if (plan.hasMotion()) {
 *   plan.trajectory().sample(0.5, position, velocity, acceleration);
 * }
 * }</pre>
 *
 * <p>An invalid argument throws {@link IllegalArgumentException}. A valid request that cannot be
 * met gives a plan whose {@link Plan#status()} names the cause. A result depends on no earlier call
 * unless the request asks for a warm start. A planner serves one thread at a time.
 */
public final class Planner {
  private final PlannerSettings settings;
  private final Problem problem;
  private final FirstGuess guess;
  private final Solver solver;
  private final Inspector inspector;
  private final Budget budget = new Budget();
  private final Motion motion;
  private final Motion fallback;

  /** Makes a planner with the default settings. */
  public Planner(Kernel kernel) {
    this(kernel, PlannerSettings.defaults());
  }

  /** Makes a planner. It works on copies of the kernel, which stays free for other use. */
  public Planner(Kernel kernel, PlannerSettings settings) {
    this.settings = settings;
    problem = new Problem(kernel.copy(), settings);
    guess = new FirstGuess(problem);
    solver =
        settings.solver() == SolverChoice.IPOPT
            ? new IpoptSolver(problem)
            : new InteriorPointSolver(problem);
    inspector = new Inspector(kernel);
    motion = problem.newMotion();
    fallback = problem.newMotion();
  }

  /** Returns the settings. */
  public PlannerSettings settings() {
    return settings;
  }

  /** Returns a request without a start or a goal, for any planner of this arm. */
  public PlanRequest newRequest() {
    return new PlanRequest(problem.limits());
  }

  /** Returns an empty plan for this planner to fill. */
  public Plan newPlan() {
    return new Plan(problem.limits(), problem.knots(), inspector);
  }

  /** Plans from rest to rest, and returns a new plan. */
  public Plan plan(double[] start, double[] goal) {
    return plan(newRequest().from(start).to(goal));
  }

  /** Returns a new plan for a request. */
  public Plan plan(PlanRequest request) {
    return plan(request, newPlan());
  }

  /** Fills a plan from {@link #newPlan()} and returns it. The built-in solver allocates nothing. */
  public Plan plan(PlanRequest request, Plan plan) {
    check(request, plan);
    budget.start(request.maxIterations, request.maxNanos);
    problem.setStart(request.start, request.startVelocity);
    problem.setGoal(request.goal, request.goalVelocity);
    problem.setDuration(request.duration);
    boolean feasible = guess(request);
    plan.fail(feasible ? PlanStatus.NOT_PLANNED : guess.failure(), guess.failedJoint(), 0);
    if (feasible) {
      PlanStatus status = problem.isStandstill() ? stay() : optimise();
      plan.motion.copyFrom(motion);
      plan.succeed(status, request, problem.objective(motion), Double.NaN);
    }
    plan.setIterations(budget.iterations());
    return plan;
  }

  private void check(PlanRequest request, Plan plan) {
    if (!request.limits.sameAs(problem.limits())) {
      throw new IllegalArgumentException("the request was made for another arm");
    }
    if (plan.inspector != inspector) {
      throw new IllegalArgumentException("the plan to fill was made by another planner");
    }
    if (!request.hasStart || !request.hasGoal) {
      throw new IllegalArgumentException("the request needs a start and a goal");
    }
    if (settings.timeWeight() == 0 && request.duration == 0) {
      throw new IllegalArgumentException(
          "with a time weight of 0 a slower motion is always better; fix the duration");
    }
  }

  private boolean guess(PlanRequest request) {
    Plan previous = request.previous;
    if (previous == null || !previous.hasMotion() || request.elapsed >= previous.duration()) {
      return guess.direct(motion);
    }
    motion.resample(previous.motion, request.elapsed);
    return guess.like(motion, motion) || guess.direct(motion);
  }

  private PlanStatus stay() {
    problem.stay(motion);
    return PlanStatus.SOLVED;
  }

  private PlanStatus optimise() {
    fallback.copyFrom(motion);
    Solver.Outcome outcome = solver.solve(motion, budget);
    boolean valid = problem.admits(motion);
    if (!valid) {
      motion.copyFrom(fallback);
    }
    return switch (outcome) {
      case CONVERGED -> valid ? PlanStatus.SOLVED : PlanStatus.NOT_CONVERGED;
      case BUDGET_SPENT -> PlanStatus.BUDGET_REACHED;
      case STALLED -> PlanStatus.NOT_CONVERGED;
    };
  }
}

package dev.kinegen.runtime;

import dev.kinegen.runtime.internal.ipopt.IpoptSolver;
import dev.kinegen.runtime.internal.solver.Budget;
import dev.kinegen.runtime.internal.solver.FirstGuess;
import dev.kinegen.runtime.internal.solver.InteriorPointSolver;
import dev.kinegen.runtime.internal.solver.Motion;
import dev.kinegen.runtime.internal.solver.Problem;
import dev.kinegen.runtime.internal.solver.Solver;
import org.jspecify.annotations.Nullable;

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
  private final @Nullable Detours detours;
  private final Motion first;
  private final Motion precedent;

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
    double floor = settings.minManipulability();
    detours = floor > 0 ? new Detours(kernel.copy(), problem, guess, budget, floor) : null;
    first = problem.newMotion();
    precedent = problem.newMotion();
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
    boolean warm = recall(request);
    boolean wasBent = warm && request.previous != null && request.previous.bent;
    plan.reset();
    if (detours == null || detours.begin(request, plan)) {
      if (guess(request, warm)) {
        solve(request, plan, wasBent);
      } else {
        plan.fail(guess.failure(), guess.failedJoint(), 0);
      }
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

  /** Copies the warm start, before its plan may be overwritten. Returns false if there is none. */
  private boolean recall(PlanRequest request) {
    Plan previous = request.previous;
    if (previous == null || !previous.hasMotion() || request.elapsed >= previous.duration()) {
      return false;
    }
    precedent.resample(previous.motion, request.elapsed);
    return true;
  }

  private boolean guess(PlanRequest request, boolean warm) {
    boolean similar = warm && guess.like(precedent, first);
    // The forces on the knots carry over only if the knots are the same.
    problem.setPrecedent(similar && request.elapsed == 0 ? precedent : null);
    return similar || guess.direct(first);
  }

  private void solve(PlanRequest request, Plan plan, boolean wasBent) {
    PlanStatus status = detours == null ? optimise(plan.motion) : optimise(detours, plan, wasBent);
    double bound = detours == null ? Double.NaN : detours.bound();
    if (!status.hasMotion()) {
      plan.fail(status, 0, bound);
      return;
    }
    double objective = problem.objective(plan.motion);
    if (Double.isFinite(objective)) {
      plan.succeed(status, request, objective, bound);
    } else {
      plan.fail(PlanStatus.COST_NOT_FINITE, 0, 0);
    }
  }

  /** Improves the first guess, without regard to a required manipulability. */
  private PlanStatus optimise(Motion motion) {
    if (problem.isStandstill()) {
      problem.stay(motion);
      return PlanStatus.SOLVED;
    }
    motion.copyFrom(first);
    PlanStatus status = statusOf(solver.solve(motion, budget));
    if (problem.admits(motion)) {
      return status;
    }
    motion.copyFrom(first);
    return status == PlanStatus.SOLVED ? PlanStatus.NOT_CONVERGED : status;
  }

  private PlanStatus optimise(Detours requirement, Plan plan, boolean wasBent) {
    // A warm start that needed a detour would only lose it in a solve without the requirement.
    plan.bent = wasBent && !problem.isStandstill() && requirement.bend(first);
    if (!plan.bent && !requirement.offer(plan.motion, optimise(plan.motion))) {
      plan.bent = true;
      problem.setPrecedent(null);
      if (!problem.isStandstill() && !requirement.bend(plan.motion) && !requirement.bend(first)) {
        requirement.reroute();
      }
    }
    return requirement.finish(plan.motion);
  }

  static PlanStatus statusOf(Solver.Outcome outcome) {
    return switch (outcome) {
      case CONVERGED -> PlanStatus.SOLVED;
      case BUDGET_SPENT -> PlanStatus.BUDGET_REACHED;
      case STALLED -> PlanStatus.NOT_CONVERGED;
    };
  }
}

package dev.kinegen.runtime.internal.solver;

/** An optimiser for one {@link Problem}, which it is given when it is made. */
public interface Solver {
  /** Why a solver stopped. */
  enum Outcome {
    CONVERGED,
    BUDGET_SPENT,
    STALLED
  }

  /**
   * Improves a motion in place, for the problem's current ends and bounds.
   *
   * <p>The motion arrives strictly within the limits. The planner checks what comes back with
   * {@link Problem#admits}, and falls back on the motion that it sent. A solver counts each
   * iteration in the budget, and lets an exception from the cost pass.
   */
  Outcome solve(Motion motion, Budget budget);
}

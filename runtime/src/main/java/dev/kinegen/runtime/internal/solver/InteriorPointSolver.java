package dev.kinegen.runtime.internal.solver;

/**
 * A primal-dual interior-point method on the control points and the step. Every iterate keeps all
 * limits, and nothing is allocated.
 */
public final class InteriorPointSolver implements Solver {
  private static final int MAX_ITERATIONS = 500;

  /** The share of the objective that may be left to gain. */
  private static final double TOLERANCE = 1e-6;

  /** Without an effort weight, effort still breaks ties, at this share of the time's cost. */
  private static final double TIE_BREAK = 1e-7;

  private final Problem problem;
  private final NewtonSystem system;
  private final Barrier barrier;
  private final KnotModel knots;
  private final LineSearch search;
  private double effortWeight;

  public InteriorPointSolver(Problem problem) {
    this.problem = problem;
    system = new NewtonSystem(problem);
    barrier = new Barrier(problem);
    knots = new KnotModel(problem);
    search = new LineSearch(problem, barrier, knots);
  }

  @Override
  public Outcome solve(Motion motion, Budget budget) {
    effortWeight = problem.effortWeight() > 0 ? problem.effortWeight() : tieBreak(motion);
    system.begin();
    barrier.begin();
    search.begin(motion, effortWeight);
    double descent = 0;
    for (int i = 0; i < MAX_ITERATIONS; i++) {
      if (budget.isSpent()) {
        return Outcome.BUDGET_SPENT;
      }
      budget.countIteration();
      double scale = Math.abs(search.objective()) + 1e-12;
      double tolerance = TOLERANCE * scale;
      if (barrier.wantsMore()) {
        barrier.grow(motion, Math.max(0.1 * tolerance, 0.1 * Math.min(descent, scale)));
      }
      descent = direct(motion);
      if (!Double.isFinite(descent)) {
        return Outcome.STALLED;
      }
      double gap = barrier.size() * barrier.weight;
      if (descent + gap <= 1e-3 * tolerance) {
        return Outcome.CONVERGED;
      }
      double length = search.move(motion, system.direction, descent);
      if (descent + gap <= tolerance) {
        return Outcome.CONVERGED;
      }
      if (length == 0 && !barrier.wantsMore()) {
        return Outcome.STALLED;
      }
      double shrink = length > 0.9 ? 0.1 : length > 0.4 ? 0.4 : 1;
      double target = Math.max(0.1 * tolerance, Math.max(shrink * gap, 0.1 * descent));
      barrier.weight *= gap > target ? target / gap : 1;
    }
    return Outcome.STALLED;
  }

  private double tieBreak(Motion motion) {
    double time =
        problem.timeWeight() > 0 ? problem.timeWeight() * problem.knots() * motion.step() : 1;
    return TIE_BREAK
        * time
        / (NewtonSystem.stiffness(motion.step(), 1) * (motion.bending() + 1e-9));
  }

  /** Computes the Newton direction, and returns the rate of descent along it, or NaN. */
  private double direct(Motion motion) {
    system.reset(motion, effortWeight);
    knots.addGradient(system.gradient);
    barrier.addVectors(system, motion.step());
    double stiffness = NewtonSystem.stiffness(motion.step(), effortWeight);
    for (JointGroup group : system.groups) {
      if (!factorise(group, stiffness, 0) && !factorise(group, stiffness, 1.001)) {
        return Double.NaN;
      }
    }
    return system.solve(motion.step());
  }

  private boolean factorise(JointGroup group, double stiffness, double removed) {
    group.reset(stiffness);
    barrier.addHessian(system, group);
    knots.addHessian(group, removed);
    return group.factorise();
  }
}

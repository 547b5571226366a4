package dev.kinegen.runtime.internal.solver;

/**
 * Estimates the best step between moving ends from the effort of a cubic in continuous time. There
 * can be two minima: passing straight through, and taking a run-up.
 */
final class StepEstimate {
  private static final double RATIO = 1.25;
  private static final double LONGEST_STEP = 1e4;

  private final Problem problem;
  private double distances;
  private double alignment;
  private double velocities;

  StepEstimate(Problem problem) {
    this.problem = problem;
  }

  /** Returns the step of least time and effort that the velocity limits do not rule out. */
  double best() {
    double best = smoothest();
    double shortest = Problem.MIN_STEP;
    for (int j = 0; j < problem.joints(); j++) {
      double distance = Math.abs(problem.goal(j) - problem.start(j));
      shortest =
          Math.max(shortest, distance / problem.limits().velocity(j) / (problem.knots() - 1));
    }
    best = Math.max(best, shortest);
    double least = objective(best);
    for (double step = shortest;
        problem.timeWeight() * problem.knots() * step < least && step < LONGEST_STEP;
        step *= RATIO) {
      if (objective(step) < least) {
        least = objective(step);
        best = step;
      }
    }
    return best;
  }

  /** Returns the step at which the end velocities carry the joints closest to the goal. */
  double smoothest() {
    distances = 0;
    alignment = 0;
    velocities = 0;
    for (int j = 0; j < problem.joints(); j++) {
      double distance = problem.goal(j) - problem.start(j);
      double from = problem.startVelocity(j);
      double to = problem.goalVelocity(j);
      distances += 12 * distance * distance;
      alignment += 12 * distance * (from + to);
      velocities += 4 * (from * from + from * to + to * to);
    }
    return alignment > 0 ? 2 * distances / alignment / (problem.knots() - 1) : 0;
  }

  private double objective(double step) {
    double time = step * (problem.knots() - 1);
    double integral = ((distances / time - alignment) / time + velocities) / time;
    return problem.timeWeight() * problem.knots() * step + problem.effortWeight() * integral / step;
  }
}

package dev.kinegen.runtime.internal.solver;

/**
 * One joint at one end of a motion, seen with time running from that end inward, so that start and
 * goal are treated alike. A joint that heads for a position limit has to brake before it.
 */
final class Braking {
  private double position;
  private double velocity;
  private double gap;

  Braking atStart(Problem problem, int joint) {
    return set(problem.limits(), joint, problem.start(joint), problem.startVelocity(joint));
  }

  Braking atGoal(Problem problem, int joint) {
    return set(problem.limits(), joint, problem.goal(joint), -problem.goalVelocity(joint));
  }

  private Braking set(JointLimits limits, int joint, double position, double velocity) {
    this.position = position;
    this.velocity = velocity;
    gap = velocity > 0 ? limits.max(joint) - position : position - limits.min(joint);
    return this;
  }

  boolean isNeeded() {
    return velocity != 0 && gap < Double.POSITIVE_INFINITY;
  }

  /** Returns whether an acceleration limit lets the joint stop in time. */
  boolean isPossible(double limit) {
    return !isNeeded() || (gap > 0 && deceleration() <= limit);
  }

  double position() {
    return position;
  }

  /** Returns 1 when the joint heads for its upper limit, and -1 for its lower one. */
  double side() {
    return Math.signum(velocity);
  }

  double speed() {
    return Math.abs(velocity);
  }

  /** Returns the deceleration that stops the joint exactly on the limit. */
  double deceleration() {
    return isNeeded() ? velocity * velocity / (2 * gap) : 0;
  }

  /**
   * Returns the step below which the end segment is too short to need braking. The third control
   * point may lie 1.5 v h - deceleration h^2 from the end, and that parabola peaks here.
   */
  double harmlessStep() {
    return 1.5 * gap / speed();
  }

  /** Returns the highest speed toward the limit that the next knot may have. */
  double nextSpeed(double step) {
    double capped = Math.max(step, harmlessStep());
    double reach = Math.min(gap, (1.5 * speed() - deceleration() * capped) * capped);
    return reach / step - 0.5 * speed();
  }
}

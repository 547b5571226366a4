package dev.kinegen.runtime.internal.solver;

/**
 * A part of the objective that depends on the path. The solver may see it softened, which a term
 * undoes as the iterations go on. Costs at the two ends cannot change, and are left out.
 */
interface CostTerm {
  /**
   * Prepares for a solve, and accepts its first motion. The scale is that motion's time and effort.
   * A warm start has the earlier motion as its precedent; a cold one has the motion itself.
   */
  default double begin(Motion motion, Motion precedent, double scale) {
    return value(motion);
  }

  /** Returns the softened value for a trial. */
  double value(Motion trial);

  /** Accepts the last trial, made with a share of the Newton step. Returns the value's change. */
  default double accept(double length, boolean mayRelax) {
    return 0;
  }

  /** Returns the true value of the accepted motion less the softened one. */
  default double excess() {
    return 0;
  }

  /** Adds the derivatives at the accepted motion. */
  void linearise(Motion motion, NewtonSystem system);
}

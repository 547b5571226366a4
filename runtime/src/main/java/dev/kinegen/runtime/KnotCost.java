package dev.kinegen.runtime;

/**
 * A smooth cost on the joint positions, which a plan pays at every knot.
 *
 * <p>It must not change {@code q}. It may return infinity to forbid a configuration, but must be
 * finite at the knots of the direct motion, where the search begins. An exception that it throws
 * reaches the caller of {@link Planner#plan}, and leaves the planner usable.
 */
public interface KnotCost {
  /** Returns the cost. */
  double value(double[] q);

  /**
   * Returns the cost and writes its derivatives: n entries of the gradient, and n * n of the
   * Hessian, row-major with both triangles. Both arrays arrive filled with zeros.
   */
  double value(double[] q, double[] gradient, double[] hessian);

  /**
   * Returns false if an entry of the Hessian is zero for every q. Joints that no cost couples are
   * solved apart, which is faster.
   */
  default boolean inHessian(int row, int column) {
    return true;
  }
}

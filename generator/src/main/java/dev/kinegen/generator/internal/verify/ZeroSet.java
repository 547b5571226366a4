package dev.kinegen.generator.internal.verify;

import org.ejml.data.DMatrixRMaj;

/** A set of configurations, given as the zeros of a function that {@link Descent} can follow. */
interface ZeroSet {
  /** The gradient and Hessian of a sum of squares, in the joints' units. */
  record Model(DMatrixRMaj gradient, DMatrixRMaj hessian) {}

  /** Returns 0 on the set, and about 1 at a typical configuration. */
  double residual(double[] q);

  /** Returns the residual below which a configuration is on the set, as far as rounding tells. */
  double resolution();

  /** Returns the model of {@link #merit} around a configuration. */
  Model model(double[] q);

  /** Returns a sum of squares that is 0 on the set. */
  double merit(double[] q);
}

package dev.kinegen.runtime.internal.ipopt;

/** A function of the variables that stays between two bounds. It is linear once t_F is given. */
interface Constraint {
  double lower();

  double upper();

  double value(double[] x);

  /** Adds the same entries, in the same order, for every x. */
  void addGradient(double[] x, int row, Triplets jacobian);

  /** Adds to the Hessian's column of t_F, outside which a constraint has no curvature. */
  void addCurvature(double[] x, double multiplier, double[] column);
}

package dev.kinegen.runtime;

/**
 * The kinematics of one serial arm with n joints, as the generator emits them.
 *
 * <p><b>Units and layout.</b> All values are in metres, radians and seconds. Joints and conditions
 * count from 0. The caller owns every array, and matrices are row-major. A gradient has n entries;
 * a Hessian has n * n, with both triangles. A call overwrites every entry of its outputs, allocates
 * nothing, and does not depend on earlier calls. Outputs must not be the array {@code q}.
 *
 * <p><b>Threads.</b> An instance may hold scratch space, so it serves one thread at a time. Give
 * each thread its own {@link #copy()}.
 *
 * <p><b>Manipulability</b> m multiplies all singular values of the base Jacobian, cut to the task's
 * rows. It has no derivative where it is 0: there the gradient and Hessian of m, and of the cost
 * made from it, are returned as zeros.
 */
public interface Kernel {
  /** Returns the robot's name. */
  String name();

  /** Returns n, the number of joints. */
  int joints();

  /** Returns whether a joint slides rather than turns. */
  boolean isPrismatic(int joint);

  /** Returns a joint's lower limit, or negative infinity. */
  double minPosition(int joint);

  /** Returns a joint's upper limit, or infinity. */
  double maxPosition(int joint);

  /** Returns the limit on a joint's speed, or infinity. */
  double maxVelocity(int joint);

  /** Returns the limit on the magnitude of a joint's acceleration, or infinity. */
  double maxAcceleration(int joint);

  /** Returns an instance for use on another thread. Any thread may call this method. */
  Kernel copy();

  /** Writes the 4 x 4 transform from the end-effector frame to the base frame. */
  void pose(double[] q, double[] pose);

  /**
   * Writes the 6 x n Jacobian at the end-effector's origin, in the end-effector's axes, with the
   * rows vx, vy, vz, wx, wy, wz.
   */
  void jacobian(double[] q, double[] jacobian);

  /** Writes the 6 x n Jacobian at the end-effector's origin, in base axes, linear rows first. */
  void baseJacobian(double[] q, double[] jacobian);

  /** Does the work of {@link #pose} and {@link #jacobian} in one pass. */
  void poseAndJacobian(double[] q, double[] pose, double[] jacobian);

  /** Returns m. */
  double manipulability(double[] q);

  /** Returns m and writes its derivatives. */
  double manipulability(double[] q, double[] gradient, double[] hessian);

  /** Returns m^2, which is smooth everywhere and never negative. */
  double squaredManipulability(double[] q);

  /** Returns m^2 and writes its derivatives. */
  double squaredManipulability(double[] q, double[] gradient, double[] hessian);

  /** Returns the number of singular conditions. m is 0 exactly where one of them holds. */
  int conditions();

  /** Returns a condition's name, which is unique within the arm. */
  String conditionName(int condition);

  /** Returns how many equations a condition has. */
  int equationCount(int condition);

  /** Returns whether a condition is one equation that changes sign across its zero set. */
  boolean isSurface(int condition);

  /** Returns whether a condition's equations depend on a joint. */
  boolean involves(int condition, int joint);

  /**
   * Writes the {@link #equationCount} values that are all zero where a condition holds. Each is
   * scaled to be about the joint distance to its zero set.
   */
  void equations(int condition, double[] q, double[] values);

  /** Returns psi, the sum of the squares of a condition's {@link #equations}. */
  double psi(int condition, double[] q);

  /** Returns psi and writes its derivatives. */
  double psi(int condition, double[] q, double[] gradient, double[] hessian);

  /** Returns weight / (m + epsilon). */
  double manipulabilityCost(double[] q, double weight, double epsilon);

  /** Returns weight / (m + epsilon) and writes its derivatives. */
  double manipulabilityCost(
      double[] q, double weight, double epsilon, double[] gradient, double[] hessian);

  /**
   * Returns weight times the sum over the conditions of exp(eta1 - eta2 psi). An exponential below
   * e^-600 counts as 0.
   */
  double potential(double[] q, double weight, double eta1, double eta2);

  /**
   * Returns the potential and writes its derivatives. Those of a term that is under 1e-20 of the
   * sum may be left out.
   */
  double potential(
      double[] q, double weight, double eta1, double eta2, double[] gradient, double[] hessian);

  /** Returns false if an entry of the Hessians of m, m^2 and their cost is zero for every q. */
  boolean inManipulabilityHessian(int row, int column);

  /** Returns false if an entry of the potential's Hessian is zero for every q. */
  boolean inPotentialHessian(int row, int column);

  /**
   * Returns a bound on the degree of m^2 in one joint: as a trigonometric polynomial for a revolute
   * joint, as a polynomial for a prismatic one. Proofs about a whole motion rest on it.
   */
  int squaredManipulabilityDegree(int joint);

  /**
   * Returns a proven upper bound on m^2 over all angles, and all prismatic positions of magnitude
   * at most {@code travel}. Joint limits play no part.
   */
  double squaredManipulabilityBound(double travel);
}

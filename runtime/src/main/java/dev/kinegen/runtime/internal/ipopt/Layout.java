package dev.kinegen.runtime.internal.ipopt;

/** The order of the variables: t_F, each knot's position and velocity, then the accelerations. */
record Layout(int joints, int knots) {
  static final int FINAL_TIME = 0;

  int size() {
    return 1 + 3 * joints * knots;
  }

  int position(int knot, int joint) {
    return 1 + 2 * joints * knot + joint;
  }

  int velocity(int knot, int joint) {
    return position(knot, joint) + joints;
  }

  int acceleration(int knot, int joint) {
    return 1 + joints * (2 * knots + knot) + joint;
  }

  /** Returns h, the time between two knots. */
  double step(double[] x) {
    return x[FINAL_TIME] / knots;
  }
}

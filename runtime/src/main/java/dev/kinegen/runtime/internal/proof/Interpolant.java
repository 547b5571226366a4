package dev.kinegen.runtime.internal.proof;

import java.util.function.ToDoubleFunction;

/**
 * The polynomial through a function's values at the Chebyshev-Lobatto nodes of a piece of an arc.
 * Its Bernstein coefficients enclose it, and {@link #remainder} bounds how far the function strays
 * from it.
 */
final class Interpolant {
  /** Even, so that the piece's middle is a node and serves as an end of both halves. */
  private static final int DEGREE = 6;

  /** Bounds the factor by which errors in the values carry over into the polynomial. */
  static final double LEBESGUE_CONSTANT = 2.2;

  /** Bounds the rounding of the change of basis, as a share of the largest value. */
  static final double BASIS_ROUNDING = 1e-12;

  /** Bounds the product of the distances to the nodes, on a piece from -1 to 1. */
  private static final double NODE_PRODUCT = Math.scalb(1.0, 1 - DEGREE);

  private static final double[] NODES = lobattoNodes();
  private static final double[][] TO_BERNSTEIN = lagrangeInBernsteinBasis();

  private final Arc arc;
  private final ToDoubleFunction<double[]> function;
  private final double[] q;
  private final double[] values = new double[DEGREE + 1];
  private double from;
  private double to;
  private double lower;
  private double upper;
  private int lowestNode;

  Interpolant(Arc arc, int joints, ToDoubleFunction<double[]> function) {
    this.arc = arc;
    this.function = function;
    q = new double[joints];
  }

  /** Returns the function's value at an instant of the arc. */
  double evaluate(double t) {
    arc.position(t, q);
    return function.applyAsDouble(q);
  }

  /** Fits the piece between two instants, at which the function's values are known. */
  void fit(double from, double to, double first, double last) {
    this.from = from;
    this.to = to;
    values[0] = first;
    values[DEGREE] = last;
    lowestNode = first <= last ? 0 : DEGREE;
    for (int node = 1; node < DEGREE; node++) {
      values[node] = evaluate(instant(node));
      if (values[node] < values[lowestNode]) {
        lowestNode = node;
      }
    }
    lower = Math.min(first, last);
    upper = Math.max(first, last);
    for (int index = 1; index < DEGREE; index++) {
      double[] weights = TO_BERNSTEIN[index];
      double coefficient = 0;
      for (int node = 0; node <= DEGREE; node++) {
        coefficient += weights[node] * values[node];
      }
      lower = Math.min(lower, coefficient);
      upper = Math.max(upper, coefficient);
    }
  }

  double lower() {
    return lower;
  }

  double upper() {
    return upper;
  }

  double middleValue() {
    return values[DEGREE / 2];
  }

  double lowestValue() {
    return values[lowestNode];
  }

  double lowestInstant() {
    return instant(lowestNode);
  }

  /**
   * Returns a bound on the interpolation error for a function of magnitude at most 1, whose
   * derivatives grow by the given rates. Its Taylor coefficients along the arc are then at most
   * those of exp(speed x + acceleration x^2 / 2), and the error is the first one left out.
   */
  double remainder(double[] rates) {
    double halfWidth = 0.5 * (to - from);
    double speed = halfWidth * arc.speed(from, to, rates);
    double acceleration = halfWidth * halfWidth * arc.acceleration(rates);
    double previous = 1;
    double derivative = speed;
    double factorial = 1;
    for (int order = 1; order <= DEGREE; order++) {
      double next = speed * derivative + order * acceleration * previous;
      previous = derivative;
      derivative = next;
      factorial *= order + 1;
    }
    return NODE_PRODUCT * derivative / factorial;
  }

  private double instant(int node) {
    return from + (to - from) * NODES[node];
  }

  private static double[] lobattoNodes() {
    double[] nodes = new double[DEGREE + 1];
    for (int node = 0; node <= DEGREE; node++) {
      nodes[node] = 0.5 + 0.5 * StrictMath.sin(Math.PI * (2 * node - DEGREE) / (2 * DEGREE));
    }
    return nodes;
  }

  /** Column i holds the Bernstein coefficients of the polynomial that is 1 at node i alone. */
  private static double[][] lagrangeInBernsteinBasis() {
    double[][] matrix = new double[DEGREE + 1][DEGREE + 1];
    for (int node = 0; node <= DEGREE; node++) {
      double[] product = {1};
      for (int other = 0; other <= DEGREE; other++) {
        if (other != node) {
          double gap = NODES[node] - NODES[other];
          product = timesLine(product, -NODES[other] / gap, (1 - NODES[other]) / gap);
        }
      }
      for (int index = 0; index <= DEGREE; index++) {
        matrix[index][node] = product[index];
      }
    }
    return matrix;
  }

  private static double[] timesLine(double[] coefficients, double atZero, double atOne) {
    int degree = coefficients.length;
    double[] product = new double[degree + 1];
    for (int index = 0; index < degree; index++) {
      product[index] += coefficients[index] * atZero * (degree - index) / degree;
      product[index + 1] += coefficients[index] * atOne * (index + 1) / degree;
    }
    return product;
  }
}

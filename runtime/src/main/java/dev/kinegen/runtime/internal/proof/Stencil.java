package dev.kinegen.runtime.internal.proof;

import java.util.List;

/**
 * A choice of interpolation nodes on a piece from 0 to 1. Each stencil takes the first of {@link
 * #node}s, so a finer one reuses the values of a coarser one. The finest is Chebyshev-Lobatto's.
 */
final class Stencil {
  static final int FIRST = 0;
  static final int LAST = 1;
  static final int MIDDLE = 2;

  private static final double[] NODES = {
    0, 1, 0.5, 0.25, 0.75, 0.5 - Math.sqrt(3) / 4, 0.5 + Math.sqrt(3) / 4
  };

  static final Stencil FINEST = new Stencil(7, 1 / 32.0);

  /** From coarse to fine. */
  static final List<Stencil> ALL =
      List.of(new Stencil(2, 1), new Stencil(3, 0.385), new Stencil(5, 0.114), FINEST);

  /** Bounds, for every stencil, the factor by which errors in the values reach the polynomial. */
  static final double LEBESGUE_CONSTANT = 2.25;

  /** Bounds the rounding of the change of basis, as a share of the largest value. */
  static final double BASIS_ROUNDING = 1e-12;

  final int size;

  /** Bounds the product of the distances to the nodes, on a piece from -1 to 1. */
  final double nodeProduct;

  /** Column i holds the Bernstein coefficients of the polynomial that is 1 at node i alone. */
  private final double[][] toBernstein;

  private Stencil(int size, double nodeProduct) {
    this.size = size;
    this.nodeProduct = nodeProduct;
    toBernstein = new double[size][size];
    for (int node = 0; node < size; node++) {
      double[] product = {1};
      for (int other = 0; other < size; other++) {
        if (other != node) {
          double gap = NODES[node] - NODES[other];
          product = timesLine(product, -NODES[other] / gap, (1 - NODES[other]) / gap);
        }
      }
      for (int index = 0; index < size; index++) {
        toBernstein[index][node] = product[index];
      }
    }
  }

  static double node(int index) {
    return NODES[index];
  }

  /** Returns a Bernstein coefficient of the polynomial through the values at the nodes. */
  double coefficient(int index, double[] values) {
    double[] weights = toBernstein[index];
    double coefficient = 0;
    for (int node = 0; node < weights.length; node++) {
      coefficient += weights[node] * values[node];
    }
    return coefficient;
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

package dev.kinegen.runtime.internal.solver;

/**
 * The block of the Newton matrix for joints that the cost couples. Its rows run over the control
 * points, and within one over the group's joints, which makes it a band of half-width 2 size.
 */
final class JointGroup {
  final int[] members;
  private final int size;
  private final int knots;
  private final BandMatrix band;

  /** For each row, its index among the control points of all joints. */
  private final int[] indices;

  private final double[] first;
  private final double[] second;

  JointGroup(int[] members, int joints, int knots) {
    this.members = members;
    this.knots = knots;
    size = members.length;
    indices = new int[(knots + 1) * size];
    for (int row = 0; row < indices.length; row++) {
      indices[row] = row / size * joints + members[row % size];
    }
    band = new BandMatrix(indices.length, 2 * size);
    first = new double[indices.length];
    second = new double[indices.length];
  }

  /** Starts the matrix as the Hessian of stiffness / 2 times the sum of the squared bends. */
  void reset(double stiffness) {
    band.clear();
    for (int k = 0; k <= knots; k++) {
      double begins = k < knots - 1 ? stiffness : 0;
      double centres = k > 0 && k < knots ? stiffness : 0;
      double ends = k > 1 ? stiffness : 0;
      for (int row = k * size; row < (k + 1) * size; row++) {
        band.add(row, row, begins + 4 * centres + ends);
        band.add(row, row - size, -2 * (centres + ends));
        band.add(row, row - 2 * size, ends);
      }
    }
  }

  /** Adds weight times the outer product of a stencil on one member's control points. */
  void addStencil(int point, int member, double[] stencil, double weight) {
    int row = point * size + member;
    for (int a = 0; a < stencil.length; a++) {
      for (int b = 0; b <= a; b++) {
        band.add(row + a * size, row + b * size, weight * stencil[a] * stencil[b]);
      }
    }
  }

  /** Adds a knot's Hessian, a size x size lower triangle, to the two control points around it. */
  void addKnot(int knot, double[] triangle) {
    int base = knot * size;
    int at = 0;
    for (int a = base; a < base + size; a++) {
      for (int b = base; b < a; b++) {
        double value = 0.25 * triangle[at++];
        band.add(a, b, value);
        band.add(a + size, b + size, value);
        band.add(a + size, b, value);
        band.add(b + size, a, value);
      }
      double value = 0.25 * triangle[at++];
      band.add(a, a, value);
      band.add(a + size, a + size, value);
      band.add(a + size, a, value);
    }
  }

  /** Adds the matrix times a vector that is zero at the free control points to a sum. */
  void addPinnedProduct(double[] vector, double[] sum) {
    int rows = indices.length;
    for (int column = 0; column < rows; column++) {
      double value = vector[indices[column]];
      if (value != 0) {
        for (int row = Math.max(0, column - 2 * size);
            row < Math.min(rows, column + 2 * size + 1);
            row++) {
          sum[indices[row]] += value * band.get(Math.max(row, column), Math.min(row, column));
        }
      }
    }
  }

  boolean factorise() {
    return band.factorise();
  }

  /** Solves for two right-hand sides, at the free control points. */
  void solve(double[] x, double[] y, double[] forX, double[] forY) {
    for (int row = 2 * size; row < (knots - 1) * size; row++) {
      first[row] = x[indices[row]];
      second[row] = y[indices[row]];
    }
    band.solve(first, second);
    for (int row = 2 * size; row < (knots - 1) * size; row++) {
      forX[indices[row]] = first[row];
      forY[indices[row]] = second[row];
    }
  }
}

package dev.kinegen.runtime.internal.solver;

/** Removes negative curvature from a small symmetric matrix, by Jacobi rotations. */
final class Convexifier {
  private final double[][] matrix;
  private final double[][] vectors;

  Convexifier(int capacity) {
    matrix = new double[capacity][capacity];
    vectors = new double[capacity][capacity];
  }

  void apply(double[] triangle, int size, double share) {
    int at = 0;
    for (int a = 0; a < size; a++) {
      for (int b = 0; b <= a; b++) {
        matrix[a][b] = triangle[at];
        matrix[b][a] = triangle[at++];
        vectors[a][b] = a == b ? 1 : 0;
        vectors[b][a] = a == b ? 1 : 0;
      }
    }
    for (int sweep = 0; sweep < 5; sweep++) {
      for (int a = 0; a < size; a++) {
        for (int b = 0; b < a; b++) {
          rotate(a, b, size);
        }
      }
    }
    for (int i = 0; i < size; i++) {
      double lift = share * Math.max(0, -matrix[i][i]);
      at = 0;
      for (int a = 0; a < size; a++) {
        for (int b = 0; b <= a; b++) {
          triangle[at++] += lift * vectors[i][a] * vectors[i][b];
        }
      }
    }
  }

  private void rotate(int a, int b, int size) {
    if (Math.abs(matrix[a][b]) <= 1e-12 * (Math.abs(matrix[a][a]) + Math.abs(matrix[b][b]))) {
      return;
    }
    double cotangent = (matrix[b][b] - matrix[a][a]) / (2 * matrix[a][b]);
    double tangent =
        Math.copySign(1, cotangent) / (Math.abs(cotangent) + Math.sqrt(1 + cotangent * cotangent));
    double cosine = 1 / Math.sqrt(1 + tangent * tangent);
    double sine = tangent * cosine;
    turn(matrix[a], matrix[b], cosine, sine, size);
    turn(vectors[a], vectors[b], cosine, sine, size);
    for (int i = 0; i < size; i++) {
      double first = matrix[i][a];
      matrix[i][a] = cosine * first - sine * matrix[i][b];
      matrix[i][b] = sine * first + cosine * matrix[i][b];
    }
  }

  private static void turn(double[] x, double[] y, double cosine, double sine, int size) {
    for (int i = 0; i < size; i++) {
      double first = x[i];
      x[i] = cosine * first - sine * y[i];
      y[i] = sine * first + cosine * y[i];
    }
  }
}

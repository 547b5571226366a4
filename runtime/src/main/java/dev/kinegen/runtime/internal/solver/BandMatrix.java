package dev.kinegen.runtime.internal.solver;

import java.util.Arrays;

/** A symmetric band matrix whose inner rows are factorised in place as L D L^T. */
final class BandMatrix {
  private final int width;
  private final int first;
  private final int end;

  /** The lower triangle. Row r holds the columns r - width to r. */
  private final double[] entries;

  private final double[] inversePivots;
  private final double[] scaledRow;

  /** The first and last {@code width} rows take no part in the factorisation. */
  BandMatrix(int rows, int width) {
    this.width = width;
    first = width;
    end = rows - width;
    entries = new double[rows * (width + 1)];
    inversePivots = new double[rows];
    scaledRow = new double[rows];
  }

  void clear() {
    Arrays.fill(entries, 0);
  }

  void add(int row, int column, double value) {
    entries[(row + 1) * width + column] += value;
  }

  double get(int row, int column) {
    return entries[(row + 1) * width + column];
  }

  /** Returns false, and leaves the entries spoilt, if the inner rows are not positive definite. */
  boolean factorise() {
    for (int row = first; row < end; row++) {
      int from = Math.max(first, row - width);
      int at = (row + 1) * width;
      double pivot = entries[at + row];
      for (int column = from; column < row; column++) {
        int other = (column + 1) * width;
        double sum = entries[at + column];
        for (int k = from; k < column; k++) {
          sum -= scaledRow[k] * entries[other + k];
        }
        scaledRow[column] = sum;
        double factor = sum * inversePivots[column];
        entries[at + column] = factor;
        pivot -= sum * factor;
      }
      if (!(pivot > 0)) {
        return false;
      }
      inversePivots[row] = 1 / pivot;
    }
    return true;
  }

  /** Solves for two right-hand sides in place. */
  void solve(double[] x, double[] y) {
    for (int row = first; row < end; row++) {
      int at = (row + 1) * width;
      double sumX = x[row];
      double sumY = y[row];
      for (int k = Math.max(first, row - width); k < row; k++) {
        sumX -= entries[at + k] * x[k];
        sumY -= entries[at + k] * y[k];
      }
      x[row] = sumX;
      y[row] = sumY;
    }
    for (int row = end - 1; row >= first; row--) {
      double sumX = x[row] * inversePivots[row];
      double sumY = y[row] * inversePivots[row];
      for (int k = Math.min(end - 1, row + width); k > row; k--) {
        double factor = entries[(k + 1) * width + row];
        sumX -= factor * x[k];
        sumY -= factor * y[k];
      }
      x[row] = sumX;
      y[row] = sumY;
    }
  }
}

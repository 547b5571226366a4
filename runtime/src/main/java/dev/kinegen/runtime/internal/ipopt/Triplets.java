package dev.kinegen.runtime.internal.ipopt;

import java.util.Arrays;

/** A sparse matrix as Ipopt takes it: entries in any order, where repeats add up. */
final class Triplets {
  int[] rows = new int[256];
  int[] columns = new int[256];
  double[] values = new double[256];
  int size;

  void clear() {
    size = 0;
  }

  void add(int row, int column, double value) {
    if (size == values.length) {
      rows = Arrays.copyOf(rows, 2 * size);
      columns = Arrays.copyOf(columns, 2 * size);
      values = Arrays.copyOf(values, 2 * size);
    }
    rows[size] = row;
    columns[size] = column;
    values[size++] = value;
  }
}

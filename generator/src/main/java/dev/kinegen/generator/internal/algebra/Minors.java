package dev.kinegen.generator.internal.algebra;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The maximal minors of a matrix, by Laplace expansion with shared subdeterminants. */
public final class Minors<T> {
  private final Arithmetic<T> arithmetic;
  private final List<List<T>> rows;
  private final Map<Integer, T> known = new HashMap<>();

  /** Takes the matrix row by row; it may be wide or tall. */
  public Minors(Arithmetic<T> arithmetic, List<List<T>> matrix) {
    this.arithmetic = arithmetic;
    this.rows = wide(matrix);
  }

  /** The matrix or its transpose, whichever has no more rows than columns. */
  public static <T> List<List<T>> wide(List<List<T>> matrix) {
    return matrix.size() <= matrix.get(0).size() ? matrix : transposed(matrix);
  }

  public static <T> List<List<T>> transposed(List<List<T>> matrix) {
    return IntStream.range(0, matrix.get(0).size())
        .mapToObj(column -> matrix.stream().map(row -> row.get(column)).toList())
        .toList();
  }

  /** Each maximal minor's columns, as a set of bits. */
  public List<Integer> selections() {
    return IntStream.range(0, 1 << rows.get(0).size())
        .filter(columns -> Integer.bitCount(columns) == rows.size())
        .boxed()
        .toList();
  }

  public List<T> all() {
    return selections().stream().map(this::minor).toList();
  }

  /** The determinant of the given columns in as many of the last rows. */
  public T minor(int columns) {
    if (columns == 0) {
      return arithmetic.number(1);
    }
    T minor = known.get(columns);
    if (minor == null) {
      minor = expand(columns);
      known.put(columns, minor);
    }
    return minor;
  }

  private T expand(int columns) {
    List<T> row = rows.get(rows.size() - Integer.bitCount(columns));
    T sum = arithmetic.number(0);
    boolean even = true;
    for (int rest = columns; rest != 0; rest &= rest - 1, even = !even) {
      T entry = row.get(Integer.numberOfTrailingZeros(rest));
      if (!arithmetic.isZero(entry)) {
        T term = arithmetic.times(entry, minor(columns ^ Integer.lowestOneBit(rest)));
        sum = even ? arithmetic.plus(sum, term) : arithmetic.minus(sum, term);
      }
    }
    return arithmetic.settle(sum);
  }
}

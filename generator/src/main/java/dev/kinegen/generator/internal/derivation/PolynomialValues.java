package dev.kinegen.generator.internal.derivation;

import dev.kinegen.generator.internal.zeros.Residuals;
import java.util.Arrays;
import java.util.List;

/** Evaluates a polynomial and its gradient in doubles, with the same bits on every machine. */
final class PolynomialValues {
  private static final int KINDS = Polynomial.Kind.values().length;

  private final double[] coefficients;
  private final int[][] atoms;
  private final int longest;

  /** Every atom's value and derivative at one configuration, which all polynomials share. */
  static final class Point {
    private final double[] values;
    private final double[] slopes;

    Point(double[] q, List<Double> offsets) {
      values = new double[KINDS * q.length];
      slopes = new double[KINDS * q.length];
      for (int joint = 0; joint < q.length; joint++) {
        double x = q[joint] + offsets.get(joint);
        double u = StrictMath.sin(x / 2);
        double v = StrictMath.cos(x / 2);
        double sine = 2 * u * v;
        double cosine = (v - u) * (v + u);
        set(joint, Polynomial.Kind.SIN, sine, cosine);
        set(joint, Polynomial.Kind.COS, cosine, -sine);
        set(joint, Polynomial.Kind.HALF_SIN, u, v / 2);
        set(joint, Polynomial.Kind.HALF_COS, v, -u / 2);
        set(joint, Polynomial.Kind.VALUE, x, 1);
      }
    }

    private void set(int joint, Polynomial.Kind kind, double value, double slope) {
      values[index(joint, kind)] = value;
      slopes[index(joint, kind)] = slope;
    }
  }

  PolynomialValues(Polynomial polynomial) {
    coefficients = polynomial.terms().stream().mapToDouble(Polynomial.Term::coefficient).toArray();
    atoms =
        polynomial.terms().stream()
            .map(term -> term.atoms().stream().mapToInt(a -> index(a.joint(), a.kind())).toArray())
            .toArray(int[][]::new);
    longest = Arrays.stream(atoms).mapToInt(term -> term.length).max().orElse(0);
  }

  @SuppressWarnings("EnumOrdinal") // any numbering will do, and none is stored
  private static int index(int joint, Polynomial.Kind kind) {
    return KINDS * joint + kind.ordinal();
  }

  int size() {
    return coefficients.length;
  }

  /** The value and gradient of the polynomial times a scale. */
  Residuals.Slope at(Point point, double scale) {
    double value = 0;
    double[] gradient = new double[point.values.length / KINDS];
    double[] before = new double[longest];
    for (int term = 0; term < atoms.length; term++) {
      int[] factors = atoms[term];
      double product = scale * coefficients[term];
      for (int index = 0; index < factors.length; index++) {
        before[index] = product;
        product *= point.values[factors[index]];
      }
      value += product;
      double after = 1;
      for (int index = factors.length - 1; index >= 0; index--) {
        gradient[factors[index] / KINDS] += before[index] * point.slopes[factors[index]] * after;
        after *= point.values[factors[index]];
      }
    }
    return new Residuals.Slope(value, gradient);
  }
}

package dev.kinegen.generator.internal.lower;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * An upper bound, as a polynomial in the travel of the prismatic joints.
 *
 * @param coefficients by ascending power, none of them negative
 */
public record Majorant(List<Double> coefficients) {
  static Majorant of(double... coefficients) {
    int length = coefficients.length;
    while (length > 1 && coefficients[length - 1] == 0) {
      length--;
    }
    return new Majorant(Arrays.stream(coefficients, 0, length).boxed().toList());
  }

  public boolean isConstant() {
    return coefficients.size() == 1;
  }

  public double at(double travel) {
    double value = 0;
    for (int power = coefficients.size() - 1; power >= 0; power--) {
      value = value * travel + coefficients.get(power);
    }
    return value;
  }

  Majorant plus(Majorant other) {
    return of(powers(other).mapToDouble(i -> coefficient(i) + other.coefficient(i)).toArray());
  }

  /** Bounds sqrt(this^2 + other^2), by the triangle inequality over the powers. */
  Majorant hypot(Majorant other) {
    return of(
        powers(other)
            .mapToDouble(i -> StrictMath.hypot(coefficient(i), other.coefficient(i)))
            .toArray());
  }

  Majorant times(double factor) {
    return times(of(factor));
  }

  Majorant times(Majorant other) {
    double[] product = new double[coefficients.size() + other.coefficients.size() - 1];
    for (int own = 0; own < coefficients.size(); own++) {
      for (int theirs = 0; theirs < other.coefficients.size(); theirs++) {
        product[own + theirs] += coefficient(own) * other.coefficient(theirs);
      }
    }
    return of(product);
  }

  Majorant power(int exponent) {
    return exponent == 0 ? of(1) : times(power(exponent - 1));
  }

  private double coefficient(int power) {
    return power < coefficients.size() ? coefficients.get(power) : 0;
  }

  private IntStream powers(Majorant other) {
    return IntStream.range(0, Math.max(coefficients.size(), other.coefficients.size()));
  }
}

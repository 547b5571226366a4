package dev.kinegen.generator.internal.verify;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/**
 * A scalar with its gradient and Hessian, in the joints' units, and a bound on the error of each.
 * The bounds follow the chain rule, so they widen just where a quantity is ill-conditioned.
 */
record Estimate(Uncertain value, Uncertain gradient, Uncertain hessian) {
  /** A function of one variable with its first two derivatives. */
  record Curve(DoubleUnaryOperator value, DoubleUnaryOperator slope, DoubleUnaryOperator bend) {}

  Estimate plus(Estimate other) {
    return new Estimate(
        value.plus(other.value), gradient.plus(other.gradient), hessian.plus(other.hessian));
  }

  /** Returns the estimate of a curve of this scalar. All three must be monotonic near its value. */
  Estimate through(Curve curve) {
    Uncertain slope = value.map(curve.slope());
    Uncertain bend = value.map(curve.bend());
    return new Estimate(
        value.map(curve.value()),
        slope.outer(gradient),
        slope.outer(hessian).plus(bend.outer(gradient.outer(gradient))));
  }

  static Estimate zero(int joints, double valueError, double derivativeError) {
    return new Estimate(
        new Uncertain(new double[1], valueError),
        new Uncertain(new double[joints], derivativeError),
        new Uncertain(new double[joints * joints], derivativeError));
  }

  /** Numbers with one bound on the error of them all. It is infinite if nothing is known. */
  static final class Uncertain {
    /** What a kernel's own rounding may add in each step, relative to the result. */
    private static final double STEP_ERROR = 1e-11;

    private final double[] entries;
    private final double error;

    Uncertain(double[] entries, double error) {
      this.entries = entries;
      double total = error + STEP_ERROR * largest();
      this.error = Double.isNaN(total) ? Double.POSITIVE_INFINITY : total;
    }

    double entry(int index) {
      return entries[index];
    }

    double error() {
      return error;
    }

    /** Returns the largest difference from other numbers, which is NaN if one is not finite. */
    double distance(double[] others) {
      double distance = 0;
      for (int index = 0; index < entries.length; index++) {
        if (!Double.isFinite(others[index])) {
          return Double.NaN;
        }
        if (Double.isFinite(error)) {
          distance = Math.max(distance, Math.abs(others[index] - entries[index]));
        }
      }
      return distance;
    }

    private double largest() {
      return Arrays.stream(entries).map(Math::abs).max().orElse(0);
    }

    private Uncertain plus(Uncertain other) {
      double[] sum = new double[entries.length];
      Arrays.setAll(sum, index -> entries[index] + other.entries[index]);
      return new Uncertain(sum, error + other.error);
    }

    private Uncertain outer(Uncertain other) {
      int width = other.entries.length;
      double[] product = new double[entries.length * width];
      Arrays.setAll(product, index -> entries[index / width] * other.entries[index % width]);
      return new Uncertain(
          product, largest() * other.error + error * (other.largest() + other.error));
    }

    /** Applies a function to a scalar that is never negative. */
    private Uncertain map(DoubleUnaryOperator function) {
      double middle = function.applyAsDouble(entries[0]);
      double below = function.applyAsDouble(Math.max(0, entries[0] - error));
      double above = function.applyAsDouble(entries[0] + error);
      return new Uncertain(
          new double[] {middle}, Math.max(Math.abs(below - middle), Math.abs(above - middle)));
    }
  }
}

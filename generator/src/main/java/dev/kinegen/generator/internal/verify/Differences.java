package dev.kinegen.generator.internal.verify;

import dev.kinegen.generator.internal.verify.Estimate.Uncertain;
import java.util.function.ToDoubleFunction;

/** Differentiates a smooth sum of squares by central differences of order 8. */
final class Differences {
  private static final double STEP = 0x1p-7;

  private static final double[] SLOPE = {4 / 5.0, -1 / 5.0, 4 / 105.0, -1 / 280.0};
  private static final double[] BEND = {8 / 5.0, -1 / 5.0, 8 / 315.0, -1 / 560.0};

  /** The formulas of order 6. Their distance from those of order 8 bounds the truncation. */
  private static final double[] COARSE_SLOPE = {3 / 4.0, -3 / 20.0, 1 / 60.0, 0};

  private static final double[] COARSE_BEND = {3 / 2.0, -3 / 20.0, 1 / 90.0, 0};

  /** How much the formulas amplify errors in the values; a mixed derivative takes three. */
  private static final double SLOPE_GAIN = 2.1 / STEP;

  private static final double BEND_GAIN = 10 / (STEP * STEP);

  /** A kernel's expanded polynomials may round this much worse than the reference does. */
  private static final double KERNEL_ALLOWANCE = 1000;

  private final JointSpace space;
  private final ToDoubleFunction<double[]> function;
  private final double[] q;
  private final double centre;
  private double largest;
  private double slopeTruncation;
  private double bendTruncation;

  private record Derivatives(double slope, double bend) {}

  private Differences(JointSpace space, ToDoubleFunction<double[]> function, double[] q) {
    this.space = space;
    this.function = function;
    this.q = q;
    centre = function.applyAsDouble(q);
    largest = centre;
  }

  /** Estimates a function whose square root has the given rounding error. */
  static Estimate estimate(
      JointSpace space, ToDoubleFunction<double[]> function, double[] q, double rootRounding) {
    return new Differences(space, function, q).estimate(rootRounding);
  }

  /** Returns the error allowed to a square whose root has the given rounding error. */
  static double tolerance(double square, double rootRounding) {
    return errorOfSquare(square, KERNEL_ALLOWANCE * rootRounding);
  }

  private Estimate estimate(double rootRounding) {
    int joints = q.length;
    double[] gradient = new double[joints];
    double[] hessian = new double[joints * joints];
    for (int row = 0; row < joints; row++) {
      Derivatives own = along(space.along(row));
      gradient[row] = own.slope();
      hessian[row * joints + row] = own.bend();
      for (int column = 0; column < row; column++) {
        double both = along(space.along(row, column)).bend();
        double mixed = 0.5 * (both - own.bend() - hessian[column * joints + column]);
        hessian[row * joints + column] = mixed;
        hessian[column * joints + row] = mixed;
      }
    }
    double rounding = errorOfSquare(largest, rootRounding);
    // A wrong root of size e moves the square's derivatives by e times those of the root.
    double allowed = tolerance(largest / (STEP * STEP), rootRounding);
    return new Estimate(
        new Uncertain(new double[] {centre}, tolerance(centre, rootRounding)),
        new Uncertain(gradient, slopeTruncation + SLOPE_GAIN * rounding + allowed),
        new Uncertain(hessian, 2 * bendTruncation + BEND_GAIN * rounding + allowed));
  }

  private Derivatives along(double[] direction) {
    double slope = 0;
    double bend = 0;
    double coarseSlope = 0;
    double coarseBend = 0;
    for (int index = 0; index < SLOPE.length; index++) {
      double ahead = function.applyAsDouble(space.moved(q, direction, (index + 1) * STEP));
      double behind = function.applyAsDouble(space.moved(q, direction, -(index + 1) * STEP));
      largest = Math.max(largest, Math.max(ahead, behind));
      double odd = (ahead - behind) / STEP;
      double even = ((ahead - centre) + (behind - centre)) / (STEP * STEP);
      slope += SLOPE[index] * odd;
      bend += BEND[index] * even;
      coarseSlope += COARSE_SLOPE[index] * odd;
      coarseBend += COARSE_BEND[index] * even;
    }
    slopeTruncation = Math.max(slopeTruncation, Math.abs(slope - coarseSlope));
    bendTruncation = Math.max(bendTruncation, Math.abs(bend - coarseBend));
    return new Derivatives(slope, bend);
  }

  private static double errorOfSquare(double square, double rootError) {
    return rootError * (2 * Math.sqrt(square) + rootError);
  }
}

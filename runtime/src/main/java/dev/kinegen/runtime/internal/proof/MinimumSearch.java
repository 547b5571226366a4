package dev.kinegen.runtime.internal.proof;

import dev.kinegen.runtime.Kernel;

/**
 * Bounds m from below by branch and bound: a piece of the motion is halved until its own lower
 * bound comes close to the lowest value seen anywhere.
 */
final class MinimumSearch {
  private static final double RELATIVE_GAP = 0.02;

  /** For an arm whose m stays under 1, this gap shrinks in proportion. */
  private static final double ABSOLUTE_GAP = 5e-7;

  private static final double NARROWEST_PIECE = 0x1p-48;

  /** Ends the work on an absurd arc, of many thousand turns. The bound is then valid but loose. */
  private static final int PIECES_PER_ARC = 1 << 16;

  private final Kernel kernel;
  private final Arc arc;
  private final Growth growth;
  private final Interpolant interpolant;

  private double squareBound;
  private double noise;
  private double absoluteGap;
  private int knot;
  private int piecesLeft;
  private double lowestSquare;
  private double lowestPosition;
  private double sufficientSquare;
  private double provenSquare;

  MinimumSearch(Kernel kernel) {
    this.kernel = kernel;
    arc = new Arc(kernel.joints());
    growth = new Growth(kernel);
    interpolant = new Interpolant(arc, kernel.joints(), kernel::squaredManipulability);
  }

  double lowerBound(double[] controlPoints, int knots) {
    growth.cover(controlPoints, knots + 1);
    squareBound = kernel.squaredManipulabilityBound(growth.travel());
    noise = Math.sqrt(squareBound) * growth.relativeNoise();
    absoluteGap = ABSOLUTE_GAP * Math.min(1, Math.sqrt(squareBound));
    provenSquare = Double.POSITIVE_INFINITY;
    survey(controlPoints, knots);

    arc.leave(0, controlPoints);
    double first = interpolant.evaluate(0);
    for (knot = 0; knot < knots - 1; knot++) {
      arc.leave(knot, controlPoints);
      double last = interpolant.evaluate(1);
      piecesLeft = PIECES_PER_ARC;
      bound(0, 1, first, last);
      first = last;
    }
    return provenSquare > 0 ? Math.nextDown(Math.sqrt(provenSquare)) : 0;
  }

  double lowestPosition() {
    return lowestPosition;
  }

  /** Finds a low value early, which spares the pieces far above it from being halved. */
  private void survey(double[] controlPoints, int knots) {
    lowestSquare = Double.POSITIVE_INFINITY;
    lowestPosition = 0;
    sufficientSquare = 0;
    for (knot = 0; knot < knots - 1; knot += 2) {
      arc.leave(knot, controlPoints);
      observe(interpolant.evaluate(0.5), 0.5);
    }
  }

  private void bound(double from, double to, double first, double last) {
    if (sufficientSquare == 0) {
      provenSquare = 0;
      return;
    }
    interpolant.fit(from, to, first, last);
    double lowest = interpolant.lowestValue();
    observe(lowest, interpolant.lowestInstant());
    double rounding = roundingOfSquare(interpolant.upper());
    double exactLower = interpolant.lower() - squareBound * interpolant.remainder(growth.rates());
    double lower = exactLower - rounding;
    boolean improvable =
        lowest - exactLower > 0.1 * roundingOfSquare(lowest)
            && to - from > NARROWEST_PIECE
            && piecesLeft-- > 0;
    if (lower >= sufficientSquare || !improvable) {
      provenSquare = Math.min(provenSquare, lower);
      return;
    }
    double middle = 0.5 * (from + to);
    double atMiddle = interpolant.middleValue();
    if (first <= last) {
      bound(from, middle, first, atMiddle);
      bound(middle, to, atMiddle, last);
    } else {
      bound(middle, to, atMiddle, last);
      bound(from, middle, first, atMiddle);
    }
  }

  private void observe(double square, double instant) {
    if (square < lowestSquare) {
      lowestSquare = square;
      lowestPosition = knot + instant;
      double lowest = Math.sqrt(square);
      double sufficient = Math.max(0, lowest - Math.max(RELATIVE_GAP * lowest, absoluteGap));
      sufficientSquare = lowest > noise ? sufficient * sufficient : 0;
    }
  }

  /** A sum of squares is computed more exactly where it is small, which keeps low minima sharp. */
  private double roundingOfSquare(double largest) {
    return Interpolant.LEBESGUE_CONSTANT * noise * (2 * Math.sqrt(largest) + noise)
        + Interpolant.BASIS_ROUNDING * largest;
  }
}

package dev.kinegen.runtime.internal.proof;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class InterpolantTest {
  private static final double[] NODES =
      IntStream.rangeClosed(0, 6).mapToDouble(i -> 0.5 - 0.5 * Math.cos(i * Math.PI / 6)).toArray();

  @Test
  void theEnclosureAndTheRemainderHoldForWavesAlongParabolas() {
    SplittableRandom random = new SplittableRandom(1);
    Arc arc = new Arc(1);
    double sharpest = 0;
    for (int trial = 0; trial < 1000; trial++) {
      double phase = random.nextDouble(7);
      Interpolant interpolant = new Interpolant(arc, 1, q -> Math.cos(3 * q[0] + phase));
      arc.leave(0, random.doubles(3, -1, 1).toArray());
      interpolant.fit(0, 1, interpolant.evaluate(0), interpolant.evaluate(1));
      double remainder = interpolant.remainder(new double[] {3}) + Interpolant.BASIS_ROUNDING;
      for (double t = 0; t <= 1; t += 1 / 32.0) {
        double polynomial = lagrange(interpolant, t);
        assertTrue(polynomial >= interpolant.lower() - Interpolant.BASIS_ROUNDING);
        assertTrue(polynomial <= interpolant.upper() + Interpolant.BASIS_ROUNDING);
        sharpest = Math.max(sharpest, Math.abs(polynomial - interpolant.evaluate(t)) / remainder);
      }
    }
    assertTrue(sharpest <= 1, "the error reaches " + sharpest + " times the remainder");
    assertTrue(sharpest > 0.5, "the error reaches only " + sharpest + " times the remainder");
  }

  private static double lagrange(Interpolant function, double t) {
    double sum = 0;
    for (double node : NODES) {
      double term = function.evaluate(node);
      for (double other : NODES) {
        term *= other == node ? 1 : (t - other) / (node - other);
      }
      sum += term;
    }
    return sum;
  }
}

package dev.kinegen.generator.internal.zeros;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** Looks for zeros from a fixed sequence of random starts. Streams are lazy. */
public record Search(Region region) {
  /** Residuals below this count as zero. */
  public static final double ZERO = 1e-13;

  /** A zero of order three is found only to the cube root of the rounding error. */
  private static final double CLOSE_RESIDUAL = 1e-5;

  private static final double CLOSE_MOVE = 1e-3;
  private static final double ROUNDING = 1e-11;
  private static final long SEED = 1;

  public Stream<double[]> starts(int count) {
    Random random = new Random(SEED);
    return Stream.generate(() -> region.draw(random)).limit(count);
  }

  /** One zero for each start that leads to any. */
  public Stream<double[]> zeros(Residuals equations, int starts) {
    return finish(equations, starts(starts));
  }

  /** The best point that each start leads to, whether a zero or not. */
  public Stream<double[]> minima(Residuals equations, int starts) {
    return starts(starts).map(start -> Descent.run(equations, region, start));
  }

  /**
   * Whether a zero of other equations is a zero of these too. A small residual alone may be a
   * coincidence of the table's numbers, so a true zero has to lie close by.
   */
  public boolean isOn(Residuals equations, double[] q) {
    double residual = equations.distance(q);
    if (residual < ROUNDING || residual > CLOSE_RESIDUAL) {
      return residual < ROUNDING;
    }
    double[] zero = Descent.run(equations, region, q);
    return equations.distance(zero) < ZERO && region.gap(q, zero) < CLOSE_MOVE;
  }

  /** Zeros on none of the known sets. Each start is tried as it is, and with those deflated. */
  public Stream<double[]> zerosOutside(
      Residuals equations, List<? extends Residuals> known, int starts) {
    Stream<double[]> repelled = minima(new Deflated(equations, known), starts);
    return finish(equations, Stream.concat(starts(starts), repelled))
        .filter(q -> known.stream().noneMatch(set -> isOn(set, q)));
  }

  private Stream<double[]> finish(Residuals equations, Stream<double[]> starts) {
    return starts
        .map(start -> Descent.run(equations, region, start))
        .filter(q -> equations.distance(q) < ZERO);
  }
}

package dev.kinegen.generator.internal.zeros;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** Looks for zeros from a fixed sequence of random starts. Streams are lazy. */
public record Search(Region region) {
  /** Residuals below this count as zero. */
  public static final double ZERO = 1e-13;

  private static final long SEED = 1;

  public Stream<double[]> starts(int count) {
    Random random = new Random(SEED);
    return Stream.generate(() -> region.draw(random)).limit(count);
  }

  /** One zero for each start that leads to any. */
  public Stream<double[]> zeros(Residuals equations, int starts) {
    return finish(equations, starts(starts));
  }

  /**
   * Zeros that are farther than a tolerance from all known sets. Each start is tried as it is and
   * with the known sets deflated.
   */
  public Stream<double[]> zerosOutside(
      Residuals equations, List<? extends Residuals> known, double tolerance, int starts) {
    Residuals deflated = new Deflated(equations, known);
    Stream<double[]> repelled = starts(starts).map(start -> Descent.run(deflated, region, start));
    return finish(equations, Stream.concat(starts(starts), repelled))
        .filter(q -> known.stream().allMatch(set -> set.distance(q) > tolerance));
  }

  private Stream<double[]> finish(Residuals equations, Stream<double[]> starts) {
    return starts
        .map(start -> Descent.run(equations, region, start))
        .filter(q -> equations.distance(q) < ZERO);
  }
}

package dev.kinegen.cli.internal.plan;

import dev.kinegen.cli.internal.io.BadInputException;
import dev.kinegen.cli.internal.io.Csv;
import dev.kinegen.cli.internal.io.Decimals;
import dev.kinegen.runtime.Trajectory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;

/** A motion sampled at a fixed rate, with a last row at its end. */
public final class PlanCsv {
  private static final long MOST_ROWS = 10_000_000;

  /** A sample this close to the end, in periods, gives way to the row at the end. */
  private static final double SAME_INSTANT = 1e-6;

  private PlanCsv() {}

  public static void write(Path file, Trajectory trajectory, double rate) {
    double duration = trajectory.duration();
    double beforeEnd = duration == 0 ? 0 : Math.max(1, Math.ceil(duration * rate - SAME_INSTANT));
    if (beforeEnd > MOST_ROWS) {
      throw new BadInputException(
          "a motion of %s s at --rate %s has more than %s rows; lower the rate"
              .formatted(Decimals.rounded(duration, 4), Decimals.rounded(rate, 6), MOST_ROWS));
    }
    List<String> header = new ArrayList<>(List.of("t"));
    header.addAll(Csv.jointColumns(trajectory.joints(), "q", "v", "a"));
    Csv.write(
        file,
        header,
        LongStream.rangeClosed(0, (long) beforeEnd)
            .mapToObj(row -> row(trajectory, row < beforeEnd ? row / rate : duration)));
  }

  private static List<String> row(Trajectory trajectory, double time) {
    double[][] state = new double[3][trajectory.joints()];
    trajectory.sample(time, state[0], state[1], state[2]);
    List<String> row = new ArrayList<>(List.of(Decimals.exact(time)));
    for (double[] values : state) {
      for (double value : values) {
        row.add(Decimals.exact(value));
      }
    }
    return row;
  }
}

package dev.kinegen.cli.internal.study;

import dev.kinegen.cli.internal.io.Csv;
import dev.kinegen.cli.internal.io.Decimals;
import dev.kinegen.cli.internal.io.PlainText;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/** A row for each solve. One without a motion leaves the motion's columns empty. */
public final class StudyCsv {
  private record Column(String name, Function<Solve, String> cell) {}

  private StudyCsv() {}

  public static void write(Path file, Study study) {
    List<Column> columns =
        List.of(
            new Column("cost", solve -> PlainText.name(solve.cost())),
            new Column("solver", solve -> PlainText.name(study.settings().solver())),
            new Column("pair", solve -> Integer.toString(solve.pair() + 1)),
            new Column("status", solve -> PlainText.name(solve.status())),
            figure("objective", Solve.Motion::objective),
            figure("duration", Solve.Motion::duration),
            new Column("iterations", solve -> Integer.toString(solve.iterations())),
            new Column("solve_ms", solve -> Decimals.places(solve.millis(), 6)),
            figure("m_min", motion -> motion.path().minManipulability()),
            figure("m_max", motion -> motion.path().maxManipulability()),
            figure("m_avg", motion -> motion.path().meanManipulability()),
            figure("l_p", motion -> motion.path().length()),
            figure("l_quat", motion -> motion.path().rotation()),
            figure("min_manipulability", Solve.Motion::provenMinimum),
            ofMotion("crossings", motion -> Integer.toString(motion.crossings())),
            ofMotion("unavoidable", motion -> Boolean.toString(motion.unavoidable())));
    Csv.write(
        file,
        columns.stream().map(Column::name).toList(),
        study.solves().stream()
            .map(solve -> columns.stream().map(column -> column.cell().apply(solve)).toList()));
  }

  private static Column figure(String name, ToDoubleFunction<Solve.Motion> value) {
    return ofMotion(name, motion -> Decimals.exact(value.applyAsDouble(motion)));
  }

  private static Column ofMotion(String name, Function<Solve.Motion, String> cell) {
    return new Column(name, solve -> solve.motion().map(cell).orElse(""));
  }
}

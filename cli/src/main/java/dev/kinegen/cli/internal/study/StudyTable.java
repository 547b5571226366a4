package dev.kinegen.cli.internal.study;

import dev.kinegen.cli.internal.io.Decimals;
import dev.kinegen.cli.internal.io.PlainText;
import dev.kinegen.runtime.SingularityCost;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;

/** The paper's table, and below it what the paper leaves out, with a column for each cost. */
public final class StudyTable {
  static final String LEGEND =
      """
      Values are mean +- standard deviation. m_min, m_max, m_avg, l_p and l_quat are taken at knots.
      Times cover every solve, and the other figures the solved plans.
      """;

  private final Study study;
  private final List<List<String>> rows = new ArrayList<>();

  private StudyTable(Study study) {
    this.study = study;
  }

  public static String text(Study study) {
    return PlainText.oneLine(study.arm())
        + ": "
        + study.summary()
        + "\n\n"
        + PlainText.table("", rows(study))
        + "\n"
        + LEGEND;
  }

  /** The header, and then a row for each figure. */
  static List<List<String>> rows(Study study) {
    StudyTable table = new StudyTable(study);
    table.row("cost", PlainText::name);
    table.papersRows();
    table.addedRows();
    return table.rows;
  }

  private void papersRows() {
    row("duration (s)", cost -> spread(of(cost, Solve.Motion::duration)));
    row("time (ms)", cost -> spread(times(cost)));
    row("m_min", cost -> number(of(cost, motion -> motion.path().minManipulability()).getMin()));
    row("m_max", cost -> number(of(cost, motion -> motion.path().maxManipulability()).getMax()));
    row("m_avg", cost -> spread(of(cost, motion -> motion.path().meanManipulability())));
    row("l_p (m)", cost -> spread(of(cost, motion -> motion.path().length())));
    row("l_quat", cost -> spread(of(cost, motion -> motion.path().rotation())));
  }

  private void addedRows() {
    row("success rate", cost -> share(study.solves(cost), Solve::solved));
    row("time, 99th percentile (ms)", cost -> number(times(cost).getPercentile(99)));
    row("plans that cross", cost -> share(study.motions(cost), motion -> motion.crossings() > 0));
    row("plans that must cross", cost -> share(study.motions(cost), Solve.Motion::unavoidable));
    study.solves().stream()
        .filter(solve -> !solve.solved())
        .map(Solve::status)
        .distinct()
        .sorted()
        .forEach(
            status ->
                row(
                    PlainText.name(status),
                    cost -> share(study.solves(cost), solve -> solve.status() == status)));
  }

  private void row(String label, Function<SingularityCost, String> cell) {
    rows.add(Stream.concat(Stream.of(label), study.costs().stream().map(cell)).toList());
  }

  private DescriptiveStatistics of(SingularityCost cost, ToDoubleFunction<Solve.Motion> figure) {
    return new DescriptiveStatistics(study.motions(cost).stream().mapToDouble(figure).toArray());
  }

  private DescriptiveStatistics times(SingularityCost cost) {
    return new DescriptiveStatistics(
        study.solves(cost).stream().mapToDouble(Solve::millis).toArray());
  }

  private static String spread(DescriptiveStatistics values) {
    return values.getN() == 0
        ? "-"
        : number(values.getMean()) + " +- " + Decimals.rounded(values.getStandardDeviation(), 2);
  }

  /** Rounds down, so that 100% means all. */
  private static <T> String share(List<T> all, Predicate<T> counted) {
    long count = all.stream().filter(counted).count();
    return all.isEmpty() ? "-" : Decimals.lowerBound(100.0 * count / all.size(), 4) + "%";
  }

  private static String number(double value) {
    return Decimals.rounded(value, 3);
  }
}

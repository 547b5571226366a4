package dev.kinegen.cli.internal.study;

import static j2html.TagCreator.div;
import static j2html.TagCreator.each;
import static j2html.TagCreator.h3;

import dev.kinegen.cli.internal.html.Histograms;
import dev.kinegen.cli.internal.html.Page;
import dev.kinegen.cli.internal.io.PlainText;
import dev.kinegen.runtime.SingularityCost;
import j2html.tags.DomContent;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;

/** A study as a page: its table, and each figure's distribution with the costs side by side. */
public final class StudyPage {
  /** Proven bounds below this are within their tolerance of 0. */
  private static final double LEAST_BOUND = 1e-6;

  private final Study study;

  private StudyPage(Study study) {
    this.study = study;
  }

  public static String of(Study study) {
    StudyPage page = new StudyPage(study);
    return Page.of(
        "Comparison of costs",
        study.arm(),
        List.of(study.summary()),
        List.of(page.table(), page.distributions()));
  }

  private DomContent table() {
    List<List<String>> rows =
        StudyTable.rows(study).stream()
            .map(row -> row.stream().map(cell -> cell.replace("+-", "±")).toList())
            .toList();
    return Page.section(
        "Summary", Page.textTable(rows), Page.remark(StudyTable.LEGEND.replace("+-", "±")));
  }

  private DomContent distributions() {
    return Page.section(
        "Distributions",
        Page.remark(
            "Bars give the share of plans in percent, and the upright line the mean. The charts of a row have the same axes."),
        row("Duration", "seconds", true, motions(Solve.Motion::duration)),
        row(
            "Solve time",
            "milliseconds",
            true,
            cost -> study.solves(cost).stream().mapToDouble(Solve::millis)),
        row(
            "Mean manipulability at knots, m_avg",
            "m",
            false,
            motions(motion -> motion.path().meanManipulability())),
        row(
            "Least manipulability at knots",
            "m (1e-6 or less in the first bar)",
            true,
            motions(motion -> Math.max(LEAST_BOUND, motion.path().minManipulability()))),
        row(
            "Proven least manipulability of the whole motion",
            "m (1e-6 or less in the first bar)",
            true,
            motions(motion -> Math.max(LEAST_BOUND, motion.provenMinimum()))),
        row("Path length, l_p", "metres", false, motions(motion -> motion.path().length())),
        row("Rotation, l_quat", "l_quat", false, motions(motion -> motion.path().rotation())));
  }

  private Function<SingularityCost, DoubleStream> motions(ToDoubleFunction<Solve.Motion> figure) {
    return cost -> study.motions(cost).stream().mapToDouble(figure);
  }

  private DomContent row(
      String heading,
      String unit,
      boolean logarithmic,
      Function<SingularityCost, DoubleStream> figure) {
    Map<String, double[]> groups = new LinkedHashMap<>();
    study.costs().forEach(cost -> groups.put(PlainText.name(cost), figure.apply(cost).toArray()));
    return each(
        h3(heading), div().with(Histograms.of(unit, logarithmic, groups)).withClass("thirds"));
  }
}

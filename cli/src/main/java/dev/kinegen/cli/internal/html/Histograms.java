package dev.kinegen.cli.internal.html;

import j2html.tags.DomContent;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;

/** Histograms of several groups of values, all on the same axes. */
public final class Histograms {
  private static final int BINS = 40;

  private Histograms() {}

  /**
   * A chart for each group, whose name is its heading and its style.
   *
   * @param logarithmic whether to use such an axis, provided that all values are positive
   */
  public static List<DomContent> of(
      String label, boolean logarithmic, Map<String, double[]> groups) {
    DoubleSummaryStatistics all =
        groups.values().stream().flatMapToDouble(DoubleStream::of).summaryStatistics();
    Axis x =
        logarithmic && all.getCount() > 0 && all.getMin() > 0
            ? Axis.decades(label, Math.log10(all.getMin()), Math.log10(all.getMax()))
            : Axis.fromZero(label, all.getMax());
    double tallest =
        groups.values().stream()
            .flatMapToDouble(values -> DoubleStream.of(percentages(x, values)))
            .max()
            .orElse(0);
    List<DomContent> charts = new ArrayList<>();
    groups.forEach((name, values) -> charts.add(chart(name, values, x, tallest)));
    return charts;
  }

  private static DomContent chart(String name, double[] values, Axis x, double tallest) {
    Chart chart = new Chart(300, 110, x, Axis.fromZero(name, tallest));
    double[] percentages = percentages(x, values);
    double width = (x.max() - x.min()) / BINS;
    for (int bin = 0; bin < BINS; bin++) {
      if (percentages[bin] > 0) {
        chart.bar(name, x.min() + bin * width, x.min() + (bin + 0.9) * width, percentages[bin]);
      }
    }
    DoubleStream.of(values).average().ifPresent(mean -> chart.vertical("mean", place(x, mean)));
    return chart.render();
  }

  private static double[] percentages(Axis x, double[] values) {
    double[] percentages = new double[BINS];
    for (double value : values) {
      int bin = (int) (BINS * x.fraction(place(x, value)));
      percentages[Math.max(0, Math.min(BINS - 1, bin))] += 100.0 / values.length;
    }
    return percentages;
  }

  private static double place(Axis x, double value) {
    return x.logarithmic() ? Math.log10(value) : value;
  }
}

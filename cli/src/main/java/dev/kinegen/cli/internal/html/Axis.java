package dev.kinegen.cli.internal.html;

import dev.kinegen.cli.internal.io.Decimals;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * The range that one side of a chart shows.
 *
 * @param logarithmic whether the values are logarithms to base 10, and ticks show their powers
 */
public record Axis(String label, double min, double max, boolean logarithmic) {
  private static final double MARGIN = 0.06;

  /** Widens a range that is empty, or too narrow to label. */
  public static Axis linear(String label, double min, double max) {
    double size = Math.max(Math.abs(min), Math.abs(max));
    if (max - min > 1e-5 * size && size > 1e-100) {
      return new Axis(label, min, max, false);
    }
    double slack = size > 1e-100 ? size / 10 : 1;
    return new Axis(label, min - slack, max + slack, false);
  }

  /** Holds the finite values, with a margin. */
  public static Axis around(String label, DoubleStream values) {
    DoubleSummaryStatistics range = values.filter(Double::isFinite).summaryStatistics();
    double margin = MARGIN * (range.getMax() - range.getMin());
    return range.getCount() == 0
        ? linear(label, 0, 1)
        : linear(label, range.getMin() - margin, range.getMax() + margin);
  }

  /** Holds 0 and the values up to the largest. */
  public static Axis fromZero(String label, double largest) {
    return linear(label, 0, largest > 0 ? largest * (1 + MARGIN) : 1);
  }

  /** Holds some logarithms, and whole decades if they span less than one. */
  public static Axis decades(String label, double minLogarithm, double maxLogarithm) {
    if (maxLogarithm - minLogarithm > 1) {
      return new Axis(label, minLogarithm - MARGIN, maxLogarithm + MARGIN, true);
    }
    double min = Math.floor(minLogarithm);
    return new Axis(label, min, Math.max(min + 1, Math.ceil(maxLogarithm)), true);
  }

  /** How far along the axis a value lies, from 0 to 1. */
  public double fraction(double value) {
    return (value - min) / (max - min);
  }

  /** Round values, about as many as asked for. */
  List<Double> ticks(int count) {
    double rough = (max - min) / count;
    double unit = Math.pow(10, Math.floor(Math.log10(rough)));
    double ratio = rough / unit;
    double step = unit * (ratio < 1.5 ? 1 : ratio < 3.5 ? 2 : ratio < 7.5 ? 5 : 10);
    step = logarithmic ? Math.max(1, step) : step;
    List<Double> ticks = new ArrayList<>();
    for (long i = (long) Math.ceil(min / step); i * step <= max + 1e-9 * step; i++) {
      ticks.add(i * step);
    }
    return ticks;
  }

  String tickLabel(double tick) {
    return Decimals.rounded(logarithmic ? Math.pow(10, tick) : tick, 7).replace('-', '−');
  }
}

package dev.kinegen.cli.internal.io;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Finite numbers on one line, as people type them and programs save them. */
public record NumberList(List<Double> values) {
  /** Java's own parser would also take NaN, 0x1p3 and 90d. */
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d+(\\.\\d*)?|\\.\\d+)([eE][-+]?\\d+)?");

  private static final int LONGEST_QUOTE = 40;

  public static NumberList parse(String line) {
    return new NumberList(cells(line).stream().map(NumberList::number).toList());
  }

  public static double number(String text) {
    String plain = text.strip().replace('−', '-');
    double value = NUMBER.matcher(plain).matches() ? Double.parseDouble(plain) : Double.NaN;
    if (!Double.isFinite(value)) {
      String quote =
          text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
      throw new BadInputException(
          text.isBlank() ? "a value is missing" : "'" + quote + "' is not a finite number");
    }
    return value;
  }

  /** Splits at semicolons or tabs, beside which a comma is decimal; else at commas or spaces. */
  static List<String> cells(String line) {
    String text = line.strip();
    if (text.startsWith("[") && text.endsWith("]")) {
      text = text.substring(1, text.length() - 1).strip();
    }
    boolean tabbed = text.contains("\t") && !text.contains(",\t");
    String separator = text.contains(";") ? ";" : tabbed ? "\t" : text.contains(",") ? "," : " +";
    List<String> cells = new ArrayList<>();
    for (String cell : text.split(separator, -1)) {
      String bare = cell.strip();
      boolean quoted = bare.length() > 1 && bare.startsWith("\"") && bare.endsWith("\"");
      cells.add((quoted ? bare.substring(1, bare.length() - 1) : bare).replace(',', '.'));
    }
    return cells;
  }

  /** The values, if there are as many as the arm has joints. */
  public double[] onePerJoint(String option, int joints) {
    if (values.size() != joints) {
      throw new BadInputException(
          option
              + " has "
              + PlainText.count(values.size(), "value")
              + ", but the arm has "
              + PlainText.count(joints, "joint"));
    }
    return toArray();
  }

  public double[] toArray() {
    return values.stream().mapToDouble(Double::doubleValue).toArray();
  }
}

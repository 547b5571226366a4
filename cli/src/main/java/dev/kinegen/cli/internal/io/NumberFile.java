package dev.kinegen.cli.internal.io;

import dev.kinegen.generator.internal.read.Decoding;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.Pattern;

/** Reads rows of joint values, with or without a header, comments and empty lines. */
public final class NumberFile {
  private static final Pattern EMPTY = Pattern.compile("[\\s,;]*|\\s*#.*");
  private static final Pattern COLUMN_NAME =
      Pattern.compile("(?!(nan|inf|infinity|pi|π)\\b)\\p{L}[^/*]*");
  private static final Pattern OTHER_UNIT = Pattern.compile("deg|°|(?<!\\p{L})[mc]m\\b");

  private NumberFile() {}

  /**
   * Reads a file, or standard input for "-". Nothing is returned unless every row is good.
   *
   * @param columns the names that a header would give
   * @param reading takes a row's values, and may refuse them with a BadInputException
   */
  public static <T> List<T> read(
      Path file, InputStream in, List<String> columns, Function<double[], T> reading) {
    boolean piped = file.toString().equals("-");
    String name = piped ? "standard input" : file.toString();
    List<String> lines;
    try {
      lines =
          Decoding.text(name, piped ? in.readAllBytes() : Files.readAllBytes(file))
              .lines()
              .toList();
    } catch (IOException e) {
      throw BadInputException.cannot("read " + name, e);
    }
    List<T> rows = new ArrayList<>();
    boolean first = true;
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i);
      if (EMPTY.matcher(line).matches()) {
        continue;
      }
      try {
        if (!(first && isHeader(line, columns))) {
          rows.add(reading.apply(values(line, columns)));
        }
      } catch (BadInputException e) {
        throw new BadInputException(name + ": line " + (i + 1) + ": " + e.getMessage(), e);
      }
      first = false;
    }
    if (rows.isEmpty()) {
      throw new BadInputException(name + ": there is no row of numbers; " + layout(columns));
    }
    return rows;
  }

  private static boolean isHeader(String line, List<String> columns) {
    List<String> names = NumberList.cells(line.toLowerCase(Locale.ROOT));
    if (!names.stream().allMatch(name -> COLUMN_NAME.matcher(name).matches())) {
      return false;
    }
    if (names.stream().anyMatch(name -> OTHER_UNIT.matcher(name).find())) {
      throw new BadInputException(
          "the header names other units; convert the values to radians and metres");
    }
    if (names.size() == columns.size() && names.containsAll(columns) && !names.equals(columns)) {
      throw new BadInputException("the columns are out of order; " + layout(columns));
    }
    return true;
  }

  private static double[] values(String line, List<String> columns) {
    double[] values = NumberList.parse(line).toArray();
    if (values.length != columns.size()) {
      throw new BadInputException(
          "it has " + PlainText.count(values.length, "value") + "; " + layout(columns));
    }
    return values;
  }

  private static String layout(List<String> columns) {
    return "each line needs "
        + PlainText.count(columns.size(), "value")
        + ": "
        + String.join(",", columns);
  }
}

package dev.kinegen.cli.internal.io;

import dev.kinegen.generator.internal.read.Decoding;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;

/** Reads rows of joint values, with or without a header, comments and empty lines. */
public final class NumberFile {
  /** A row that begins with a spreadsheet's error, such as #DIV/0! or #N/A, is no comment. */
  private static final Pattern SKIPPED =
      Pattern.compile("[\\s,;]*|sep=.|\\s*#(?![\\p{Lu}/0#¡¿]+([!?]|[,;\\t])).*");

  private static final Pattern COLUMN_NAME =
      Pattern.compile("(?!(nan|inf|infinity|pi|π)\\b)\\p{L}[^/*]*");
  private static final Pattern OTHER_UNIT = Pattern.compile("deg|°|(?<!\\p{L})[mc]m\\b");

  private final List<String> columns;

  /** The file's own columns, which are the expected ones unless its header names them all. */
  private List<String> layout;

  private boolean begun;

  private NumberFile(List<String> columns) {
    this.columns = columns;
    layout = columns;
  }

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
    NumberFile reader = new NumberFile(columns);
    List<T> rows = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      try {
        reader.values(lines.get(i)).map(reading).ifPresent(rows::add);
      } catch (BadInputException e) {
        throw new BadInputException(name + ": line " + (i + 1) + ": " + e.getMessage(), e);
      }
    }
    if (rows.isEmpty()) {
      throw new BadInputException(name + ": there is no row of numbers; " + reader.needs());
    }
    return rows;
  }

  /** Empty for a line that is not a row. */
  private Optional<double[]> values(String line) {
    if (SKIPPED.matcher(line).matches()) {
      return Optional.empty();
    }
    List<String> cells = NumberList.cells(line);
    int filled = cells.size();
    while (filled > 1 && cells.get(filled - 1).isEmpty()) {
      filled--;
    }
    boolean first = !begun;
    begun = true;
    if (first && readHeader(cells.subList(0, filled))) {
      return Optional.empty();
    }
    if (filled > layout.size() || cells.size() < layout.size()) {
      throw new BadInputException("it has " + PlainText.count(filled, "value") + "; " + needs());
    }
    return Optional.of(
        columns.stream()
            .mapToDouble(column -> NumberList.number(cells.get(layout.indexOf(column))))
            .toArray());
  }

  /** Returns whether the cells are a header. */
  private boolean readHeader(List<String> cells) {
    List<String> names = cells.stream().map(cell -> cell.toLowerCase(Locale.ROOT)).toList();
    if (columns.stream().allMatch(column -> Collections.frequency(names, column) == 1)) {
      layout = names;
      return true;
    }
    if (!names.stream().allMatch(name -> COLUMN_NAME.matcher(name).matches())) {
      return false;
    }
    if (names.stream().anyMatch(name -> OTHER_UNIT.matcher(name).find())) {
      throw new BadInputException(
          "the header names other units; convert the values to radians and metres");
    }
    return true;
  }

  private String needs() {
    return "each line needs "
        + PlainText.count(layout.size(), "value")
        + ": "
        + String.join(",", layout);
  }
}

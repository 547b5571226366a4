package dev.kinegen.generator.internal.read;

import dev.kinegen.generator.internal.model.Convention;
import dev.kinegen.generator.internal.model.Link;
import dev.kinegen.generator.internal.model.Robot;
import dev.kinegen.generator.internal.model.TaskRow;
import dev.kinegen.generator.internal.read.cell.Dimension;
import dev.kinegen.generator.internal.read.cell.Unit;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** All that a description says outside its rows, held against what the user's options say. */
final class Preamble {
  /** Bounds fixed rows too, which the limit on joints does not. */
  static final int MAX_ROWS = 200;

  private final Source source;
  private final ReadOptions options;
  private final Map<Dimension, Unit> units = new HashMap<>();
  private Optional<Convention> convention;
  private String conventionOrigin = "--convention";
  private List<TaskRow> task = List.of(TaskRow.values());
  private String name;
  private String description = "";

  Preamble(Source source, ReadOptions options) {
    this.source = source;
    this.options = options;
    this.convention = options.convention();
    this.name = source.stem();
  }

  void name(String text) {
    name = text.isBlank() ? name : text.strip();
  }

  void description(String text) {
    description = text.strip();
  }

  void convention(Cell cell) {
    Convention stated = read(cell, Words::convention);
    if (convention.isPresent() && convention.get() != stated) {
      throw source.refusal(
          cell.place(),
          "%s means the %s convention, but %s says %s; drop the one that is wrong"
              .formatted(
                  Source.quote(cell.typed()),
                  Words.of(stated),
                  conventionOrigin,
                  Words.of(convention.get())));
    }
    convention = Optional.of(stated);
    conventionOrigin = cell.place();
  }

  Optional<Convention> convention() {
    return convention;
  }

  void unit(Dimension dimension, Cell cell) {
    Unit stated = read(cell, text -> Words.unit(text, dimension));
    Unit known = unit(dimension).orElse(stated);
    if (known != stated) {
      String origin =
          units.containsKey(dimension) ? "another line" : ReadOptions.unitFlag(dimension);
      throw source.refusal(
          cell.place(),
          "the unit is %s here, but %s says %s; drop the one that is wrong"
              .formatted(stated, origin, known));
    }
    units.put(dimension, stated);
  }

  /** The unit that the file or an option gives to all bare lengths or angles. */
  Optional<Unit> unit(Dimension dimension) {
    Dimension base = dimension.isAngular() ? Dimension.ANGLE : Dimension.LENGTH;
    return Optional.ofNullable(units.get(base)).or(() -> options.unit(base));
  }

  void task(Cell cell) {
    task = read(cell, Words::task);
  }

  Robot robot(Convention used, Parameters parameters, List<Link> links) {
    return new Robot(
        source.name(),
        name,
        description,
        used,
        parameters.inMetresAndRadians(),
        options.task().orElse(task),
        links.stream().map(parameters::rescaled).toList());
  }

  static void checkSize(Source source, int rows, long joints) {
    if (joints > Robot.MAX_JOINTS) {
      throw source.refusal(
          "",
          "the arm has %s joints, and the limit is %s; fix some joints, or split the chain"
              .formatted(joints, Robot.MAX_JOINTS));
    }
    if (rows > MAX_ROWS) {
      throw source.refusal("", "the chain has " + rows + " rows, and the limit is " + MAX_ROWS);
    }
  }

  private <T> T read(Cell cell, Function<String, T> reading) {
    return source.reading(cell.place(), cell.typed(), () -> reading.apply(cell.formula()));
  }
}

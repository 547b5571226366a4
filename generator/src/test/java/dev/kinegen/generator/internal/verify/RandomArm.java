package dev.kinegen.generator.internal.verify;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/** A seeded serial arm, which can be written in either convention and in metres or millimetres. */
record RandomArm(List<Row> rows, String task) {
  /** A row in the standard convention, with angles in degrees and lengths in metres. */
  record Row(
      Type type,
      boolean reversed,
      BigDecimal theta,
      BigDecimal d,
      BigDecimal a,
      BigDecimal alpha) {}

  enum Type {
    REVOLUTE,
    PRISMATIC,
    FIXED
  }

  private static final int[] TWISTS = {0, 0, 90, 90, 90, -90, -90, -90, -90, 180, 45, 60};
  private static final int[] OFFSETS = {0, 0, 0, 0, 0, 90, -90, 180, 30};
  private static final String ALL_ROWS = "vx, vy, vz, wx, wy, wz";
  private static final String[] SHORT_TASKS = {
    "vx, vy, vz", "vx, vy, vz", "vx, vy", "wx, wy, wz", "vx, vy, vz, wz", "vx, vy, vz, wx, wy"
  };

  /** A calibrated arm is a round one with a small error in every cell. */
  static RandomArm draw(long seed, int joints, boolean calibrated) {
    SplittableRandom random = new SplittableRandom(seed);
    List<Row> rows = new ArrayList<>();
    for (int joint = 0; joint < joints; joint++) {
      rows.add(row(random, random.nextInt(5) == 0 ? Type.PRISMATIC : Type.REVOLUTE, calibrated));
      if (random.nextInt(12) == 0) {
        rows.add(row(random, Type.FIXED, calibrated));
      }
    }
    boolean shortTask = random.nextInt(joints < 6 ? 2 : 8) == 0;
    return new RandomArm(
        rows, shortTask ? SHORT_TASKS[random.nextInt(SHORT_TASKS.length)] : ALL_ROWS);
  }

  private static Row row(SplittableRandom random, Type type, boolean calibrated) {
    BigDecimal[] cells = {
      BigDecimal.valueOf(OFFSETS[random.nextInt(OFFSETS.length)]),
      length(random, 0.5),
      length(random, 0.4),
      BigDecimal.valueOf(TWISTS[random.nextInt(TWISTS.length)])
    };
    for (int cell = 0; calibrated && cell < cells.length; cell++) {
      boolean angle = cell == 0 || cell == 3;
      cells[cell] = cells[cell].add(BigDecimal.valueOf(random.nextInt(-9999, 9999), angle ? 5 : 7));
    }
    return new Row(type, random.nextInt(6) == 0, cells[0], cells[1], cells[2], cells[3]);
  }

  /** Few distinct values, so that equal lengths, which change the conditions, are common. */
  private static BigDecimal length(SplittableRandom random, double chance) {
    int centimetres = 5 * random.nextInt(1, 9) * (random.nextInt(4) == 0 ? -1 : 1);
    return BigDecimal.valueOf(random.nextDouble() < chance ? centimetres : 0, 2);
  }

  String standard() {
    return yaml("standard", rows, "m", 0);
  }

  String inMillimetres() {
    return yaml("standard", rows, "mm", 3);
  }

  /** Craig's convention holds each a and alpha one row later. */
  String modified() {
    BigDecimal zero = BigDecimal.ZERO;
    List<Row> shifted = new ArrayList<>();
    Row last = new Row(Type.FIXED, false, zero, zero, zero, zero);
    for (Row row : rows) {
      shifted.add(new Row(row.type, row.reversed, row.theta, row.d, last.a, last.alpha));
      last = row;
    }
    shifted.add(new Row(Type.FIXED, false, zero, zero, last.a, last.alpha));
    return yaml("modified", shifted, "m", 0);
  }

  private String yaml(String convention, List<Row> table, String unit, int shift) {
    StringBuilder text =
        new StringBuilder(
            "name: Random\nconvention: %s\nunits: {length: %s, angle: deg}\ntask: [%s]\nlinks:\n"
                .formatted(convention, unit, task));
    int joint = 0;
    for (Row row : table) {
      String q = row.type == Type.FIXED ? "" : (row.reversed ? "-q" : "q") + ++joint + " + ";
      text.append(
          "  - {theta: %s(%s), d: %s(%s), a: %s, alpha: %s}\n"
              .formatted(
                  row.type == Type.REVOLUTE ? q : "",
                  row.theta.toPlainString(),
                  row.type == Type.PRISMATIC ? q : "",
                  row.d.movePointRight(shift).toPlainString(),
                  row.a.movePointRight(shift).toPlainString(),
                  row.alpha.toPlainString()));
    }
    return text.toString();
  }
}

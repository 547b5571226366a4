package dev.kinegen.generator.internal.emit;

import dev.kinegen.generator.internal.derivation.Derivation;
import dev.kinegen.generator.internal.derivation.Deriver;
import dev.kinegen.generator.internal.model.Robot;
import dev.kinegen.generator.internal.read.ReadOptions;
import dev.kinegen.generator.internal.read.RobotReader;
import java.nio.charset.StandardCharsets;

/** The planar arm with two links of length 1, whose m is |sin q2|. */
final class Tiny {
  private static final String FILE =
      """
      convention: standard
      task: [vx, vy]
      links:
        - {theta: q1, d: 0, a: 1, alpha: 0}
        - {theta: q2, d: 0, a: 1, alpha: 0}
      """;

  private Tiny() {}

  /** The text is both its name and its description. */
  static Derivation named(String text) {
    Robot read =
        RobotReader.read(
            "tiny.yaml", FILE.getBytes(StandardCharsets.UTF_8), ReadOptions.NONE, notice -> {});
    return Deriver.derive(
        new Robot(
            read.source(),
            text,
            text,
            read.convention(),
            read.parameters(),
            read.task(),
            read.links()),
        stage -> {});
  }
}

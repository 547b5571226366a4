package dev.kinegen.tests.proof;

import dev.kinegen.generator.Generator;
import dev.kinegen.generator.RobotFile;
import dev.kinegen.generator.Verifier;
import dev.kinegen.tests.Arms;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ReferenceArmsVerifyTest {
  @ParameterizedTest
  @MethodSource("dev.kinegen.tests.Arms#names")
  void everyReferenceArmPasses(String name) {
    Verifier.of(RobotFile.of(Arms.file(name)))
        .withSamples(20)
        .withSeed(name.hashCode())
        .verify(Arms.kernel(name))
        .assertPassed();
  }

  /** Almost parallel axes put their common normals far away, and the long links cancel. */
  @Test
  void aCalibratedTableWithLinksOfHundredsOfMetresPasses(@TempDir Path folder) throws IOException {
    String yaml =
        """
        name: Far
        convention: standard
        links:
          - {theta: q1 - 8.3e-08, d: 0.16252, a: 0.000121373, alpha: 1.57043562}
          - {theta: q2 + 0.6412382, d: 312.5837712, a: -0.340718213, alpha: 0.000813273}
          - {theta: q3 - 0.3391273, d: -287.2210331, a: -0.374511273, alpha: 0.004602191}
          - {theta: q4 - 0.3021109, d: -25.229211, a: 2.1231e-05, alpha: 1.569871233}
          - {theta: q5 + 1.5e-07, d: 0.0996842, a: 4.2154e-05, alpha: -1.57105946}
          - {theta: q6 + 1.6e-07, d: 0.0992191, a: 0, alpha: 0}
        """;
    RobotFile robot = RobotFile.of(Files.writeString(folder.resolve("far.yaml"), yaml));

    Verifier.of(robot).withSamples(20).verify(Generator.of(robot).compile()).assertPassed();
  }
}

package dev.kinegen.generator;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GeneratorTest {
  private static final String ARM =
      """
      name: two links
      convention: standard
      task: [vx, vy]
      links:
        - {theta: q1 + 1.5708, d: 0, a: 0.5, alpha: 0}
        - {theta: q2, d: 0, a: 0.4, alpha: 0}
      """;

  @TempDir Path root;
  private Path file;
  private Generator generator;

  @BeforeEach
  void writeArm() throws IOException {
    file = Files.writeString(root.resolve("arm.yaml"), ARM);
    generator = Generator.of(RobotFile.of(file)).withPackage("com.example");
  }

  @Test
  void writesAndNoticesAChange() throws IOException {
    assertFalse(generator.isUpToDate(root));
    assertEquals(root.resolve("com/example/TwoLinks.java"), generator.write(root));
    assertTrue(generator.isUpToDate(root));
    Files.writeString(file, ARM.replace("0.4", "0.41"));
    assertFalse(generator.isUpToDate(root));
  }

  @Test
  void compilesAndPassesOnNotices() {
    List<String> notices = new ArrayList<>();
    Generator listening = generator.withStandalone(true).withNotices(notices::add);
    assertEquals(0.2 * Math.sin(1), listening.compile().manipulability(new double[] {3, 1}), 1e-15);
    assertTrue(notices.toString().contains("1.5708"), notices.toString());
  }

  @Test
  void aBadFileLeavesTheOldSource() throws IOException {
    Path written = generator.withClassName("Mine").write(root);
    String before = Files.readString(written);
    Files.writeString(file, ARM.replace("0.4", "oops"));
    assertThrows(RobotException.class, () -> generator.withClassName("Mine").write(root));
    assertEquals(before, Files.readString(written));
  }

  @Test
  void aRuntimeWithoutACompilerSaysSo() throws IOException {
    Process java =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "--limit-modules=java.se",
                "-cp",
                System.getProperty("java.class.path"),
                Compile.class.getName(),
                file.toString())
            .redirectErrorStream(true)
            .start();
    String output = new String(java.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertTrue(output.contains("RobotException") && output.contains("install a JDK"), output);
  }

  static final class Compile {
    public static void main(String[] args) {
      Generator.of(RobotFile.of(Path.of(args[0]))).compile();
    }
  }
}

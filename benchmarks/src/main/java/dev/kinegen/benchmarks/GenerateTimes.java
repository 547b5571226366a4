package dev.kinegen.benchmarks;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Times {@code kinegen generate} as a whole process, and reads the counts from each kernel. */
final class GenerateTimes {
  private static final List<String> FOLDERS = List.of("robots", "tests/src/test/resources/arms");
  private static final Path OUT = Path.of("benchmarks/target/jmh/kernels");

  private static final List<String> COUNTED =
      List.of(
          "poseAndJacobian",
          "manipulability",
          "manipulability with derivatives",
          "potential with derivatives, at most");

  private GenerateTimes() {}

  static void print(PrintStream out) throws IOException, InterruptedException {
    List<Path> robots = new ArrayList<>();
    for (String folder : FOLDERS) {
      try (Stream<Path> files = Files.list(Path.of(folder))) {
        files.sorted().forEach(robots::add);
      }
    }
    // The first run builds the program.
    generate(robots.get(0));
    out.println(
        "| arm | joints | conditions | generate, s | " + String.join(" | ", COUNTED) + " |");
    out.println("|---|" + "---:|".repeat(3 + COUNTED.size()));
    for (Path robot : robots) {
      long start = System.nanoTime();
      String source = generate(robot);
      double seconds = (System.nanoTime() - start) / 1e9;
      out.printf(
          Locale.ROOT,
          "| %s | %s | %s | %.1f | %s |%n",
          robot.getFileName().toString().replace(".yaml", ""),
          numberAfter("JOINTS =", source),
          numberAfter("CONDITIONS =", source),
          seconds,
          COUNTED.stream().map(row -> numberAfter("* " + row, source)).collect(joining(" | ")));
    }
  }

  private static String generate(Path robot) throws IOException, InterruptedException {
    Path folder = OUT.resolve(robot.getFileName().toString());
    ProcessBuilder command =
        new ProcessBuilder(
                "./kinegen",
                "generate",
                "" + robot,
                "--out",
                "" + folder,
                "--package",
                "arm",
                "--class",
                "Arm")
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .redirectErrorStream(true);
    command.environment().put("JAVA_TOOL_OPTIONS", "-Xmx1g");
    if (command.start().waitFor() != 0) {
      throw new IOException(String.join(" ", command.command()) + " failed");
    }
    return Files.readString(folder.resolve("arm/Arm.java"));
  }

  private static String numberAfter(String label, String source) {
    Matcher matcher = Pattern.compile(Pattern.quote(label) + " +(\\d+)").matcher(source);
    if (!matcher.find()) {
      throw new IllegalStateException("The kernel does not say '" + label + "'");
    }
    return String.format(Locale.ROOT, "%,d", Integer.parseInt(matcher.group(1)));
  }
}

package dev.kinegen.tests.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.kinegen.cli.internal.command.Cli;
import dev.kinegen.cli.internal.command.Session;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** One command line, run in this JVM. */
record Run(int status, String out, String err) {
  static final Path ROOT = Path.of("..").toAbsolutePath().normalize();
  static final Path DATA = Path.of("src/test/resources").toAbsolutePath();
  static final Path PLANAR = DATA.resolve("arms/planar2.yaml");
  static final Map<String, String> ENVIRONMENT = Map.of("KINEGEN_CACHE", "target/kernel-cache");

  /** Splits the line at spaces. Each {} stands for the next value, which stays one argument. */
  static Run of(String line, Object... values) {
    return in(ENVIRONMENT, "", false, line, values);
  }

  static Run in(
      Map<String, String> environment,
      String input,
      boolean terminal,
      String line,
      Object... values) {
    Iterator<Object> next = List.of(values).iterator();
    String[] args =
        Stream.of(line.split(" "))
            .filter(word -> !word.isEmpty())
            .map(word -> word.equals("{}") ? next.next().toString() : word)
            .toArray(String[]::new);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Session session =
        new Session(
            new ByteArrayInputStream(input.getBytes(UTF_8)), out, err, environment, terminal);
    return new Run(Cli.run(session, args), out.toString(UTF_8), err.toString(UTF_8));
  }

  /** Runs a process in a folder. */
  static Run process(Path folder, Map<String, String> environment, String... command)
      throws Exception {
    Path out = Files.createTempFile("kinegen", ".out");
    Path err = Files.createTempFile("kinegen", ".err");
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectOutput(out.toFile())
            .redirectError(err.toFile());
    builder
        .environment()
        .keySet()
        .removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    builder.environment().put("KINEGEN_CACHE", folder.resolve("cache").toString());
    builder.environment().putAll(environment);
    Process process = builder.start();
    try {
      assertTrue(process.waitFor(5, TimeUnit.MINUTES), String.join(" ", command));
      return new Run(process.exitValue(), Files.readString(out), Files.readString(err));
    } finally {
      process.destroyForcibly();
      Files.delete(out);
      Files.delete(err);
    }
  }

  Run exits(int expected) {
    assertEquals(expected, status, this::toString);
    return this;
  }

  JsonNode json() throws IOException {
    return new ObjectMapper().readTree(out);
  }

  /** Bad input: status 2, no result, and one message that has these words. */
  void isRefusedWith(String words) {
    exits(2);
    assertEquals("", out);
    assertEquals(1, err.lines().filter(line -> line.startsWith("error: ")).count(), err);
    assertTrue(err.contains(words), err);
    assertFalse(err.contains("Exception") || err.contains("\tat "), err);
  }
}

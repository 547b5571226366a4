package dev.kinegen.tests.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class KernelCacheTest {
  @TempDir Path folder;

  private Path arm(String name, String head, double length) throws IOException {
    return Files.writeString(
        folder.resolve(name),
        head
            + "convention: standard\nlinks:\n  - {theta: q1, d: 0, a: "
            + length
            + ", alpha: 1.5708}\n");
  }

  private Run eval(Path arm, String options) {
    return Run.in(
            Map.of("KINEGEN_CACHE", folder.resolve("cache").toString()),
            "",
            true,
            "eval {} --q 0 " + options,
            arm)
        .exits(0);
  }

  private static boolean compiled(Run run) {
    return run.err().contains("compiling");
  }

  private List<Path> entries() throws IOException {
    try (Stream<Path> files = Files.list(folder.resolve("cache"))) {
      return files.toList();
    }
  }

  @Test
  void contentAndOptionsChooseTheEntry() throws IOException {
    Path arm = arm("arm.yaml", "name: One\n", 2);
    Run first = eval(arm, "");
    Run second = eval(arm, "");
    assertTrue(compiled(first) && !compiled(second));
    assertEquals(first.out(), second.out());
    assertTrue(second.err().startsWith("notice: " + arm), second.err());

    Path renamed = arm("renamed.yaml", "name: One\n", 2);
    assertFalse(compiled(eval(renamed, "")));
    assertTrue(eval(renamed, "").err().startsWith("notice: " + renamed));

    assertEquals(0.002, eval(arm, "--length-unit mm").json().at("/pose/0/3").asDouble(), 1e-15);
    assertEquals(3, eval(arm("arm.yaml", "name: One\n", 3), "").json().at("/pose/0/3").asDouble());
  }

  @Test
  void aDamagedEntryIsRebuilt() throws IOException {
    Path arm = arm("arm.yaml", "name: One\n", 2);
    String expected = eval(arm, "").out();
    Path entry = entries().get(0);
    byte[] flipped = Files.readAllBytes(entry);
    flipped[flipped.length / 2] ^= 1;
    for (byte[] damaged : List.of(flipped, new byte[0], Arrays.copyOf(flipped, 100))) {
      Files.write(entry, damaged);
      Run run = eval(arm, "");
      assertTrue(compiled(run));
      assertEquals(expected, run.out());
      assertFalse(compiled(eval(arm, "")));
    }
  }

  @Test
  void concurrentRunsLeaveOneGoodEntry() throws IOException {
    Path arm = arm("arm.yaml", "name: One\n", 2);
    assertEquals(
        1, IntStream.range(0, 4).parallel().mapToObj(i -> eval(arm, "").out()).distinct().count());
    assertEquals(1, entries().size());
    assertFalse(compiled(eval(arm, "")));
  }

  @Test
  void onlyTheOldestEntriesMakeRoom() throws IOException {
    Path cache = Files.createDirectory(folder.resolve("cache"));
    for (int i = 0; i < 200; i++) {
      assertTrue(
          Files.createFile(cache.resolve("%064x.kernel".formatted(i)))
              .toFile()
              .setLastModified(1000L * i));
    }
    Path notes = Files.createFile(cache.resolve("notes.txt"));
    assertTrue(notes.toFile().setLastModified(0));
    eval(arm("arm.yaml", "name: One\n", 2), "");
    assertEquals(201, entries().size());
    assertTrue(Files.exists(notes) && Files.notExists(cache.resolve("%064x.kernel".formatted(0))));
  }

  @Test
  void aFolderThatCannotBeWrittenStopsNothing() throws IOException {
    Files.writeString(folder.resolve("cache"), "a file in the way");
    Run run = eval(arm("arm.yaml", "name: One\n", 2), "");
    assertEquals(2, run.json().at("/pose/0/3").asDouble());
    assertTrue(run.err().contains("cannot cache"), run.err());
  }
}

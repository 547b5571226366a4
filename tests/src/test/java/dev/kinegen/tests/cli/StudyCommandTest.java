package dev.kinegen.tests.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StudyCommandTest {
  @TempDir Path folder;

  private List<Map<String, String>> solves(String line, Object... values) throws IOException {
    Path csv = folder.resolve("solves.csv");
    Run.of(line + " --out {}", Stream.concat(Stream.of(values), Stream.of(csv)).toArray()).exits(0);
    return CSVFormat.DEFAULT
        .builder()
        .setHeader()
        .get()
        .parse(new StringReader(Files.readString(csv)))
        .stream()
        .map(CSVRecord::toMap)
        .toList();
  }

  private List<Map<String, String>> untimed(String line) throws IOException {
    List<Map<String, String>> solves = solves(line);
    solves.forEach(solve -> assertTrue(Double.parseDouble(solve.remove("solve_ms")) > 0));
    return solves;
  }

  @Test
  void onlyTheSeedDecidesTheResults() throws IOException {
    String line = "study iiwa14 --samples 6 --knots 10 ";
    List<Map<String, String>> serial = untimed(line + "--seed 5 --threads 1");
    assertEquals(18, serial.size());
    assertEquals(serial, untimed(line + "--seed 5"));
    assertNotEquals(serial, untimed(line + "--seed 6"));
  }

  @Test
  void rowsFollowThePairsAndMatchTheRecordedObjectives() throws IOException {
    List<Map<String, String>> solves =
        solves(
            "study panda --cost none --samples 8 --pairs {}", Run.DATA.resolve("pairs/panda.csv"));
    List<String> recorded = Files.readAllLines(Run.DATA.resolve("pairs/panda-objectives.csv"));
    assertEquals(8, solves.size());
    for (int pair = 1; pair <= 8; pair++) {
      Map<String, String> solve = solves.get(pair - 1);
      assertEquals(
          List.of("none", "builtin", "" + pair, "solved"),
          Stream.of("cost", "solver", "pair", "status").map(solve::get).toList());
      double objective = Double.parseDouble(recorded.get(pair).split(",")[0]);
      assertEquals(objective, Double.parseDouble(solve.get("objective")), 1e-4 * objective);
    }
  }

  @Test
  void theTableHasTheFiguresOfKnownMotions() throws IOException {
    // Joint 1 alone turns the folded arm by 1 rad; then joint 2 passes through 0.
    Path pairs = Files.writeString(folder.resolve("pairs.csv"), "0,1,1,1\n0,1,0,-1\n");
    Map<String, String> turn =
        solves("study {} --cost none --knots 3 --pairs {}", Run.PLANAR, pairs).get(0);
    double radius = 2 * Math.cos(0.5);
    assertEquals(Math.sin(1), Double.parseDouble(turn.get("m_avg")), 1e-6);
    assertEquals(2 * 2 * radius * Math.sin(0.25), Double.parseDouble(turn.get("l_p")), 1e-6);
    assertEquals(2 * (1 - Math.cos(0.25)), Double.parseDouble(turn.get("l_quat")), 1e-6);

    Path page = folder.resolve("study.html");
    String table =
        Run.of("study {} --pairs {} --report {}", Run.PLANAR, pairs, page)
            .exits(0)
            .out()
            .replaceAll(" +", " ");
    assertTrue(table.contains("cost none manipulability potential\n"), table);
    assertTrue(table.contains("success rate 100% 100% 100%\n"), table);
    assertTrue(table.contains("plans that cross 50% 50% 50%\n"), table);
    assertEquals(3, Jsoup.parse(page).selectFirst(".thirds").childrenSize());
  }

  @Test
  void failedSolvesKeepTheirRows() throws IOException {
    Path pairs = Files.writeString(folder.resolve("pairs.csv"), "0,1,0,-1\n0,1,1,1\n");
    List<Map<String, String>> solves =
        solves("study {} --cost none --min-manipulability 0.1 --pairs {}", Run.PLANAR, pairs);
    assertEquals(
        List.of("ends_on_opposite_sides", "solved"),
        solves.stream().map(solve -> solve.get("status")).toList());
    assertEquals("", solves.get(0).get("objective"));
    Run.of(
            "study {} --min-manipulability 2 --pairs {} --report {}",
            Run.PLANAR,
            pairs,
            folder.resolve("none.html"))
        .exits(1);
  }

  @Test
  void aPairOutsideTheLimitsIsRefusedByItsLine() throws IOException {
    Path pairs = Files.writeString(folder.resolve("pairs.csv"), "\n0,0,0,0,0,0,0,0,4,0,0,0\n");
    Run.of("study ur5e --pairs {}", pairs).isRefusedWith("line 2: the goal has 4.0 for joint 3");
  }
}

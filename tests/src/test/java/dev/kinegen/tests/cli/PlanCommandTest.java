package dev.kinegen.tests.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PlanCommandTest {
  /** Joint 5 changes its sign, so the wrist's surface lies between the ends. */
  private static final String ACROSS = "plan ur5e --from -1,-1,1.2,0,1,0 --to=1,-1,1.2,0,-1,0 ";

  @TempDir Path folder;

  private static List<double[]> rows(Path csv) throws IOException {
    return Files.readAllLines(csv).stream()
        .skip(1)
        .map(line -> Stream.of(line.split(",")).mapToDouble(Double::parseDouble).toArray())
        .toList();
  }

  @ParameterizedTest
  @CsvSource({"2, 100, 201", "2.005, 100, 202", "1.1, 10, 12", "2, 0.1, 2"})
  void theCsvRunsFromStartToGoalAtItsRate(double duration, double rate, int count)
      throws IOException {
    Path csv = folder.resolve("new/motion.csv");
    Run.of(
            "plan {} --from 0,1 --to 1,2 --from-velocity -0.5,0 --to-velocity 0,0.25 --duration {} --rate {} --out {}",
            Run.PLANAR,
            duration,
            rate,
            csv)
        .exits(0);
    assertEquals("t,q1,q2,v1,v2,a1,a2", Files.readAllLines(csv).get(0));
    List<double[]> rows = rows(csv);
    assertEquals(count, rows.size());
    assertArrayEquals(new double[] {0, 0, 1, -0.5, 0}, Arrays.copyOf(rows.get(0), 5));
    assertArrayEquals(
        new double[] {duration, 1, 2, 0, 0.25}, Arrays.copyOf(rows.get(count - 1), 5));
    assertEquals((count - 2) / rate, rows.get(count - 2)[0]);
  }

  @Test
  void standingStillHasOneRowAndAPage() throws IOException {
    Path csv = folder.resolve("motion.csv");
    Path page = folder.resolve("motion.html");
    Run.of("plan {} --from 0,1 --to 0,1 --out {} --report {}", Run.PLANAR, csv, page).exits(0);
    assertEquals(1, rows(csv).size());
    assertFalse(Files.readString(page).contains("NaN"));
  }

  @Test
  void aCrossingIsInTheJsonTheWarningAndThePage() throws IOException {
    Path page = folder.resolve("motion.html");
    Run run = Run.of(ACROSS + "--cost none --json --report {}", page).exits(0);
    JsonNode plan = run.json();
    assertEquals("solved", plan.get("status").asText());
    assertTrue(
        plan.get("iterations").asInt() > 0
            && plan.get("solveMillis").asDouble() > 0
            && plan.get("objective").asDouble() > 0);
    assertEquals(0, plan.get("minManipulability").asDouble());
    assertEquals(1, plan.get("crossings").size());
    assertEquals("wrist", plan.at("/crossings/0/condition").asText());
    assertTrue(plan.at("/crossings/0/unavoidable").asBoolean());
    // The motion is symmetric in time.
    assertEquals(
        plan.get("duration").asDouble() / 2, plan.at("/crossings/0/time").asDouble(), 1e-3);
    assertTrue(run.err().matches("warning: .*'wrist'.*unavoidable.*\n"), run.err());

    Document document = Jsoup.parse(page);
    assertEquals(1, document.select("path.singular").size());
    assertEquals(3 * 6, document.select(".thirds > svg").size());
  }

  @Test
  void noPlanIsStatusOneWithItsReason() throws IOException {
    Path csv = Files.writeString(folder.resolve("motion.csv"), "old rows");
    Run run = Run.of(ACROSS + "--min-manipulability 0.001 --json --out {}", csv).exits(1);
    assertEquals("ends_on_opposite_sides", run.json().get("status").asText());
    assertTrue(run.json().get("objective").isNull() && run.json().get("crossings").isEmpty());
    assertTrue(run.err().contains("opposite sides"), run.err());
    assertEquals("old rows", Files.readString(csv));
    assertEquals("", Run.of(ACROSS + "--duration 0.01").exits(1).out());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--knots 12",
        "--time-weight 2",
        "--effort-weight 2",
        "--singularity-weight 2",
        "--eta1 2",
        "--eta2 200",
        "--cost none"
      })
  void eachSettingReachesThePlanner(String option) throws IOException {
    String near = "plan {} --from 0,0.1 --to 1,0.1 --json ";
    assertNotEquals(
        Run.of(near, Run.PLANAR).json().get("objective"),
        Run.of(near + option, Run.PLANAR).exits(0).json().get("objective"));
  }
}

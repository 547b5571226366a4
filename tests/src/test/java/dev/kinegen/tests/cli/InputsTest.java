package dev.kinegen.tests.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.kinegen.generator.internal.derivation.Deriver;
import dev.kinegen.generator.internal.derivation.Kinematics;
import dev.kinegen.generator.internal.expr.Evaluator;
import dev.kinegen.generator.internal.expr.Expr;
import dev.kinegen.generator.internal.model.Robot;
import dev.kinegen.generator.internal.read.ReadOptions;
import dev.kinegen.generator.internal.read.RobotReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Descriptions as people write them, with the outcomes that inputs/expected.tsv lists. */
class InputsTest {
  private static final Path INPUTS = Run.DATA.resolve("inputs");

  private static Stream<Arguments> rowsWith(int outcome) throws IOException {
    return Files.readAllLines(INPUTS.resolve("expected.tsv")).stream()
        .skip(1)
        .map(line -> line.split("\t", -1))
        .filter(cells -> !cells[outcome].isEmpty())
        .map(cells -> Arguments.of(cells[0], cells[1], cells[outcome]));
  }

  static Stream<Arguments> good() throws IOException {
    return rowsWith(2);
  }

  static Stream<Arguments> bad() throws IOException {
    return rowsWith(3);
  }

  @ParameterizedTest
  @MethodSource("good")
  void convertsToTheArmOfTheReference(String file, String flags, String arm) throws IOException {
    String converted = Run.of("convert {} " + flags, INPUTS.resolve(file)).exits(0).out();
    Robot robot =
        RobotReader.read(
            "arm.yaml", converted.getBytes(StandardCharsets.UTF_8), ReadOptions.NONE, notice -> {});
    Kinematics formulas = Deriver.kinematics(robot);
    Map<String, Expr> names = new HashMap<>(robot.parameters());
    formulas.definitions().forEach(definition -> names.put(definition.name(), definition.value()));
    ObjectMapper json = new ObjectMapper();

    for (JsonNode sample :
        json.readTree(Run.DATA.resolve("reference/" + arm + ".json").toFile()).get("regular")) {
      Evaluator at = new Evaluator(names, json.treeToValue(sample.get("q"), double[].class));
      for (int i = 0; i < 12; i++) {
        assertEquals(
            sample.get("pose").get(i / 4).get(i % 4).asDouble(),
            at.value(formulas.pose().get(i / 4).get(i % 4)),
            1e-9);
      }
    }
  }

  @ParameterizedTest
  @MethodSource("bad")
  void namesTheCause(String file, String flags, String words) {
    Run.of("analyze {} " + flags, INPUTS.resolve(file)).isRefusedWith(words);
  }

  @ParameterizedTest
  @CsvSource({"panda.urdf, flange, 5", "ur5.urdf, tool, 3"})
  void reducesAUrdfsConditionsAsFarAsATables(String file, String tip, int conditions)
      throws IOException {
    Run run = Run.of("analyze {} --format json --tip " + tip, INPUTS.resolve("urdf/" + file));

    assertEquals(conditions, run.exits(0).json().get("singularities").size());
  }
}

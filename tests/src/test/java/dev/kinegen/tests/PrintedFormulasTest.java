package dev.kinegen.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.kinegen.generator.internal.derivation.Condition;
import dev.kinegen.generator.internal.derivation.Definition;
import dev.kinegen.generator.internal.derivation.Derivation;
import dev.kinegen.generator.internal.derivation.Deriver;
import dev.kinegen.generator.internal.derivation.Equation;
import dev.kinegen.generator.internal.derivation.Kinematics;
import dev.kinegen.generator.internal.expr.Evaluator;
import dev.kinegen.generator.internal.expr.Expr;
import dev.kinegen.generator.internal.expr.Exprs;
import dev.kinegen.generator.internal.expr.Fraction;
import dev.kinegen.generator.internal.model.Robot;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The formulas for people are made apart from the kernels, so they meet the reference too. */
class PrintedFormulasTest {
  private static JsonNode reference(String arm) throws IOException {
    return new ObjectMapper()
        .readTree(
            PrintedFormulasTest.class.getResource("/reference/" + arm + ".json").openStream());
  }

  private static double[] numbers(JsonNode list) {
    return IntStream.range(0, list.size()).mapToDouble(i -> list.get(i).asDouble()).toArray();
  }

  private static Evaluator at(Robot robot, List<Definition> definitions, double[] q) {
    Map<String, Expr> names = new HashMap<>(robot.parameters());
    for (Definition definition : definitions) {
      double value = new Evaluator(names, q).value(definition.value());
      names.put(definition.name(), Exprs.number(Fraction.nearest(value)));
    }
    return new Evaluator(names, q);
  }

  @ParameterizedTest
  @MethodSource("dev.kinegen.tests.Arms#names")
  void poseJacobiansAndManipulability(String arm) throws IOException {
    Derivation derivation = Arms.derivation(arm);
    Kinematics kinematics = Deriver.kinematics(derivation.robot());
    for (JsonNode point : reference(arm).get("regular")) {
      Evaluator at = at(derivation.robot(), kinematics.definitions(), numbers(point.get("q")));
      assertMatrix(point.get("pose"), kinematics.pose(), at);
      assertMatrix(point.get("jacobian"), kinematics.jacobian(), at);
      assertMatrix(point.get("baseJacobian"), kinematics.baseJacobian(), at);
      assertEquals(
          point.get("manipulability").asDouble(),
          at.value(derivation.manipulability().orElseThrow()),
          1e-9);
    }
  }

  private static void assertMatrix(JsonNode expected, List<List<Expr>> formulas, Evaluator at) {
    assertEquals(expected.size(), formulas.size());
    for (int row = 0; row < expected.size(); row++) {
      double[] values = formulas.get(row).stream().mapToDouble(at::value).toArray();
      assertArrayEquals(numbers(expected.get(row)), values, 1e-9);
    }
  }

  @ParameterizedTest
  @MethodSource("dev.kinegen.tests.Arms#names")
  void everySingularConfigurationMeetsAPrintedCondition(String arm) throws IOException {
    Derivation derivation = Arms.derivation(arm);
    for (JsonNode point : reference(arm).get("singular")) {
      Evaluator at = at(derivation.robot(), derivation.definitions(), numbers(point));
      assertTrue(
          derivation.conditions().stream()
              .anyMatch(
                  c ->
                      c.equations().stream().allMatch(e -> Math.abs(at.value(e.formula())) < 1e-5)),
          point.toString());
    }
  }

  @ParameterizedTest
  @MethodSource("dev.kinegen.tests.Arms#names")
  void rootsAndExamplesSolveTheirEquations(String arm) {
    Derivation derivation = Arms.derivation(arm);
    Robot robot = derivation.robot();
    for (Condition condition : derivation.conditions()) {
      for (Equation equation : condition.equations()) {
        double[] q = condition.example().stream().mapToDouble(Double::doubleValue).toArray();
        assertEquals(0, at(robot, List.of(), q).value(equation.formula()), 1e-10);
        for (Equation.Root root : equation.roots()) {
          q[root.joint()] = robot.value(root.formula());
          assertEquals(0, at(robot, List.of(), q).value(equation.formula()), 1e-10);
        }
      }
    }
  }
}

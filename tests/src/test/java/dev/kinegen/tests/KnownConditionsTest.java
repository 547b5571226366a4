package dev.kinegen.tests;

import static java.lang.Math.cos;
import static java.lang.Math.sin;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.kinegen.generator.internal.derivation.Condition;
import dev.kinegen.generator.internal.derivation.Derivation;
import dev.kinegen.generator.internal.derivation.Equation;
import dev.kinegen.generator.internal.expr.Evaluator;
import dev.kinegen.generator.internal.expr.Expr;
import dev.kinegen.generator.internal.expr.ExprText;
import dev.kinegen.generator.internal.model.Robot;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The derived conditions against ones worked out by hand. Here q[1] is the first joint. */
class KnownConditionsTest {
  private interface Formula extends ToDoubleFunction<double[]> {}

  private static Formula sine(int joint) {
    return q -> sin(q[joint]);
  }

  private static Formula cosine(int joint) {
    return q -> cos(q[joint]);
  }

  @Test
  void racerReadsAsAnEngineerWouldWriteIt() {
    assertEquals(
        Map.of(
            "shoulder", "a1 + a2*cos(q2) + d4*sin(q2 + q3) + a3*cos(q2 + q3)",
            "elbow", "a3*sin(q3) - d4*cos(q3)",
            "wrist", "sin(q5)"),
        surfaces("racer7"));
  }

  @Test
  void ur5e() {
    assertEquals(
        Map.of(
            "shoulder", "a2*cos(q2) + a3*cos(q2 + q3) + d5*sin(q2 + q3 + q4)",
            "elbow", "sin(q3)",
            "wrist", "sin(q5)"),
        surfaces("ur5e"));
  }

  @Test
  void iiwa() {
    assertConditions(
        "iiwa14",
        List.of(
            List.of(sine(4)),
            List.of(sine(2), cosine(3)),
            List.of(sine(2), sine(6)),
            List.of(cosine(5), sine(6))));
  }

  @Test
  void panda() {
    double d3 = 0.316;
    double a4 = 0.0825;
    double d5 = 0.384;
    double a7 = 0.088;
    Formula u = q -> sin(q[4] / 2);
    Formula wrist = q -> a7 + (d3 + d5) * sin(q[6]);
    Formula f =
        q ->
            a4 * cos(q[4]) * wrist.applyAsDouble(q)
                + sin(q[4]) * (a7 * d3 + (d3 * d5 - a4 * a4) * sin(q[6]));
    Formula g =
        q ->
            cos(q[3]) * (a4 * sin(q[4] / 2) - d5 * cos(q[4] / 2)) * f.applyAsDouble(q)
                - a4
                    * a7
                    * (d3 * cos(q[4] / 2) - a4 * sin(q[4] / 2))
                    * cos(q[5])
                    * cos(q[3] + q[5]);
    Formula elbow = q -> a4 * (d3 + d5) * cos(q[4]) + (d3 * d5 - a4 * a4) * sin(q[4]);

    assertConditions(
        "panda",
        List.of(
            List.of(cosine(5), f),
            List.of(sine(5), elbow),
            List.of(sine(2), g),
            List.of(sine(2), u),
            List.of(u, wrist)));
  }

  @ParameterizedTest
  @CsvSource({"puma560, 3", "stanford, 3", "cobra600, 1", "planar2, 1"})
  void countsOfOtherArms(String arm, int count) {
    assertEquals(count, Arms.derivation(arm).conditions().size());
  }

  /** The Panda's fourth joint stops short of 0. */
  @Test
  void conditionsThatNeedAStraightPandaElbowAreOutOfReach() {
    for (Condition condition : Arms.derivation("panda").conditions()) {
      boolean straight =
          condition.equations().stream()
              .anyMatch(e -> ExprText.of(e.formula()).equals("sin(q4/2)"));
      assertEquals(!straight, condition.withinLimits(), condition.name());
    }
  }

  private static Map<String, String> surfaces(String arm) {
    return Arms.derivation(arm).conditions().stream()
        .filter(Condition::surface)
        .collect(
            Collectors.toMap(Condition::name, c -> ExprText.of(c.equations().get(0).formula())));
  }

  private static void assertConditions(String arm, List<List<Formula>> expected) {
    Derivation derivation = Arms.derivation(arm);
    assertEquals(expected.size(), derivation.conditions().size());
    for (List<Formula> system : expected) {
      assertTrue(
          derivation.conditions().stream().anyMatch(c -> matches(derivation.robot(), c, system)),
          "condition " + expected.indexOf(system) + " is missing");
    }
  }

  private static boolean matches(Robot robot, Condition condition, List<Formula> system) {
    List<Equation> equations = condition.equations();
    return equations.size() == system.size()
        && system.stream()
            .allMatch(f -> equations.stream().anyMatch(e -> isMultiple(robot, e.formula(), f)));
  }

  private static boolean isMultiple(Robot robot, Expr derived, Formula expected) {
    Random random = new Random(1);
    double[] ratios = new double[8];
    for (int index = 0; index < ratios.length; index++) {
      double[] q = random.doubles(robot.joints().size() + 1, -3, 3).toArray();
      Evaluator at = new Evaluator(robot.parameters(), Arrays.copyOfRange(q, 1, q.length));
      ratios[index] = at.value(derived) / expected.applyAsDouble(q);
    }
    return Arrays.stream(ratios).allMatch(ratio -> Math.abs(ratio / ratios[0] - 1) < 1e-9);
  }
}

package dev.kinegen.generator.internal.verify;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.kinegen.generator.internal.derivation.Condition;
import dev.kinegen.generator.internal.derivation.Equation;
import dev.kinegen.generator.internal.derivation.Polynomial;
import dev.kinegen.generator.internal.expr.Expr;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each test plants one fault, and expects the quantity that it spoils to be named. */
class KernelVerifierTest {
  private static final int SAMPLES = 8;

  /** Its conditions are {s4}, {s2, c3}, {s2, s6} and {c5, s6}. */
  private static final String SEVEN_JOINTS =
      """
      name: Arm
      convention: standard
      links:
        - {theta: q1, d: 0.36, a: 0, alpha: pi/2, min: -3, max: 3}
        - {theta: q2, d: 0, a: 0, alpha: -pi/2}
        - {theta: q3, d: 0.42, a: 0, alpha: -pi/2}
        - {theta: q4, d: 0, a: 0, alpha: pi/2}
        - {theta: q5, d: 0.4, a: 0, alpha: pi/2}
        - {theta: q6, d: 0, a: 0, alpha: -pi/2}
        - {theta: q7, d: 0.126, a: 0, alpha: 0}
      """;

  private static final Subject ARM = Subject.of(SEVEN_JOINTS);

  private static void assertFails(Subject subject, String... quantities) {
    Report report = subject.verify(SAMPLES, 1);
    assertEquals(List.of(quantities), report.failures(), report.text());
  }

  @Test
  void theRightKernelPassesOnEveryQuantity() {
    Report report = ARM.verify(SAMPLES, 1);

    assertTrue(report.passed(), report.text());
    assertTrue(report.findings().stream().allMatch(finding -> finding.comparisons() > 0));
  }

  @Test
  void theSeedDecidesTheReport() {
    assertEquals(ARM.verify(1, 7), ARM.verify(1, 7));
    assertNotEquals(ARM.verify(1, 7).findings(), ARM.verify(1, 8).findings());
  }

  @ParameterizedTest
  @CsvSource({
    "pose, 1, 7, pose",
    "jacobian, 1, 10, jacobian",
    "baseJacobian, 1, 41, base jacobian",
    "poseAndJacobian, 2, 23, jacobian",
    "manipulability, 1, 2, m gradient",
    "potential, 4, 5, potential gradient"
  })
  void catchesAFlippedSign(String method, int argument, int entry, String quantity) {
    assertFails(scaled(method, argument, entry, -1), quantity);
  }

  /** Entry 17 is that of q3 and q4, in one triangle only, and it is off by a ten-thousandth. */
  @ParameterizedTest
  @CsvSource({
    "manipulability, 2, 17, m Hessian",
    "squaredManipulability, 2, 17, m^2 Hessian",
    "manipulabilityCost, 4, 17, manipulability cost Hessian",
    "psi, 3, 24, psi Hessian",
    "potential, 5, 9, potential Hessian"
  })
  void catchesAWrongHessianEntry(String method, int argument, int entry, String quantity) {
    assertFails(scaled(method, argument, entry, 1.0001), quantity);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3})
  void catchesADroppedCondition(int dropped) {
    List<Condition> conditions = new ArrayList<>(ARM.derivation().conditions());
    conditions.remove(dropped);

    assertFails(ARM.withConditions(conditions), "completeness");
  }

  @Test
  void catchesAnExtraCondition() {
    assertFails(withExtra(1, 4), "soundness");
  }

  @Test
  void catchesAConditionInsideAnother() {
    assertFails(withExtra(3, 4), "independence");
  }

  @Test
  void catchesATableThatIsOffByAMicrometre() {
    Report report =
        KernelVerifier.verify(
            ARM.kernel(), Subject.read(SEVEN_JOINTS.replace("0.42", "0.420001")), SAMPLES, 1);

    assertTrue(report.failures().containsAll(List.of("pose", "jacobian", "m")), report.text());
  }

  @Test
  void catchesWhatProofsAndPlansTakeOnTrust() {
    assertFails(
        ARM.withFault("squaredManipulabilityDegree", (arguments, degree) -> (int) degree - 1),
        "degree of m^2");
    assertFails(
        ARM.withFault("squaredManipulabilityBound", (arguments, bound) -> 0.02), "bound on m^2");
    assertFails(ARM.withFault("isSurface", (arguments, surface) -> false), "condition flags");
    assertFails(ARM.withFault("inPotentialHessian", (arguments, present) -> false), "sparsity");
    assertFails(ARM.withFault("maxPosition", (arguments, limit) -> 3.1), "limits");
    assertFails(ARM.withFault("joints", (arguments, joints) -> 6), "description");
  }

  @Test
  void catchesANaNThatOnlySingularConfigurationsShow() {
    Subject faulty =
        ARM.withFault(
            "manipulability",
            (arguments, m) -> {
              if (arguments.length > 1 && (double) m < 1e-13) {
                ((double[]) arguments[2])[8] = Double.NaN;
              }
              return m;
            });

    assertTrue(faulty.verify(SAMPLES, 1).failures().contains("m Hessian"));
  }

  @Test
  void aKernelThatThrowsFailsTheVerification() {
    Report report =
        ARM.withFault("jacobian", (arguments, result) -> ((double[]) arguments[1])[42])
            .verify(SAMPLES, 1);

    assertEquals(List.of("calls"), report.failures());
    assertTrue(report.text().contains("ArrayIndexOutOfBoundsException"), report.text());
  }

  @Test
  void aFailureShowsTheSeedAndAConfigurationThatRepeatsIt() {
    Report report = scaled("pose", 1, 3, -1).verify(SAMPLES, 42);
    Finding pose = report.findings().stream().filter(found -> !found.passed()).findFirst().get();
    double[] q = pose.configuration().stream().mapToDouble(Double::doubleValue).toArray();
    double[] right = new double[16];
    ARM.kernel().pose(q, right);

    assertFalse(report.passed());
    assertTrue(Math.abs(right[3]) > 0.3, "the worst error is not where x is large");
    assertTrue(report.text().contains("seed 42"), report.text());
    assertTrue(report.text().contains("q=" + q[0] + "," + q[1]), report.text());
  }

  private static Subject scaled(String method, int argument, int entry, double factor) {
    return ARM.withFault(
        method,
        (arguments, result) -> {
          if (argument < arguments.length && arguments[argument] instanceof double[] output) {
            output[entry] *= factor;
          }
          return result;
        });
  }

  /** Adds the condition that the sines of two joints, counted from 0, are both zero. */
  private static Subject withExtra(int first, int second) {
    List<Equation> equations =
        IntStream.of(first, second).mapToObj(KernelVerifierTest::sine).toList();
    List<Condition> conditions = new ArrayList<>(ARM.derivation().conditions());
    conditions.add(
        new Condition("extra", equations, List.of(first, second), false, true, List.of()));
    return ARM.withConditions(conditions);
  }

  private static Equation sine(int joint) {
    Polynomial.Atom sine = new Polynomial.Atom(joint, Polynomial.Kind.SIN);
    return new Equation(
        new Expr.Call(Expr.Function.SIN, List.of(new Expr.JointValue(joint))),
        Optional.of(new Polynomial(List.of(new Polynomial.Term(1, List.of(sine))))),
        1,
        List.of());
  }
}

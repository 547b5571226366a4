package dev.kinegen.tests.kernel;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.kinegen.generator.internal.compile.KernelCompiler;
import dev.kinegen.generator.internal.emit.EmitOptions;
import dev.kinegen.generator.internal.emit.KernelEmitter;
import dev.kinegen.runtime.Kernel;
import dev.kinegen.tests.Arms;
import java.io.IOException;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Kernels against figures from Orocos KDL, and derivatives from 50-digit differences. */
class ReferenceTest {
  private static final double TOLERANCE = 1e-9;

  @ParameterizedTest
  @MethodSource("dev.kinegen.tests.Arms#names")
  void aKernelAgreesWithTheReference(String arm) throws IOException {
    check(Arms.kernel(arm), arm);
  }

  /** Square, wide, tall and partial Jacobians. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "ur10calibrated",
        "stanford",
        "panda",
        "iiwa14rail",
        "youbot",
        "cobra600",
        "planar2"
      })
  void soDoesOneThatHasNoMinors(String arm) throws IOException {
    check(
        KernelCompiler.load(KernelEmitter.emit(Implicit.of(Arms.robot(arm)), EmitOptions.DEFAULTS)),
        arm);
  }

  private static void check(Kernel kernel, String arm) throws IOException {
    JsonNode reference =
        new ObjectMapper()
            .readTree(
                Arms.ROOT.resolve("tests/src/test/resources/reference/" + arm + ".json").toFile());
    assertFalse(reference.get("regular").isEmpty() || reference.get("singular").isEmpty());
    reference.get("regular").forEach(point -> checkRegular(kernel, point));
    Outputs outputs = new Outputs(kernel);
    for (JsonNode point : reference.get("singular")) {
      double[] q = flat(point);
      assertTrue(lowestPsi(kernel, q) < TOLERANCE, () -> "no condition holds at " + point);
      assertEquals(0, kernel.manipulability(q), TOLERANCE);
      assertTrue(Double.isFinite(outputs.sum(q)), () -> "an output is not finite at " + point);
    }
    // Most arms are singular at q = 0 in several ways at once, and with exact zeros.
    assertTrue(Double.isFinite(outputs.sum(new double[kernel.joints()])));
  }

  private static void checkRegular(Kernel kernel, JsonNode point) {
    int joints = kernel.joints();
    double[] q = flat(point.get("q"));
    double[] pose = new double[16];
    double[] jacobian = new double[6 * joints];
    kernel.poseAndJacobian(q, pose, jacobian);
    agree(point, "pose", pose);
    agree(point, "jacobian", jacobian);
    kernel.baseJacobian(q, jacobian);
    agree(point, "baseJacobian", jacobian);
    Arrays.fill(pose, Double.NaN);
    kernel.pose(q, pose);
    kernel.jacobian(q, jacobian);
    agree(point, "pose", pose);
    agree(point, "jacobian", jacobian);

    double[] gradient = new double[joints];
    double[] hessian = new double[joints * joints];
    agree(point, "manipulability", kernel.manipulability(q));
    agree(point, "manipulability", kernel.manipulability(q, gradient, hessian));
    agree(point, "gradient", gradient);
    agree(point, "hessian", hessian);
    assertTrue(lowestPsi(kernel, q) > TOLERANCE);
  }

  private static double lowestPsi(Kernel kernel, double[] q) {
    return IntStream.range(0, kernel.conditions())
        .mapToDouble(c -> kernel.psi(c, q))
        .min()
        .orElseThrow();
  }

  private static void agree(JsonNode point, String quantity, double... actual) {
    assertArrayEquals(
        flat(point.get(quantity)), actual, TOLERANCE, () -> quantity + " at " + point.get("q"));
  }

  private static double[] flat(JsonNode numbers) {
    if (numbers.isNumber()) {
      return new double[] {numbers.doubleValue()};
    }
    return numbers.valueStream().flatMapToDouble(entry -> DoubleStream.of(flat(entry))).toArray();
  }
}

package dev.kinegen.tests.planner;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import dev.kinegen.generator.internal.compile.KernelCompiler;
import dev.kinegen.generator.internal.derivation.Deriver;
import dev.kinegen.generator.internal.emit.EmitOptions;
import dev.kinegen.generator.internal.emit.KernelEmitter;
import dev.kinegen.generator.internal.emit.KernelSource;
import dev.kinegen.generator.internal.read.ReadOptions;
import dev.kinegen.generator.internal.read.RobotReader;
import dev.kinegen.runtime.Kernel;
import dev.kinegen.runtime.Plan;
import dev.kinegen.runtime.PlanStatus;
import dev.kinegen.runtime.Planner;
import dev.kinegen.runtime.PlannerSettings;
import dev.kinegen.runtime.SingularityCost;
import dev.kinegen.runtime.Trajectory;
import dev.kinegen.tests.Arms;
import dev.kinegen.tests.Pairs.Pair;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Judges a plan by its samples alone. */
final class Motions {
  private static final Map<String, Kernel> SMALL_ARMS = new ConcurrentHashMap<>();

  private Motions() {}

  static PlannerSettings with(SingularityCost cost) {
    return PlannerSettings.defaults().withCost(cost);
  }

  /** A reference arm, or one of those that only the planner's tests use. */
  static Kernel kernel(String name) {
    return Arms.names().contains(name)
        ? Arms.kernel(name)
        : SMALL_ARMS.computeIfAbsent(name, Motions::compile).copy();
  }

  private static Kernel compile(String name) {
    Path file = Arms.ROOT.resolve("tests/src/test/resources/planner/" + name + ".yaml");
    KernelSource source =
        KernelEmitter.emit(
            Deriver.derive(RobotReader.read(file, ReadOptions.NONE, notice -> {}), stage -> {}),
            EmitOptions.DEFAULTS);
    return KernelCompiler.load(source.qualifiedName(), KernelCompiler.compile(source));
  }

  static Plan solved(Plan plan) {
    assertEquals(PlanStatus.SOLVED, plan.status(), plan::message);
    return plan;
  }

  static Plan solved(Planner planner, Pair pair) {
    return solved(planner.plan(pair.start(), pair.goal()));
  }

  /**
   * Samples at 1 kHz, or 4,000 times if that is fewer, and holds the motion to its ends, the limits
   * and its bound on m. Sampling clamps, so a broken limit would show between samples: as a change
   * faster than the limit, or as a position that the velocities do not account for.
   */
  static void assertSound(Kernel kernel, Pair pair, Plan plan) {
    Trajectory motion = plan.trajectory();
    int joints = kernel.joints();
    int samples = (int) Math.max(50, Math.min(4000, Math.ceil(1000 * plan.duration())));
    double interval = plan.duration() / samples;
    double[][] before = new double[3][joints];
    double[][] after = new double[3][joints];
    motion.sample(0, before[0], before[1], before[2]);
    assertArrayEquals(pair.start(), before[0]);
    double lowest = kernel.manipulability(before[0]);
    for (int i = 1; i <= samples; i++) {
      motion.sample(i == samples ? plan.duration() : i * interval, after[0], after[1], after[2]);
      for (int j = 0; j < joints; j++) {
        if (!keepsLimits(kernel, j, before, after, interval)) {
          fail("joint " + (j + 1) + " breaks a limit or jumps at " + i * interval + " s");
        }
      }
      lowest = Math.min(lowest, kernel.manipulability(after[0]));
      double[][] spare = before;
      before = after;
      after = spare;
    }
    assertArrayEquals(pair.goal(), before[0]);
    assertTrue(plan.minManipulability() <= lowest, plan.minManipulability() + " > " + lowest);
  }

  private static boolean keepsLimits(
      Kernel kernel, int j, double[][] before, double[][] after, double interval) {
    double move = after[0][j] - before[0][j];
    double speedUp = after[1][j] - before[1][j];
    double trapezoid = 0.5 * interval * (before[1][j] + after[1][j]);
    double jump = Math.abs(after[2][j] - before[2][j]);
    return kernel.minPosition(j) <= after[0][j]
        && after[0][j] <= kernel.maxPosition(j)
        && Math.abs(after[1][j]) <= kernel.maxVelocity(j)
        && Math.abs(after[2][j]) <= kernel.maxAcceleration(j)
        && (interval == 0 || Math.abs(move) <= kernel.maxVelocity(j) * interval + 1e-9)
        && (interval == 0 || Math.abs(speedUp) <= kernel.maxAcceleration(j) * interval + 1e-7)
        && Math.abs(move - trapezoid) <= jump * interval * interval / 8 + 1e-9;
  }

  /** The objective by its definition. */
  static double objective(Kernel kernel, PlannerSettings settings, Trajectory motion) {
    int knots = settings.knots();
    double step = motion.duration() / (knots - 1);
    double[] values = new double[kernel.joints()];
    double sum = settings.timeWeight() * knots * step;
    for (int k = 0; k < knots; k++) {
      motion.position(k * step, values);
      sum += cost(kernel, settings, values);
      motion.acceleration((k + 0.5) * step, values);
      for (int j = 0; j < values.length && k < knots - 1; j++) {
        sum += settings.effortWeight() * values[j] * values[j];
      }
    }
    return sum;
  }

  private static double cost(Kernel kernel, PlannerSettings settings, double[] q) {
    double sum = 0;
    if (settings.cost() == SingularityCost.MANIPULABILITY) {
      sum = 1 / (kernel.manipulability(q) + settings.epsilon());
    }
    for (int c = 0; c < kernel.conditions() && settings.cost() == SingularityCost.POTENTIAL; c++) {
      sum += Math.exp(settings.eta1() - settings.eta2() * kernel.psi(c, q));
    }
    return settings.singularityWeight() * sum;
  }
}

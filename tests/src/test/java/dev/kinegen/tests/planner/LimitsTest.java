package dev.kinegen.tests.planner;

import static dev.kinegen.tests.planner.Motions.assertSound;
import static dev.kinegen.tests.planner.Motions.kernel;
import static dev.kinegen.tests.planner.Motions.solved;
import static dev.kinegen.tests.planner.Motions.with;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.kinegen.runtime.Kernel;
import dev.kinegen.runtime.Plan;
import dev.kinegen.runtime.PlanRequest;
import dev.kinegen.runtime.Planner;
import dev.kinegen.runtime.SingularityCost;
import dev.kinegen.tests.Arms;
import dev.kinegen.tests.Pairs;
import dev.kinegen.tests.Pairs.Pair;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Seeded properties: whatever is planned keeps the limits and the bound on m at every instant. */
class LimitsTest {
  static Stream<String> arms() {
    return Stream.concat(Arms.names().stream(), Stream.of("slide", "unbounded"));
  }

  @ParameterizedTest
  @EnumSource(SingularityCost.class)
  void fastMotionsWithFewKnots(SingularityCost cost) {
    for (String arm : Pairs.ARMS) {
      Kernel kernel = kernel(arm);
      Planner planner = new Planner(kernel, with(cost).withEffortWeight(1e-4).withKnots(10));
      Pairs.random(kernel, 3, 1e-4)
          .limit(60)
          .forEach(pair -> assertSound(kernel, pair, solved(planner, pair)));
    }
  }

  @ParameterizedTest
  @MethodSource("arms")
  void anyArmFromRestToRest(String arm) {
    Kernel kernel = kernel(arm);
    for (SingularityCost cost : SingularityCost.values()) {
      Planner planner = new Planner(kernel, with(cost).withEffortWeight(0.01));
      Pairs.random(kernel, 4, 0)
          .limit(4)
          .forEach(pair -> assertSound(kernel, pair, solved(planner, pair)));
    }
  }

  @ParameterizedTest
  @CsvSource({"racer7, 0", "iiwa14, 0", "iiwa14, 6", "panda, 0", "panda, 4", "stanford, 5"})
  void movingEndsWithAFreeOrFixedDuration(String arm, double duration) {
    Kernel kernel = kernel(arm);
    Random random = new Random(5);
    double[] velocity = new double[kernel.joints()];
    int motions = 0;
    for (Pair pair : Pairs.random(kernel, 6, 1e-4).limit(45).toList()) {
      SingularityCost cost = SingularityCost.values()[random.nextInt(3)];
      Planner planner = new Planner(kernel, with(cost).withEffortWeight(0.01));
      double[] first = randomVelocity(kernel, random);
      double[] last = randomVelocity(kernel, random);
      PlanRequest request =
          planner
              .newRequest()
              .from(pair.start())
              .fromVelocity(first)
              .to(pair.goal())
              .toVelocity(last);
      Plan plan = planner.plan(duration > 0 ? request.duration(duration) : request);
      if (plan.hasMotion()) {
        motions++;
        assertSound(kernel, pair, solved(plan));
        assertTrue(duration == 0 || plan.duration() == duration);
        plan.trajectory().velocity(1e-10, velocity);
        assertArrayEquals(first, velocity, 1e-6);
        plan.trajectory().velocity(plan.duration() - 1e-10, velocity);
        assertArrayEquals(last, velocity, 1e-6);
      }
    }
    assertTrue(motions >= 36, motions + " of 45");
  }

  private static double[] randomVelocity(Kernel kernel, Random random) {
    return IntStream.range(0, kernel.joints())
        .mapToDouble(j -> random.nextDouble(-0.3, 0.3) * Math.min(2, kernel.maxVelocity(j)))
        .toArray();
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 4, 5, 300})
  void anyNumberOfKnots(int knots) {
    Kernel kernel = kernel("iiwa14");
    for (SingularityCost cost : SingularityCost.values()) {
      Planner planner = new Planner(kernel, with(cost).withKnots(knots).withEffortWeight(0.01));
      for (Pair pair : Pairs.recorded("iiwa14").subList(0, 4)) {
        assertSound(kernel, pair, solved(planner, pair));
      }
    }
  }
}

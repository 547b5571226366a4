package dev.kinegen.tests.planner;

import static dev.kinegen.runtime.SingularityCost.NONE;
import static dev.kinegen.runtime.SingularityCost.POTENTIAL;
import static dev.kinegen.tests.planner.Motions.kernel;
import static dev.kinegen.tests.planner.Motions.solved;
import static dev.kinegen.tests.planner.Motions.with;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.kinegen.runtime.Crossing;
import dev.kinegen.runtime.Kernel;
import dev.kinegen.runtime.Plan;
import dev.kinegen.runtime.Planner;
import dev.kinegen.runtime.SingularityCost;
import dev.kinegen.tests.Pairs;
import dev.kinegen.tests.Pairs.Pair;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Plans are as good as those of CasADi with Fatrop, and as closed forms say they can be. */
class ObjectiveTest {
  @ParameterizedTest
  @ValueSource(strings = {"racer7", "iiwa14", "panda"})
  void withoutACostEveryObjectiveIsTheRecordedOne(String arm) {
    for (double ratio : ratios(arm, NONE)) {
      assertEquals(1, ratio, 1e-4);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "racer7, MANIPULABILITY",
    "iiwa14, MANIPULABILITY",
    "panda, MANIPULABILITY",
    "iiwa14, POTENTIAL"
  })
  void withACostTheGeometricMeanIsWithinFivePercent(String arm, SingularityCost cost) {
    double mean = Math.exp(Arrays.stream(ratios(arm, cost)).map(Math::log).average().orElseThrow());
    assertEquals(1, mean, 0.05);
  }

  /** Their psi has a free scale, so the recorded objectives are no measure. */
  @ParameterizedTest
  @ValueSource(strings = {"racer7", "panda"})
  void withThePotentialEveryPairSolves(String arm) {
    assertEquals(100, ratios(arm, POTENTIAL).length);
  }

  private static double[] ratios(String arm, SingularityCost cost) {
    Kernel kernel = kernel(arm);
    Planner planner = new Planner(kernel, with(cost));
    List<Pair> pairs = Pairs.recorded(arm);
    double[] ratios = Pairs.objectives(arm, cost);
    for (int i = 0; i < ratios.length; i++) {
      Plan plan = solved(planner, pairs.get(i));
      double objective = Motions.objective(kernel, with(cost), plan.trajectory());
      assertEquals(objective, plan.objective(), 1e-9 * objective);
      ratios[i] = objective / ratios[i];
    }
    return ratios;
  }

  @ParameterizedTest
  @EnumSource(SingularityCost.class)
  void aThousandRandomPairsOfEachArmSolve(SingularityCost cost) {
    for (String arm : Pairs.ARMS) {
      Planner planner = new Planner(kernel(arm), with(cost));
      Pairs.random(kernel(arm), 1, 1e-4).limit(1000).forEach(pair -> solved(planner, pair));
    }
  }

  /** At 1 m/s^2 and 2 m/s, 8 m take 2 s each of speeding up, cruising and braking. */
  @ParameterizedTest
  @CsvSource({"8, 6", "1, 2"})
  void withoutEffortTheMotionIsTheFastest(double distance, double duration) {
    Planner planner = new Planner(kernel("slide"), with(NONE).withEffortWeight(0).withKnots(31));
    Plan plan = solved(planner.plan(new double[] {0}, new double[] {distance}));
    assertEquals(duration, plan.duration(), 1e-4);
  }

  @Test
  void thePotentialSeldomCrossesASurfaceNeedlessly() {
    Planner planner = new Planner(kernel("racer7"));
    long needless =
        Pairs.random(kernel("racer7"), 2, 1e-4)
            .limit(200)
            .map(pair -> solved(planner, pair).crossings())
            .filter(all -> all.stream().map(Crossing::condition).distinct().count() < all.size())
            .count();
    assertTrue(needless <= 12, needless + " of 200");
  }
}

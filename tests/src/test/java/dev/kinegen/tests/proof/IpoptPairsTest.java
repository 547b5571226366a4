package dev.kinegen.tests.proof;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.kinegen.runtime.Plan;
import dev.kinegen.runtime.PlanStatus;
import dev.kinegen.runtime.Planner;
import dev.kinegen.runtime.SingularityCost;
import dev.kinegen.tests.Arms;
import dev.kinegen.tests.Ipopt;
import dev.kinegen.tests.Pairs;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Solves the first recorded pairs of each arm; -Dipopt.pairs=100 solves them all. */
class IpoptPairsTest {
  private static final int PAIRS = Integer.getInteger("ipopt.pairs", 2);

  /**
   * The recorded potentials of the other arms scale psi differently, so only the iiwa's compares.
   */
  @ParameterizedTest
  @CsvSource({
    "racer7, NONE, true", "racer7, MANIPULABILITY, true", "racer7, POTENTIAL, false",
    "iiwa14, NONE, true", "iiwa14, MANIPULABILITY, true", "iiwa14, POTENTIAL, true",
    "panda, NONE, true", "panda, MANIPULABILITY, true", "panda, POTENTIAL, false"
  })
  void reachesTheRecordedObjectives(String arm, SingularityCost cost, boolean comparable) {
    Ipopt.assumeInstalled();
    Planner planner = new Planner(Arms.kernel(arm), Ipopt.SETTINGS.withCost(cost));
    List<Pairs.Pair> pairs = Pairs.recorded(arm);
    double[] objectives = Pairs.objectives(arm, cost);
    double logarithms = 0;
    for (int index = 0; index < PAIRS; index++) {
      Plan plan = planner.plan(pairs.get(index).start(), pairs.get(index).goal());

      assertEquals(PlanStatus.SOLVED, plan.status(), "pair " + index);
      double ratio = plan.objective() / objectives[index];
      if (cost == SingularityCost.NONE) {
        assertEquals(1, ratio, 1e-4, "pair " + index);
      }
      logarithms += Math.log(ratio);
    }
    double mean = Math.exp(logarithms / PAIRS);
    assertTrue(!comparable || mean <= 1.05, "the geometric mean is " + mean + " times the record");
  }
}

package dev.kinegen.tests.planner;

import static dev.kinegen.runtime.SingularityCost.MANIPULABILITY;
import static dev.kinegen.tests.planner.Motions.assertSound;
import static dev.kinegen.tests.planner.Motions.kernel;
import static dev.kinegen.tests.planner.Motions.solved;
import static dev.kinegen.tests.planner.Motions.with;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.management.ThreadMXBean;
import dev.kinegen.runtime.Kernel;
import dev.kinegen.runtime.Plan;
import dev.kinegen.runtime.PlanRequest;
import dev.kinegen.runtime.PlanStatus;
import dev.kinegen.runtime.Planner;
import dev.kinegen.runtime.PlannerSettings;
import dev.kinegen.runtime.SingularityCost;
import dev.kinegen.tests.Pairs;
import dev.kinegen.tests.Pairs.Pair;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** What a control loop needs: warm starts, budgets, and reuse without allocation. */
class OnlineTest {
  private final Kernel iiwa = kernel("iiwa14");
  private final Planner planner = new Planner(iiwa);
  private final List<Pair> pairs = Pairs.recorded("iiwa14");

  private PlanRequest request(Pair pair) {
    return planner.newRequest().from(pair.start()).to(pair.goal());
  }

  @Test
  void aWarmStartFindsAsGoodAPlanInAThirdOfTheIterations() {
    int coldIterations = 0;
    int warmIterations = 0;
    double logRatio = 0;
    for (Pair pair : pairs) {
      Pair moved = new Pair(pair.start(), Arrays.stream(pair.goal()).map(q -> 0.997 * q).toArray());
      Plan cold = solved(planner, moved);
      Plan warm = solved(planner.plan(request(moved).warmStart(solved(planner, pair))));
      coldIterations += cold.iterations();
      warmIterations += warm.iterations();
      logRatio += Math.log(warm.objective() / cold.objective());
    }
    assertTrue(3 * warmIterations <= coldIterations, warmIterations + " of " + coldIterations);
    assertEquals(0, logRatio / pairs.size(), 1e-3);
  }

  @ParameterizedTest
  @EnumSource(SingularityCost.class)
  void aLoopReplansFromItsOwnMotionIntoTheSamePlan(SingularityCost cost) {
    Planner loop = new Planner(iiwa, with(cost).withEffortWeight(0.01));
    double[] position = new double[7];
    double[] velocity = new double[7];
    for (Pair pair : pairs.subList(0, 5)) {
      PlanRequest request = request(pair);
      Plan plan = solved(loop.plan(request));
      for (int tick = 0; tick < 8; tick++) {
        double elapsed = 0.07 * plan.duration();
        plan.trajectory().position(elapsed, position);
        plan.trajectory().velocity(elapsed, velocity);
        request.from(position).fromVelocity(velocity).warmStart(plan, elapsed);
        assertSame(plan, solved(loop.plan(request, plan)));
      }
      assertSound(iiwa, new Pair(position, pair.goal()), plan);
    }
  }

  @Test
  void aWarmStartMayComeFromAnyPlanOfTheArm() {
    Plan other = solved(new Planner(iiwa, with(MANIPULABILITY).withKnots(7)), pairs.get(1));
    for (Plan previous : List.of(other, planner.newPlan())) {
      Plan plan = solved(planner.plan(request(pairs.get(2)).warmStart(previous)));
      assertSound(iiwa, pairs.get(2), plan);
    }
  }

  @Test
  void aLargerBudgetNeverGivesAWorseMotion() {
    Pair pair = pairs.get(1);
    Plan best = solved(planner, pair);
    double last = Double.POSITIVE_INFINITY;
    assertTrue(best.iterations() > 5);
    for (int budget = 0; budget < best.iterations(); budget++) {
      Plan plan = planner.plan(request(pair).iterationBudget(budget));
      assertEquals(PlanStatus.BUDGET_REACHED, plan.status());
      assertEquals(budget, plan.iterations());
      assertSound(iiwa, pair, plan);
      assertTrue(plan.objective() <= last + 1e-6 && plan.objective() >= best.objective() - 1e-3);
      last = plan.objective();
    }
  }

  @Test
  void aReusedRequestCanDropItsDurationAndItsBudget() {
    Pair pair = pairs.get(1);
    PlanRequest request = request(pair).duration(100).iterationBudget(0).timeBudget(Duration.ZERO);
    assertEquals(100, planner.plan(request).duration(), 1e-9);

    Plan plan = planner.plan(request.freeDuration().noBudget());

    assertEquals(PlanStatus.SOLVED, plan.status());
    assertEquals(solved(planner, pair).duration(), plan.duration());
  }

  @Test
  void aSpentTimeBudgetStillGivesAMotion() {
    PlanRequest request = request(pairs.get(1)).timeBudget(Duration.ZERO);
    Plan plan = planner.plan(request);
    assertEquals(PlanStatus.BUDGET_REACHED, plan.status());
    assertEquals(0, plan.iterations());
    assertSound(iiwa, pairs.get(1), plan);
    solved(planner.plan(request.timeBudget(Duration.ofDays(1_000_000))));
  }

  @ParameterizedTest
  @EnumSource(SingularityCost.class)
  void aColdPlanDependsOnNoEarlierOne(SingularityCost cost) {
    PlannerSettings settings = with(cost).withEffortWeight(1e-3);
    Planner reused = new Planner(iiwa, settings);
    for (Pair pair : pairs.subList(0, 30)) {
      Plan plan = solved(reused, pair);
      assertEquals(solved(new Planner(iiwa, settings), pair).objective(), plan.objective());
      reused.plan(request(pair).fromVelocity(new double[] {0.1, 0, 0, 0, 0, 0, 0}).warmStart(plan));
    }
  }

  @ParameterizedTest
  @CsvSource({"NONE, 0", "POTENTIAL, 0", "MANIPULABILITY, 0", "NONE, 0.005"})
  void planningProvingAndSamplingAllocateNothing(SingularityCost cost, double floor) {
    Planner reused = new Planner(kernel("panda"), with(cost).withMinManipulability(floor));
    PlanRequest request = reused.newRequest();
    Plan plan = reused.newPlan();
    Pair[] ends = Pairs.recorded("panda").subList(0, 12).toArray(Pair[]::new);
    double[][] state = new double[3][7];
    Duration time = Duration.ofHours(1);
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long least = Long.MAX_VALUE;
    // The first round loads classes, and the JIT may allocate in another when it deoptimises.
    for (int round = 0; round < 5 && least > 0; round++) {
      long before = threads.getCurrentThreadAllocatedBytes();
      for (Pair pair : ends) {
        Arrays.fill(state[1], 0);
        request.from(pair.start()).fromVelocity(state[1]).to(pair.goal()).coldStart();
        if (reused.plan(request.timeBudget(time), plan).hasMotion()) {
          plan.minManipulability();
          plan.trajectory().sample(1, state[0], state[1], state[2]);
          reused.plan(request.from(state[0]).fromVelocity(state[1]).warmStart(plan, 1), plan);
        }
      }
      least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
    }
    assertEquals(0, least);
  }
}

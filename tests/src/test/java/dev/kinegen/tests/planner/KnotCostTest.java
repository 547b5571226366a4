package dev.kinegen.tests.planner;

import static dev.kinegen.runtime.SingularityCost.NONE;
import static dev.kinegen.runtime.SingularityCost.POTENTIAL;
import static dev.kinegen.tests.planner.Motions.assertSound;
import static dev.kinegen.tests.planner.Motions.kernel;
import static dev.kinegen.tests.planner.Motions.solved;
import static dev.kinegen.tests.planner.Motions.with;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.kinegen.runtime.Kernel;
import dev.kinegen.runtime.KnotCost;
import dev.kinegen.runtime.Plan;
import dev.kinegen.runtime.PlanRequest;
import dev.kinegen.runtime.PlanStatus;
import dev.kinegen.runtime.Planner;
import dev.kinegen.runtime.SingularityCost;
import dev.kinegen.tests.Pairs;
import dev.kinegen.tests.Pairs.Pair;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Users' own costs. */
class KnotCostTest {
  private static final Pair PAIR = Pairs.recorded("iiwa14").get(0);

  /** weight (q1 + ... + qn - target)^2, which couples all joints. */
  private record Spring(double weight, double target) implements KnotCost {
    @Override
    public double value(double[] q) {
      double stretch = Arrays.stream(q).sum() - target;
      return weight * stretch * stretch;
    }

    @Override
    public double value(double[] q, double[] gradient, double[] hessian) {
      Arrays.fill(gradient, 2 * weight * (Arrays.stream(q).sum() - target));
      Arrays.fill(hessian, 2 * weight);
      return value(q);
    }
  }

  /** Pulls the first joint down with a constant force, until it is told to break. */
  private static final class Weight implements KnotCost {
    private int callsLeft = Integer.MAX_VALUE;

    @Override
    public double value(double[] q) {
      if (callsLeft-- == 0) {
        throw new ArithmeticException("broken cost");
      }
      return q[0];
    }

    @Override
    public double value(double[] q, double[] gradient, double[] hessian) {
      gradient[0] = 1;
      return value(q);
    }

    @Override
    public boolean inHessian(int row, int column) {
      return false;
    }
  }

  /** A clamped beam under a unit load sags by L^4 / (384 EI), and here EI is 2. */
  @Test
  void aConstantForceBendsTheMotionLikeABeam() {
    Planner planner =
        new Planner(kernel("slide"), with(NONE).withKnots(201).withKnotCost(new Weight()));
    double[] q = {5};
    Plan plan = solved(planner.plan(planner.newRequest().from(q).to(q).duration(4)));
    plan.trajectory().position(2, q);
    assertEquals(5 - 256.0 / 768, q[0], 1e-3);
  }

  @ParameterizedTest
  @EnumSource(SingularityCost.class)
  void aStiffCostDrawsTheKnotsToItsPlaneAndCountsInTheObjective(SingularityCost cost) {
    Kernel kernel = kernel("iiwa14");
    Spring spring = new Spring(1e5, -3);
    Plan plan = solved(new Planner(kernel, with(cost).withKnotCost(spring)), PAIR);
    assertSound(kernel, PAIR, plan);
    double[] q = new double[7];
    double meanSum = 0;
    double objective = Motions.objective(kernel, with(cost), plan.trajectory());
    for (int k = 0; k < 30; k++) {
      plan.trajectory().position(k * plan.duration() / 29, q);
      objective += spring.value(q);
      meanSum += k == 0 || k == 29 ? 0 : Arrays.stream(q).sum() / 28;
    }
    assertEquals(-3, meanSum, 0.01);
    assertEquals(objective, plan.objective(), 1e-9 * objective);
  }

  @Test
  void aConcaveCostEndsAtTheLimits() {
    Kernel kernel = kernel("slide");
    Planner planner = new Planner(kernel, with(NONE).withKnotCost(new Spring(-1, 0)));
    Pair pair = new Pair(new double[] {1}, new double[] {2});
    Plan plan = solved(planner, pair);
    assertSound(kernel, pair, plan);
    double[] q = new double[1];
    plan.trajectory().position(plan.duration() / 2, q);
    assertEquals(10, q[0], 1e-3);
  }

  @Test
  void anExceptionReachesTheCallerAndLeavesThePlannerUsable() {
    Weight weight = new Weight();
    Planner planner = new Planner(kernel("iiwa14"), with(POTENTIAL).withKnotCost(weight));
    PlanRequest request = planner.newRequest().from(PAIR.start()).to(PAIR.goal());
    Plan plan = solved(planner.plan(request));
    double objective = plan.objective();
    weight.callsLeft = 100;
    assertThrows(ArithmeticException.class, () -> planner.plan(request, plan));
    assertEquals(PlanStatus.NOT_PLANNED, plan.status());
    assertEquals(objective, solved(planner.plan(request, plan)).objective());
  }

  @ParameterizedTest
  @ValueSource(doubles = {Double.NaN, Double.POSITIVE_INFINITY})
  void aCostThatIsNotFiniteIsNamedAsTheCause(double weight) {
    Planner planner = new Planner(kernel("iiwa14"), with(NONE).withKnotCost(new Spring(weight, 0)));
    assertEquals(PlanStatus.COST_NOT_FINITE, planner.plan(PAIR.start(), PAIR.goal()).status());
  }
}

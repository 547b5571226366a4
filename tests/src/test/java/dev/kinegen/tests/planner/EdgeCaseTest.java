package dev.kinegen.tests.planner;

import static dev.kinegen.runtime.SingularityCost.NONE;
import static dev.kinegen.tests.planner.Motions.assertSound;
import static dev.kinegen.tests.planner.Motions.kernel;
import static dev.kinegen.tests.planner.Motions.solved;
import static dev.kinegen.tests.planner.Motions.with;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.kinegen.runtime.Kernel;
import dev.kinegen.runtime.Plan;
import dev.kinegen.runtime.PlanRequest;
import dev.kinegen.runtime.PlanStatus;
import dev.kinegen.runtime.Planner;
import dev.kinegen.runtime.SingularityCost;
import dev.kinegen.tests.Pairs;
import dev.kinegen.tests.Pairs.Pair;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Odd requests work, infeasible ones name their cause, and invalid ones are refused. */
class EdgeCaseTest {
  private static final Pair IIWA = Pairs.recorded("iiwa14").get(0);

  private final Kernel iiwa = kernel("iiwa14");
  private final Planner slide = new Planner(kernel("slide"), with(NONE));

  @ParameterizedTest
  @EnumSource(SingularityCost.class)
  void aStartAtTheGoalTakesNoTime(SingularityCost cost) {
    Pair pair = new Pair(IIWA.start(), IIWA.start());
    Plan plan = solved(new Planner(iiwa, with(cost)), pair);
    assertEquals(0, plan.duration());
    assertSound(iiwa, pair, plan);
    double manipulability = iiwa.manipulability(pair.start());
    assertEquals(manipulability, plan.minManipulability(), 0.05 * manipulability);
    assertEquals(List.of(), plan.crossings());
  }

  @ParameterizedTest
  @EnumSource(SingularityCost.class)
  void aGoalAtAnyTinyDistance(SingularityCost cost) {
    Planner planner = new Planner(iiwa, with(cost));
    for (double distance = 1e-15; distance < 1; distance *= 10) {
      double[] goal = IIWA.start().clone();
      goal[2] += distance;
      Pair pair = new Pair(IIWA.start(), goal);
      assertSound(iiwa, pair, solved(planner, pair));
    }
  }

  @ParameterizedTest
  @EnumSource(SingularityCost.class)
  void endsOnLimitsAndAtSingularities(SingularityCost cost) {
    double[] lowest = IntStream.range(0, 7).mapToDouble(iiwa::minPosition).toArray();
    double[] highest = IntStream.range(0, 7).mapToDouble(iiwa::maxPosition).toArray();
    double[] mixed = IntStream.range(0, 7).mapToDouble(j -> j % 2 * highest[j]).toArray();
    double[] upright = new double[7];
    double[] turned = {1, 0, 0, 0, 0, 0, 1};
    Planner planner = new Planner(iiwa, with(cost));
    List<double[]> ends = List.of(lowest, highest, mixed, upright, turned);
    for (double[] start : ends) {
      for (double[] goal : ends) {
        assertSound(iiwa, new Pair(start, goal), solved(planner.plan(start, goal)));
      }
    }
  }

  @Test
  void aMotionWithinASingularSetLeavesIt() {
    Plan plan = solved(new Planner(iiwa).plan(new double[7], new double[] {1, 0, 0, 0, 0, 0, 1}));
    double[] middle = new double[7];
    plan.trajectory().position(plan.duration() * 15 / 29, middle);
    assertTrue(Math.abs(middle[3]) > 0.15, Arrays.toString(middle));
  }

  @Test
  void aMovingStartAtTheGoalComesBack() {
    Plan plan = solved(slide.plan(request(1, 0.5, 1, 0)));
    assertSound(kernel("slide"), new Pair(new double[] {1}, new double[] {1}), plan);
    assertTrue(plan.duration() > 0.5 + Math.sqrt(0.5));
  }

  /** 8 m take 6 s at the least, and 31 knots put one at each change of acceleration. */
  @Test
  void aDurationIsRefusedExactlyWhenItIsTooShort() {
    Planner planner = new Planner(kernel("slide"), with(NONE).withKnots(31));
    assertEquals(6.0001, solved(planner.plan(request(0, 0, 8, 0).duration(6.0001))).duration());
    Plan plan = planner.plan(request(0, 0, 8, 0).duration(5.9999));
    assertFails(PlanStatus.DURATION_TOO_SHORT, "joint 1", plan);
  }

  /** From 1 m/s, braking takes half a metre. */
  @Test
  void aMovingEndNeedsRoomToBrake() {
    Plan plan = solved(slide.plan(request(9.49, 1, 5, 0)));
    assertSound(kernel("slide"), new Pair(new double[] {9.49}, new double[] {5}), plan);
    solved(slide.plan(request(5, 0, -0.49, 1)));
    assertFails(PlanStatus.START_OVERRUNS_LIMIT, "joint 1", slide.plan(request(9.51, 1, 5, 0)));
    assertFails(PlanStatus.GOAL_OVERRUNS_LIMIT, "joint 1", slide.plan(request(5, 0, -0.51, 1)));
  }

  @Test
  void aLongStepCannotBrakeInTimeButMoreKnotsCan() {
    PlanRequest request = request(9, 1, 5, 0).duration(300);
    assertFails(PlanStatus.TOO_FEW_KNOTS, "more knots", slide.plan(request));
    solved(new Planner(kernel("slide"), with(NONE).withKnots(200)).plan(request));
  }

  @Test
  void aJointAtRestOnALimitMayCarryAVelocityOfRounding() {
    solved(slide.plan(request(10, 1e-12, 5, 0)));
  }

  private PlanRequest request(double start, double first, double goal, double last) {
    return slide
        .newRequest()
        .from(new double[] {start})
        .fromVelocity(new double[] {first})
        .to(new double[] {goal})
        .toVelocity(new double[] {last});
  }

  private static void assertFails(PlanStatus status, String words, Plan plan) {
    assertEquals(status, plan.status());
    assertFalse(plan.hasMotion());
    assertTrue(plan.message().contains(words), plan.message());
    assertThrows(IllegalStateException.class, plan::trajectory);
  }

  @Test
  void invalidArgumentsAreRefusedWithTheirCause() {
    PlanRequest request = slide.newRequest();
    assertRefused("2 values", () -> request.from(new double[2]));
    assertRefused("NaN for joint 1", () -> request.to(new double[] {Double.NaN}));
    assertRefused("outside its limits", () -> request.from(new double[] {10.1}));
    assertRefused("outside its limits", () -> request.toVelocity(new double[] {-2.1}));
    assertRefused("duration", () -> request.duration(0));
    assertRefused("a start and a goal", () -> slide.plan(request));
    assertRefused("another arm", () -> new Planner(iiwa).plan(request(0, 0, 1, 0)));
    assertRefused("another planner", () -> slide.plan(request, new Planner(iiwa).newPlan()));
    assertRefused("knots", () -> with(NONE).withKnots(2));
    assertRefused("effort weight", () -> with(NONE).withEffortWeight(-1));
    Planner timeless = new Planner(kernel("slide"), with(NONE).withTimeWeight(0));
    assertRefused("fix the duration", () -> timeless.plan(request(0, 0, 1, 0)));
    solved(timeless.plan(request(0, 0, 1, 0).duration(3)));
  }

  private static void assertRefused(String words, Executable call) {
    String message = assertThrows(IllegalArgumentException.class, call).getMessage();
    assertTrue(message.contains(words), message);
  }
}

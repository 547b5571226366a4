package dev.kinegen.cli.internal.plan;

import dev.kinegen.runtime.Crossing;
import dev.kinegen.runtime.Plan;
import dev.kinegen.runtime.PlanRequest;
import dev.kinegen.runtime.Planner;
import java.util.List;

/** A plan, its crossings (none without a motion), and how long the planner took. */
public record TimedPlan(Plan plan, List<Crossing> crossings, double millis) {
  /** Fills a plan. The search for crossings is not timed. */
  public static TimedPlan of(Planner planner, PlanRequest request, Plan plan) {
    long start = System.nanoTime();
    planner.plan(request, plan);
    double millis = (System.nanoTime() - start) / 1e6;
    return new TimedPlan(plan, plan.hasMotion() ? plan.crossings() : List.of(), millis);
  }

  /** Whether start and goal lie on opposite sides of a singular surface. */
  public boolean mustCross() {
    return crossings.stream().anyMatch(Crossing::unavoidable);
  }
}

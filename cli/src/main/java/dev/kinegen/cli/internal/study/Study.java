package dev.kinegen.cli.internal.study;

import dev.kinegen.cli.internal.io.PlainText;
import dev.kinegen.cli.internal.plan.SettingsText;
import dev.kinegen.runtime.PlannerSettings;
import dev.kinegen.runtime.SingularityCost;
import java.util.List;

/** Every pair planned under every cost. */
public final class Study {
  private final String arm;
  private final PlannerSettings settings;
  private final List<SingularityCost> costs;
  private final List<Solve> solves;

  Study(String arm, PlannerSettings settings, List<SingularityCost> costs, List<Solve> solves) {
    this.arm = arm;
    this.settings = settings;
    this.costs = costs;
    this.solves = solves;
  }

  public boolean hasMotion() {
    return solves.stream().anyMatch(solve -> solve.motion().isPresent());
  }

  String arm() {
    return arm;
  }

  PlannerSettings settings() {
    return settings;
  }

  List<SingularityCost> costs() {
    return costs;
  }

  /** In the pairs' order, and within a pair in the costs' order. */
  List<Solve> solves() {
    return solves;
  }

  List<Solve> solves(SingularityCost cost) {
    return solves.stream().filter(solve -> solve.cost() == cost).toList();
  }

  /** The motions of the solved plans. */
  List<Solve.Motion> motions(SingularityCost cost) {
    return solves(cost).stream()
        .filter(Solve::solved)
        .flatMap(solve -> solve.motion().stream())
        .toList();
  }

  /** The number of pairs and the settings, in one line. */
  String summary() {
    return PlainText.count(solves.size() / costs.size(), "pair") + ", " + SettingsText.of(settings);
  }
}

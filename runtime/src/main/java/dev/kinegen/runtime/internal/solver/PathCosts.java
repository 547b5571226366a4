package dev.kinegen.runtime.internal.solver;

import dev.kinegen.runtime.PlannerSettings;
import dev.kinegen.runtime.SingularityCost;
import java.util.ArrayList;
import java.util.List;

/** The sum of all terms that depend on the path. */
final class PathCosts implements CostTerm {
  private final CostTerm[] terms;

  PathCosts(Problem problem, List<CostTerm> extras) {
    PlannerSettings settings = problem.settings();
    List<CostTerm> all = new ArrayList<>(extras);
    if (settings.singularityWeight() > 0 && settings.cost() == SingularityCost.POTENTIAL) {
      all.add(new PotentialTerm(problem, problem.kernel(), settings));
    }
    if (settings.singularityWeight() > 0 && settings.cost() == SingularityCost.MANIPULABILITY) {
      all.add(new ManipulabilityTerm(problem, problem.kernel(), settings));
    }
    settings.knotCosts().forEach(cost -> all.add(new UserTerm(problem, cost)));
    terms = all.toArray(new CostTerm[0]);
  }

  @Override
  public double begin(Motion motion, Motion precedent, double scale) {
    double sum = 0;
    for (CostTerm term : terms) {
      sum += term.begin(motion, precedent, scale);
    }
    return sum;
  }

  @Override
  public double value(Motion trial) {
    double sum = 0;
    for (CostTerm term : terms) {
      sum += term.value(trial);
    }
    return sum;
  }

  @Override
  public double accept(double length, boolean mayRelax) {
    double sum = 0;
    for (CostTerm term : terms) {
      sum += term.accept(length, mayRelax);
    }
    return sum;
  }

  @Override
  public double excess() {
    double sum = 0;
    for (CostTerm term : terms) {
      sum += term.excess();
    }
    return sum;
  }

  @Override
  public void linearise(Motion motion, NewtonSystem system) {
    for (CostTerm term : terms) {
      term.linearise(motion, system);
    }
  }
}

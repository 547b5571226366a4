package dev.kinegen.generator.internal.derivation;

import dev.kinegen.generator.internal.algebra.Budget;
import dev.kinegen.generator.internal.algebra.Factorizer;
import dev.kinegen.generator.internal.algebra.Forms;
import dev.kinegen.generator.internal.algebra.Poly;
import dev.kinegen.generator.internal.algebra.Space;
import dev.kinegen.generator.internal.algebra.Symbol;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** The exact steps that draw simpler equations from known ones. Each result is a clause. */
final class Eliminator {
  private static final long RESULTANT_BUDGET = 30_000;
  private static final long RESULTANTS_BUDGET = 600_000;
  private static final int MAX_RESULTANT_COST = 600;
  private static final int COST_OF_FACTORING = 5;

  private final Space space;
  private final Forms forms;
  private final Factorizer factorizer;
  private final Lineage lineage;
  private final Witnesses witnesses;
  private final Budget budget;
  private final Budget resultants = new Budget(RESULTANTS_BUDGET);
  private final Map<List<Poly>, Optional<List<Poly>>> reduced = new HashMap<>();

  Eliminator(Workbench bench, Witnesses witnesses, Budget budget) {
    this.space = bench.space();
    this.forms = new Forms(space);
    this.factorizer = bench.factorizer();
    this.lineage = bench.lineage();
    this.witnesses = witnesses;
    this.budget = budget;
  }

  /** The distinct factors of a nonzero form that have real zeros. */
  List<Poly> clause(Poly form, Supplier<Poly> withNames) {
    long before = factorizer.spent();
    List<Poly> factors = lineage.factors(form, withNames);
    budget.spend(form.size() + COST_OF_FACTORING * (factorizer.spent() - before));
    return factors.stream().distinct().filter(witnesses::hasZeros).toList();
  }

  /**
   * What it takes for a factor to be zero where a relation in one joint holds. Empty if it is zero
   * there anyway.
   */
  Optional<List<Poly>> given(Poly relation, Poly factor) {
    return reduced.computeIfAbsent(List.of(relation, factor), pair -> reduce(relation, factor));
  }

  private Optional<List<Poly>> reduce(Poly relation, Poly factor) {
    Symbol joint = space.joints().get(space.jointsOf(relation).get(0));
    if (!joint.occursIn(factor)) {
      return Optional.of(List.of(factor));
    }
    Poly rest = forms.remainder(factor, relation, joint);
    if (rest.isZero()) {
      return Optional.empty();
    }
    List<Poly> clause =
        clause(rest, () -> forms.remainder(lineage.named(factor), lineage.named(relation), joint))
            .stream()
            .filter(part -> !excludeEachOther(relation, part, joint))
            .toList();
    // A remainder that still holds the joint in one piece only trades whole angles for half ones.
    boolean simpler = clause.size() != 1 || !joint.occursIn(clause.get(0));
    return Optional.of(simpler ? clause : List.of(factor));
  }

  private boolean excludeEachOther(Poly relation, Poly factor, Symbol joint) {
    return space.jointsOf(factor).equals(space.jointsOf(relation))
        && factorizer.areCoprime(relation, factor, joint);
  }

  /** What follows from two equations without one of their joints, if that is cheap to find. */
  Optional<List<Poly>> without(Symbol joint, Poly first, Poly second) {
    return resultant(joint, first, second, resultants)
        .filter(
            resultant -> !resultant.isZero() && factorizer.cost(resultant) <= MAX_RESULTANT_COST)
        .map(resultant -> clause(resultant, () -> named(joint, first, second).orElse(resultant)));
  }

  private Optional<Poly> named(Symbol joint, Poly first, Poly second) {
    Budget fresh = new Budget(RESULTANTS_BUDGET);
    return resultant(joint, lineage.named(first), lineage.named(second), fresh);
  }

  private Optional<Poly> resultant(Symbol joint, Poly first, Poly second, Budget total) {
    try {
      return Optional.of(forms.resultant(first, second, joint, total.part(RESULTANT_BUDGET)));
    } catch (Budget.Exceeded tooLarge) {
      return Optional.empty();
    }
  }
}

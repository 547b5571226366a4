package dev.kinegen.generator.internal.derivation;

import dev.kinegen.generator.internal.algebra.Budget;
import dev.kinegen.generator.internal.algebra.Poly;
import dev.kinegen.generator.internal.algebra.Space;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/**
 * Splits the common zeros of products into systems of factors: a factor is either zero or not. The
 * systems together are exactly the common zeros, but they may be empty or overlap.
 */
final class Splitter {
  private static final int BRANCH_COST = 50;

  private final Space space;
  private final Eliminator eliminator;
  private final Budget budget;

  Splitter(Space space, Eliminator eliminator, Budget budget) {
    this.space = space;
    this.eliminator = eliminator;
    this.budget = budget;
  }

  /** Branches without clauses. */
  List<Branch> leaves(Branch root) {
    List<Branch> leaves = new ArrayList<>();
    split(root, leaves);
    return leaves;
  }

  private void split(Branch branch, List<Branch> leaves) {
    budget.spend(BRANCH_COST);
    if (branch.clauses().isEmpty()) {
      leaves.add(branch);
    } else if (!branch.isImpossible()) {
      Poly factor = pivot(branch.clauses());
      if (space.jointsOf(factor).size() == 1) {
        substituted(branch, factor).ifPresent(zero -> split(zero, leaves));
      } else {
        split(branch.including(factor), leaves);
      }
      split(branch.excluding(factor), leaves);
    }
  }

  /** Forced factors and surfaces come first; then those that simplify the most. */
  private Poly pivot(List<List<Poly>> clauses) {
    Map<Poly, Integer> counts = new TreeMap<>();
    clauses.forEach(clause -> clause.forEach(factor -> counts.merge(factor, 1, Integer::sum)));
    return counts.entrySet().stream()
        .min(
            Comparator.<Map.Entry<Poly, Integer>, Boolean>comparing(
                    entry -> entry.getValue() < clauses.size())
                .thenComparing(entry -> !clauses.contains(List.of(entry.getKey())))
                .thenComparing(entry -> space.jointsOf(entry.getKey()).size())
                .thenComparing(entry -> -entry.getValue()))
        .orElseThrow()
        .getKey();
  }

  /**
   * The branch where a relation in one joint holds; empty if that makes an excluded factor zero.
   */
  private Optional<Branch> substituted(Branch branch, Poly relation) {
    Set<Poly> excluded = new LinkedHashSet<>();
    for (Poly factor : branch.excluded()) {
      Optional<List<Poly>> parts = eliminator.given(relation, factor);
      if (parts.isEmpty()) {
        return Optional.empty();
      }
      excluded.addAll(parts.get());
    }
    List<Poly> equations = new ArrayList<>(List.of(relation));
    List<List<Poly>> clauses = new ArrayList<>();
    for (Poly equation : branch.equations()) {
      Optional<List<Poly>> parts = eliminator.given(relation, equation);
      if (parts.equals(Optional.of(List.of(equation)))) {
        equations.add(equation);
      } else {
        parts.ifPresent(clauses::add);
      }
    }
    branch.clauses().forEach(clause -> given(relation, clause).ifPresent(clauses::add));
    return Optional.of(Branch.of(equations, clauses, excluded))
        .filter(zero -> Collections.disjoint(equations, excluded));
  }

  private Optional<List<Poly>> given(Poly relation, List<Poly> clause) {
    List<Poly> all = new ArrayList<>();
    for (Poly factor : clause) {
      Optional<List<Poly>> parts = eliminator.given(relation, factor);
      if (parts.isEmpty()) {
        return Optional.empty();
      }
      all.addAll(parts.get());
    }
    return Optional.of(all);
  }
}

package dev.kinegen.generator.internal.derivation;

import dev.kinegen.generator.internal.algebra.Poly;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A part of the singular set: where all equations are zero, one factor of each clause is zero, and
 * no excluded factor is.
 */
record Branch(List<Poly> equations, List<List<Poly>> clauses, Set<Poly> excluded) {
  /** Drops excluded factors, and the clauses that an equation or a shorter clause implies. */
  static Branch of(List<Poly> equations, List<List<Poly>> clauses, Set<Poly> excluded) {
    List<List<Poly>> open =
        clauses.stream()
            .filter(clause -> Collections.disjoint(clause, equations))
            .map(clause -> clause.stream().filter(factor -> !excluded.contains(factor)))
            .map(clause -> clause.distinct().sorted().toList())
            .sorted(Comparator.comparingInt(List::size))
            .toList();
    List<List<Poly>> needed = new ArrayList<>();
    for (List<Poly> clause : open) {
      if (needed.stream().noneMatch(clause::containsAll)) {
        needed.add(clause);
      }
    }
    return new Branch(equations.stream().sorted().toList(), needed, excluded);
  }

  boolean isImpossible() {
    return clauses.contains(List.of());
  }

  Branch including(Poly factor) {
    return of(Stream.concat(equations.stream(), Stream.of(factor)).toList(), clauses, excluded);
  }

  Branch excluding(Poly factor) {
    Set<Poly> more = new LinkedHashSet<>(excluded);
    more.add(factor);
    return of(equations, clauses, more);
  }

  Branch requiring(List<Poly> clause) {
    return of(equations, Stream.concat(clauses.stream(), Stream.of(clause)).toList(), excluded);
  }
}

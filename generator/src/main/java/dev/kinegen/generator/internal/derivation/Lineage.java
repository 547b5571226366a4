package dev.kinegen.generator.internal.derivation;

import dev.kinegen.generator.internal.algebra.Budget;
import dev.kinegen.generator.internal.algebra.Factorizer;
import dev.kinegen.generator.internal.algebra.Forms;
import dev.kinegen.generator.internal.algebra.Poly;
import dev.kinegen.generator.internal.chain.ExactChain;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/**
 * Finds forms again in the table's names. The splitting works on the parameters' values, since
 * special values give other factors. This class remembers the step that gave each factor, repeats
 * it with names, and takes the result only if the values turn it into the factor.
 */
final class Lineage {
  private final ExactChain exact;
  private final Factorizer factorizer;
  private final Forms forms;
  private final Map<Poly, Supplier<Poly>> origins = new HashMap<>();
  private final Map<Poly, Poly> known = new HashMap<>();

  Lineage(ExactChain exact, Factorizer factorizer) {
    this.exact = exact;
    this.factorizer = factorizer;
    this.forms = new Forms(exact.space());
  }

  /** The factors of a nonzero form. {@code withNames} makes that form again, if it is needed. */
  List<Poly> factors(Poly form, Supplier<Poly> withNames) {
    List<Poly> factors = factorizer.factors(form);
    factors.forEach(factor -> origins.putIfAbsent(factor, withNames));
    return factors;
  }

  /** A form with the same zeros, in names where they give it and else in numbers. */
  Poly named(Poly form) {
    if (exact.space().constants().isEmpty()) {
      return form;
    }
    Poly named = known.get(form);
    if (named == null) {
      named = find(form);
      known.put(form, named);
    }
    return named;
  }

  private Poly find(Poly form) {
    List<Poly> factors = factorizer.factors(form);
    Optional<Poly> whole = fromOrigin(factors);
    if (whole.isPresent() || factors.size() == 1) {
      return whole.orElse(form);
    }
    return factors.stream().map(this::named).reduce(exact.space()::times).orElseThrow();
  }

  private Optional<Poly> fromOrigin(List<Poly> factors) {
    Supplier<Poly> origin = origins.get(factors.get(0));
    try {
      Poly parent = origin == null ? exact.space().number(0) : origin.get();
      return match(parent, factors).or(() -> match(exact.withEqualLengthsMerged(parent), factors));
    } catch (Budget.Exceeded tooLarge) {
      return Optional.empty();
    }
  }

  private Optional<Poly> match(Poly parent, List<Poly> factors) {
    if (parent.isZero()) {
      return Optional.empty();
    }
    return factorizer.factors(parent).stream()
        .filter(candidate -> valueFactors(candidate).equals(Set.copyOf(factors)))
        .findFirst();
  }

  private Set<Poly> valueFactors(Poly named) {
    Poly values = exact.withValues(named);
    return values.isZero()
        ? Set.of()
        : factorizer.factors(values).stream()
            .filter(factor -> !forms.isCircle(factor))
            .collect(Collectors.toSet());
  }
}

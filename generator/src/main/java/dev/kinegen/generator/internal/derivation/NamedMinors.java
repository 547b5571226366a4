package dev.kinegen.generator.internal.derivation;

import dev.kinegen.generator.internal.algebra.Budget;
import dev.kinegen.generator.internal.algebra.Forms;
import dev.kinegen.generator.internal.algebra.Poly;
import dev.kinegen.generator.internal.chain.ExactChain;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The minors with the parameters' names, made when first asked for; with values if too large. */
final class NamedMinors {
  private final ExactChain exact;
  private final List<Poly> withValues;
  private final Function<TaskMinors, List<Poly>> selection;
  private @Nullable List<Poly> named;

  /** Throws Budget.Exceeded if even the minors with values are too large. */
  NamedMinors(ExactChain exact, Function<TaskMinors, List<Poly>> selection) {
    this.exact = exact;
    this.selection = selection;
    this.withValues = selection.apply(new TaskMinors(exact, false));
  }

  List<Poly> nonzeroWithValues() {
    return withValues.stream().filter(minor -> !minor.isZero()).toList();
  }

  List<Poly> withNames() {
    if (named == null) {
      try {
        boolean hasNames = !exact.space().constants().isEmpty();
        named = hasNames ? selection.apply(new TaskMinors(exact, true)) : withValues;
      } catch (Budget.Exceeded tooLarge) {
        named = withValues;
      }
    }
    return named;
  }

  /** The shortest first. */
  Stream<Decomposition.Generator> generators() {
    Forms forms = new Forms(exact.space());
    return IntStream.range(0, withValues.size())
        .filter(index -> !withValues.get(index).isZero())
        .boxed()
        .sorted(Comparator.comparing(withValues::get))
        .map(
            index ->
                new Decomposition.Generator(
                    forms.fromWholeAngles(withValues.get(index)),
                    () -> forms.fromWholeAngles(withNames().get(index))));
  }
}

package dev.kinegen.generator.internal.derivation;

import dev.kinegen.generator.internal.algebra.Forms;
import dev.kinegen.generator.internal.algebra.Formulas;
import dev.kinegen.generator.internal.algebra.Poly;
import dev.kinegen.generator.internal.algebra.Space;
import dev.kinegen.generator.internal.expr.Expr;
import dev.kinegen.generator.internal.expr.ExprText;
import dev.kinegen.generator.internal.expr.Exprs;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Writes m for people: the factors that all minors share, times the root of what is left. */
final class ManipulabilityFormula {
  private static final int MAX_TERMS = 700;
  private static final int MAX_TERMS_TO_SQUARE = 60;

  private final Space space;
  private final Pieces pieces;
  private final Formulas formulas;

  ManipulabilityFormula(Workbench bench) {
    this.space = bench.space();
    this.pieces = bench.pieces();
    this.formulas = new Formulas(space);
  }

  /** Takes the minors in whole angles, with names or without. */
  Optional<Expr> of(List<Poly> minors) {
    if (terms(minors.stream()) > MAX_TERMS) {
      return Optional.empty();
    }
    List<Pieces.Factored> factored =
        minors.stream().filter(minor -> !minor.isZero()).map(pieces::factored).toList();
    if (factored.size() == 1) {
      return Optional.of(magnitude(product(factored.get(0))));
    }
    List<Expr> shared = new ArrayList<>();
    for (Forms.Mixed factor : factored.get(0).factors()) {
      if (factored.stream().allMatch(minor -> minor.factors().contains(factor))) {
        shared.add(formulas.of(factor));
        factored = factored.stream().map(minor -> without(minor, factor)).toList();
      }
    }
    return Optional.of(
        Exprs.product(magnitude(Exprs.product(shared)), Exprs.sqrt(sumOfSquares(factored))));
  }

  private static Pieces.Factored without(Pieces.Factored minor, Forms.Mixed factor) {
    List<Forms.Mixed> rest = new ArrayList<>(minor.factors());
    rest.remove(factor);
    return new Pieces.Factored(minor.constant(), rest);
  }

  /** As squares, or multiplied out if sin^2 + cos^2 = 1 makes that much shorter. */
  private Expr sumOfSquares(List<Pieces.Factored> minors) {
    Expr squares = Exprs.sum(minors.stream().map(m -> Exprs.power(product(m), 2)).toList());
    List<Poly> expanded =
        minors.stream()
            .map(
                m -> m.factors().stream().map(Forms.Mixed::poly).reduce(m.constant(), space::times))
            .toList();
    if (terms(expanded.stream()) > MAX_TERMS_TO_SQUARE) {
      return squares;
    }
    Poly sum = expanded.stream().map(minor -> minor.pow(2)).reduce(space.number(0), Poly::plus);
    Expr summed = formulas.of(space.reduceCircles(sum));
    return 2 * ExprText.of(summed).length() < ExprText.of(squares).length() ? summed : squares;
  }

  private Expr product(Pieces.Factored minor) {
    return Exprs.product(
        Stream.concat(
                Stream.of(formulas.of(minor.constant())),
                minor.factors().stream().map(formulas::of))
            .toList());
  }

  private static Expr magnitude(Expr value) {
    Expr rest = Exprs.withoutCoefficient(value);
    Expr size = Exprs.number(Exprs.coefficient(value).abs());
    return rest.equals(Exprs.ONE) ? size : Exprs.product(size, Exprs.call(Expr.Function.ABS, rest));
  }

  private static int terms(Stream<Poly> polys) {
    return polys.mapToInt(Poly::size).sum();
  }
}

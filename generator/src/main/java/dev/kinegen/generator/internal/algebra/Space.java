package dev.kinegen.generator.internal.algebra;

import dev.kinegen.generator.internal.expr.Fraction;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What the slots of an arm's polynomials stand for: joints, then named constants, then the square
 * roots that extend the rationals to the field of coefficients.
 *
 * @param radicands at most two, and no product of them is a square
 */
public record Space(List<Symbol> joints, List<Symbol> constants, List<Fraction> radicands) {
  public List<Symbol> symbols() {
    return Stream.concat(joints.stream(), constants.stream()).toList();
  }

  /** The indices of the joints that a polynomial depends on. */
  public List<Integer> jointsOf(Poly poly) {
    return IntStream.range(0, joints.size())
        .filter(joint -> joints.get(joint).occursIn(poly))
        .boxed()
        .toList();
  }

  public int rootSlot(int radicand) {
    Symbol last = constants.isEmpty() ? last(joints) : last(constants);
    return last.slot() + (last.angle() ? 2 : 1) + radicand;
  }

  private static Symbol last(List<Symbol> symbols) {
    return symbols.get(symbols.size() - 1);
  }

  int slots() {
    return rootSlot(radicands.size());
  }

  public Poly number(Fraction value) {
    return Poly.monomial(value, new int[slots()]);
  }

  public Poly number(int value) {
    return number(Fraction.of(value));
  }

  public Poly variable(int slot) {
    return number(1).shifted(slot, 1);
  }

  /** Multiplies within the field, so that no square root is squared. */
  public Poly times(Poly left, Poly right) {
    return reduceRoots(left.times(right));
  }

  public Poly reduceRoots(Poly poly) {
    Poly reduced = poly;
    for (int root = 0; root < radicands.size(); root++) {
      reduced = reduced.replaceSquare(rootSlot(root), number(radicands.get(root)));
    }
    return reduced;
  }

  /** The canonical form of a polynomial in whole angles: no sine is squared. */
  public Poly reduceCircles(Poly poly) {
    Poly reduced = poly;
    for (Symbol symbol : symbols()) {
      if (symbol.angle() && reduced.degree(symbol.slot()) > 1) {
        Poly square = number(1).minus(variable(symbol.cosineSlot()).pow(2));
        reduced = reduced.replaceSquare(symbol.slot(), square);
      }
    }
    return reduceRoots(reduced);
  }

  /** The reciprocal of a nonzero element of the field: its conjugates over its norm. */
  public Poly inverse(Poly element) {
    Poly conjugates = number(1);
    Poly norm = element;
    for (int root = 0; root < radicands.size(); root++) {
      Poly conjugate = norm.substitute(rootSlot(root), variable(rootSlot(root)).negate());
      conjugates = times(conjugates, conjugate);
      norm = times(norm, conjugate);
    }
    return conjugates.times(norm.leadingTerm().coefficient().pow(-1));
  }

  /** The element of the field that multiplies a term's symbols in a polynomial. */
  Poly fieldCoefficient(Poly poly, Poly.Term term) {
    Poly coefficient = poly;
    for (int slot = 0; slot < rootSlot(0); slot++) {
      if (coefficient.degree(slot) > 0) {
        coefficient = coefficient.coefficient(slot, term.exponents().get(slot));
      }
    }
    return coefficient;
  }

  public Poly leadingCoefficient(Poly poly) {
    return fieldCoefficient(poly, poly.leadingTerm());
  }

  /** The one multiple of a polynomial that stands for its zero set. */
  public Poly monic(Poly poly) {
    return poly.isZero() ? poly : times(poly, inverse(leadingCoefficient(poly)));
  }

  /** A term's coefficient times its square roots. */
  public double coefficientValue(Poly.Term term) {
    double value = term.coefficient().doubleValue();
    for (int root = 0; root < radicands.size(); root++) {
      if (term.exponents().get(rootSlot(root)) > 0) {
        value *= Math.sqrt(radicands.get(root).doubleValue());
      }
    }
    return value;
  }
}

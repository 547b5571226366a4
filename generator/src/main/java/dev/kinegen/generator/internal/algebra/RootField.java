package dev.kinegen.generator.internal.algebra;

import cc.redberry.rings.Rational;
import cc.redberry.rings.Rings;
import cc.redberry.rings.bigint.BigInteger;
import cc.redberry.rings.poly.AlgebraicNumberField;
import cc.redberry.rings.poly.multivar.Monomial;
import cc.redberry.rings.poly.multivar.MonomialOrder;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import cc.redberry.rings.poly.univar.UnivariatePolynomial;
import dev.kinegen.generator.internal.expr.Fraction;
import java.util.ArrayList;
import java.util.List;

/**
 * Carries polynomials with one or two square roots to and from Rings, which wants a field with a
 * single generator. The sum of the roots is one.
 */
final class RootField {
  private final Space space;
  private final List<Integer> roots;
  private final AlgebraicNumberField<UnivariatePolynomial<Rational<BigInteger>>> field;
  private final List<UnivariatePolynomial<Rational<BigInteger>>> rootValues = new ArrayList<>();

  /** Takes the indices of the radicands in use. */
  RootField(Space space, List<Integer> roots) {
    this.space = space;
    this.roots = roots;
    Fraction zero = Fraction.ZERO;
    Fraction a = space.radicands().get(roots.get(0));
    if (roots.size() == 1) {
      field = Rings.AlgebraicNumberField(univariate(a.negate(), zero, Fraction.ONE));
      rootValues.add(field.generator().clone());
      return;
    }
    Fraction b = space.radicands().get(roots.get(1));
    Fraction middle = a.plus(b).times(Fraction.of(-2));
    field =
        Rings.AlgebraicNumberField(univariate(a.minus(b).pow(2), zero, middle, zero, Fraction.ONE));
    // The generator's cube is (a + 3b) sqrt(a) + (3a + b) sqrt(b).
    Fraction cubic = b.minus(a).times(Fraction.of(2)).pow(-1);
    Fraction linear = a.times(Fraction.of(-3)).minus(b).times(cubic);
    rootValues.add(univariate(zero, linear, zero, cubic));
    rootValues.add(field.subtract(field.generator(), rootValues.get(0)));
  }

  int degree() {
    return 1 << roots.size();
  }

  MultivariatePolynomial<UnivariatePolynomial<Rational<BigInteger>>> toRings(Poly poly) {
    var result = MultivariatePolynomial.zero(space.slots(), field, MonomialOrder.LEX);
    for (Poly.Term term : poly.terms()) {
      int[] exponents = term.exponents().stream().mapToInt(Integer::intValue).toArray();
      var coefficient = univariate(term.coefficient());
      for (int index = 0; index < roots.size(); index++) {
        int slot = space.rootSlot(roots.get(index));
        if (exponents[slot] > 0) {
          coefficient = field.multiply(coefficient, rootValues.get(index));
          exponents[slot] = 0;
        }
      }
      result.add(new Monomial<>(exponents, coefficient));
    }
    return result;
  }

  Poly fromRings(MultivariatePolynomial<UnivariatePolynomial<Rational<BigInteger>>> poly) {
    Poly generator =
        roots.stream().map(space::rootSlot).map(space::variable).reduce(Poly::plus).orElseThrow();
    Poly result = space.number(0);
    for (var term : poly) {
      for (int power = 0; power <= term.coefficient.degree(); power++) {
        Rational<BigInteger> value = term.coefficient.get(power);
        Fraction coefficient = Poly.fraction(value.numerator(), value.denominator());
        result =
            result.plus(Poly.monomial(coefficient, term.exponents).times(generator.pow(power)));
      }
    }
    return space.reduceRoots(result);
  }

  private static UnivariatePolynomial<Rational<BigInteger>> univariate(Fraction... ascending) {
    UnivariatePolynomial<Rational<BigInteger>> result = UnivariatePolynomial.zero(Rings.Q);
    for (int power = 0; power < ascending.length; power++) {
      Fraction value = ascending[power];
      result.set(
          power, Rings.Q.mk(Poly.integer(value.numerator()), Poly.integer(value.denominator())));
    }
    return result;
  }
}

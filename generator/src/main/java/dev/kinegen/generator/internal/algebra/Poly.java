package dev.kinegen.generator.internal.algebra;

import cc.redberry.rings.Rings;
import cc.redberry.rings.bigint.BigInteger;
import cc.redberry.rings.poly.multivar.Monomial;
import cc.redberry.rings.poly.multivar.MonomialOrder;
import cc.redberry.rings.poly.multivar.MultivariateDivision;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import dev.kinegen.generator.internal.expr.Fraction;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;

/**
 * An immutable polynomial with rational coefficients, in numbered variables called slots. One
 * common denominator spares a greatest common divisor per term, which would dominate the time on
 * calibrated tables.
 */
public final class Poly implements Comparable<Poly> {
  private final MultivariatePolynomial<BigInteger> numerator;
  private final BigInteger denominator;
  private final int[] degrees;
  private final int hash;

  /** A coefficient, and the exponent of each slot. */
  public record Term(Fraction coefficient, List<Integer> exponents) {}

  Poly(MultivariatePolynomial<BigInteger> numerator, BigInteger denominator) {
    BigInteger divisor = denominator;
    for (Iterator<BigInteger> all = numerator.coefficients().iterator();
        all.hasNext() && !divisor.isOne(); ) {
      divisor = divisor.gcd(all.next());
    }
    this.numerator = divisor.isOne() ? numerator : numerator.clone().divideExact(divisor);
    this.denominator = denominator.divide(divisor);
    this.degrees = numerator.degrees();
    this.hash = 31 * Arrays.hashCode(degrees) + this.numerator.lc().hashCode() + numerator.size();
  }

  static Poly monomial(Fraction coefficient, int[] exponents) {
    return new Poly(
        MultivariatePolynomial.zero(exponents.length, Rings.Z, MonomialOrder.LEX)
            .add(new Monomial<>(exponents, integer(coefficient.numerator()))),
        integer(coefficient.denominator()));
  }

  public Poly constant(Fraction value) {
    return monomial(value, new int[degrees.length]);
  }

  public Poly constant(int value) {
    return constant(Fraction.of(value));
  }

  public Poly plus(Poly other) {
    if (isZero() || other.isZero()) {
      return isZero() ? other : this;
    }
    BigInteger shared = denominator.gcd(other.denominator);
    BigInteger mine = other.denominator.divide(shared);
    BigInteger theirs = denominator.divide(shared);
    return new Poly(
        numerator.clone().multiply(mine).add(other.numerator.clone().multiply(theirs)),
        denominator.multiply(mine));
  }

  public Poly minus(Poly other) {
    return plus(other.negate());
  }

  public Poly negate() {
    return new Poly(numerator.clone().negate(), denominator);
  }

  public Poly times(Poly other) {
    return new Poly(
        numerator.clone().multiply(other.numerator), denominator.multiply(other.denominator));
  }

  public Poly times(Fraction factor) {
    return times(constant(factor));
  }

  public Poly pow(int exponent) {
    return exponent == 0 ? constant(1) : times(pow(exponent - 1));
  }

  public boolean isZero() {
    return numerator.isZero();
  }

  /** The number of terms. */
  public int size() {
    return numerator.size();
  }

  public int degree(int slot) {
    return degrees[slot];
  }

  /** The highest combined power of two slots. */
  int degree(int slot, int otherSlot) {
    int highest = 0;
    for (Monomial<BigInteger> term : numerator) {
      highest = Math.max(highest, term.exponents[slot] + term.exponents[otherSlot]);
    }
    return highest;
  }

  /** The length in bits of the longest coefficient over the common denominator. */
  int height() {
    return isZero() ? 0 : numerator.maxAbsCoefficient().bitLength();
  }

  /** The polynomial that multiplies one power of a slot. */
  public Poly coefficient(int slot, int exponent) {
    MultivariatePolynomial<BigInteger> result = numerator.createZero();
    for (Monomial<BigInteger> term : numerator) {
      if (term.exponents[slot] == exponent) {
        result.add(term.setZero(slot));
      }
    }
    return new Poly(result, denominator);
  }

  public Poly substitute(int slot, Poly value) {
    Poly result = constant(0);
    for (int exponent = degree(slot); exponent >= 0; exponent--) {
      result = result.times(value).plus(coefficient(slot, exponent));
    }
    return result;
  }

  /** Rewrites the square of a slot until at most its first power is left. */
  Poly replaceSquare(int slot, Poly square) {
    if (degree(slot) < 2) {
      return this;
    }
    Poly[] byParity = {constant(0), constant(0)};
    for (int exponent = degree(slot); exponent >= 0; exponent--) {
      int parity = exponent % 2;
      byParity[parity] = byParity[parity].times(square).plus(coefficient(slot, exponent));
    }
    return byParity[0].plus(byParity[1].shifted(slot, 1));
  }

  /** Multiplies by a power of a slot. */
  Poly shifted(int slot, int exponent) {
    return new Poly(numerator.clone().multiplyByMonomial(slot, exponent), denominator);
  }

  /** The quotient by a monic polynomial with integer coefficients, if there is no remainder. */
  Optional<Poly> dividedBy(Poly divisor) {
    return Optional.ofNullable(MultivariateDivision.divideOrNull(numerator(), divisor.numerator()))
        .map(quotient -> new Poly(quotient, denominator));
  }

  /** The positive number that leaves coprime integer coefficients when divided out. */
  Fraction content() {
    return fraction(numerator.content().abs(), denominator);
  }

  /** The terms, highest first in the lexicographic order of the slots. */
  public List<Term> terms() {
    List<Term> terms = new ArrayList<>();
    numerator.descendingIterator().forEachRemaining(term -> terms.add(term(term)));
    return terms;
  }

  Term leadingTerm() {
    return term(numerator.lt());
  }

  MultivariatePolynomial<BigInteger> numerator() {
    return numerator.clone();
  }

  private Term term(Monomial<BigInteger> term) {
    return new Term(
        fraction(term.coefficient, denominator), Arrays.stream(term.exponents).boxed().toList());
  }

  static BigInteger integer(java.math.BigInteger value) {
    return new BigInteger(value.toByteArray());
  }

  static Fraction fraction(BigInteger numerator, BigInteger denominator) {
    return new Fraction(
        new java.math.BigInteger(numerator.toByteArray()),
        new java.math.BigInteger(denominator.toByteArray()));
  }

  /** A fixed order, shortest first, that does not depend on how a polynomial was made. */
  @Override
  public int compareTo(Poly other) {
    int order = Integer.compare(size(), other.size());
    Iterator<Monomial<BigInteger>> theirs = other.numerator.iterator();
    for (Iterator<Monomial<BigInteger>> mine = numerator.iterator();
        order == 0 && mine.hasNext(); ) {
      Monomial<BigInteger> left = mine.next();
      Monomial<BigInteger> right = theirs.next();
      order = Arrays.compare(right.exponents, left.exponents);
      order = order != 0 ? order : left.coefficient.compareTo(right.coefficient);
    }
    return order != 0 ? order : denominator.compareTo(other.denominator);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Poly poly && hash == poly.hash && compareTo(poly) == 0;
  }

  @Override
  public int hashCode() {
    return hash;
  }

  @Override
  public String toString() {
    return "(" + numerator + ")/" + denominator;
  }
}

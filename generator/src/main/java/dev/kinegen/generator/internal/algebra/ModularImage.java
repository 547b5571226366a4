package dev.kinegen.generator.internal.algebra;

import cc.redberry.rings.poly.univar.UnivariateDivision;
import cc.redberry.rings.poly.univar.UnivariateFactorization;
import cc.redberry.rings.poly.univar.UnivariateGCD;
import cc.redberry.rings.poly.univar.UnivariatePolynomialZp64;
import dev.kinegen.generator.internal.expr.Fraction;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * A polynomial modulo a prime. Its slices along one variable prove in microseconds that it has no
 * factor of a given shape, where a factorisation that finds nothing could take minutes.
 */
final class ModularImage {
  private static final int SLICES = 10;

  private final long prime;
  private final Poly poly;
  private final long[] coefficients;
  private final int[][] exponents;
  private final int variables;
  private final Random random = new Random(1);

  /** A prime, and a square root of each radicand modulo it. */
  record Field(BigInteger prime, List<BigInteger> roots) {
    static Field of(List<Fraction> radicands) {
      BigInteger prime = BigInteger.ONE.shiftLeft(30);
      while (true) {
        prime = prime.nextProbablePrime();
        BigInteger p = prime;
        BigInteger quarter = p.add(BigInteger.ONE).shiftRight(2);
        List<BigInteger> squares =
            radicands.stream()
                .map(x -> x.numerator().multiply(x.denominator().modInverse(p)).mod(p))
                .toList();
        List<BigInteger> roots = squares.stream().map(x -> x.modPow(quarter, p)).toList();
        if (roots.stream().map(root -> root.pow(2).mod(p)).toList().equals(squares)) {
          return new Field(p, roots);
        }
      }
    }
  }

  ModularImage(Space space, Field field, Poly poly) {
    this.prime = field.prime().longValueExact();
    this.poly = poly;
    variables = space.rootSlot(0);
    coefficients = new long[poly.size()];
    exponents = new int[poly.size()][];
    int index = 0;
    for (var term : poly.numerator()) {
      long value = term.coefficient.mod(Poly.integer(field.prime())).longValueExact();
      for (int root = 0; root < field.roots().size(); root++) {
        if (term.exponents[space.rootSlot(root)] > 0) {
          value = value * field.roots().get(root).longValueExact() % prime;
        }
      }
      coefficients[index] = value;
      exponents[index++] = term.exponents;
    }
  }

  /** The slots that the polynomial depends on. */
  List<Integer> slots() {
    return IntStream.range(0, variables).filter(slot -> poly.degree(slot) > 0).boxed().toList();
  }

  /** All slots that the factors without a given one can depend on. None proves there is none. */
  List<Integer> slotsOfFactorsWithout(int slot) {
    long[] point = randomPoint();
    long[] moved = point.clone();
    moved[slot] = randomPoint()[slot];
    return slots().stream()
        .filter(other -> other != slot)
        .filter(
            other -> {
              UnivariatePolynomialZp64 first = slice(other, point);
              return first.degree() < poly.degree(other)
                  || !UnivariateGCD.PolynomialGCD(first, slice(other, moved)).isConstant();
            })
        .toList();
  }

  /** False proves that a monic polynomial in one slot is no factor. */
  boolean mayHaveFactor(ModularImage divisor) {
    int slot = divisor.slots().get(0);
    long[] point = randomPoint();
    return UnivariateDivision.remainder(slice(slot, point), divisor.slice(slot, point), true)
        .isZero();
  }

  /** True proves that two polynomials in one and the same slot share no factor. */
  boolean isCoprimeTo(ModularImage other) {
    int slot = slots().get(0);
    long[] point = randomPoint();
    UnivariatePolynomialZp64 slice = slice(slot, point);
    return slice.degree() == poly.degree(slot)
        && UnivariateGCD.PolynomialGCD(slice, other.slice(slot, point)).isConstant();
  }

  /** False proves that at most one factor depends on the slot. */
  boolean maySplitIn(int slot) {
    int degree = poly.degree(slot);
    BigInteger possible = BigInteger.ONE.shiftLeft(degree).subtract(BigInteger.TWO);
    for (int count = 0; count < SLICES && possible.signum() != 0; count++) {
      UnivariatePolynomialZp64 slice = slice(slot, randomPoint());
      if (slice.degree() == degree) {
        possible = possible.and(degreesOfDivisors(slice));
      }
    }
    return possible.signum() != 0;
  }

  /** As a set of bits. */
  private static BigInteger degreesOfDivisors(UnivariatePolynomialZp64 slice) {
    BigInteger degrees = BigInteger.ONE;
    var factors = UnivariateFactorization.Factor(slice);
    for (int index = 0; index < factors.size(); index++) {
      for (int power = 0; power < factors.getExponent(index); power++) {
        degrees = degrees.or(degrees.shiftLeft(factors.get(index).degree()));
      }
    }
    return degrees;
  }

  private long[] randomPoint() {
    long[] point = new long[variables];
    Arrays.setAll(point, slot -> random.nextInt((int) prime));
    return point;
  }

  private UnivariatePolynomialZp64 slice(int along, long[] point) {
    long[] sums = new long[poly.degree(along) + 1];
    for (int term = 0; term < coefficients.length; term++) {
      long value = coefficients[term];
      for (int slot = 0; slot < variables; slot++) {
        for (int power = slot == along ? 0 : exponents[term][slot]; power > 0; power--) {
          value = value * point[slot] % prime;
        }
      }
      sums[exponents[term][along]] = (sums[exponents[term][along]] + value) % prime;
    }
    return UnivariatePolynomialZp64.create(prime, sums);
  }
}

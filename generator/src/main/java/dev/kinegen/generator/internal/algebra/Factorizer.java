package dev.kinegen.generator.internal.algebra;

import cc.redberry.rings.bigint.BigInteger;
import cc.redberry.rings.poly.multivar.MultivariateDivision;
import cc.redberry.rings.poly.multivar.MultivariateFactorization;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** Factors forms. A part that is too large for a full factorisation is left in one piece. */
public final class Factorizer {
  /** Limits the terms that the norm of a polynomial with square roots could have. */
  private static final double MAX_NORM_TERMS = 3_000;

  /** Limits the terms of a rational polynomial, weighted by the length of its coefficients. */
  private static final int MAX_RATIONAL_SIZE = 2_500;

  private static final int BITS_PER_WEIGHT = 64;

  private final Space space;
  private final Forms forms;
  private final Map<Poly, List<Poly>> known = new HashMap<>();
  private final Set<Poly> untried = new HashSet<>();

  public Factorizer(Space space) {
    this.space = space;
    this.forms = new Forms(space);
  }

  /** The monic factors of a nonzero form, sorted, with a power as a repeat. */
  public List<Poly> factors(Poly form) {
    return known.computeIfAbsent(space.monic(form), this::compute);
  }

  /** Multiplies factors, and remembers them as the factors of the result. */
  public Poly product(List<Poly> factors) {
    Poly product = factors.stream().reduce(space.number(1), space::times);
    known.putIfAbsent(product, factors.stream().sorted().toList());
    return product;
  }

  /** Whether a factor was too large to be tried, so that it might split further. */
  public boolean leftWhole(Poly factor) {
    Poly affine = factor;
    for (Symbol angle : forms.anglesOf(factor)) {
      affine = forms.affine(affine, angle);
    }
    return untried.contains(space.monic(affine));
  }

  private List<Poly> compute(Poly form) {
    List<Poly> factors = new ArrayList<>();
    List<Symbol> angles = forms.anglesOf(form);
    Poly affine = form;
    for (Symbol angle : angles) {
      for (int power = form.degree(angle.slot()); power < angle.degreeIn(form); power++) {
        factors.add(space.variable(angle.cosineSlot()));
      }
      affine = forms.affine(affine, angle);
    }
    // Rings would return a monomial such as x^2 as one factor.
    for (int slot = 0; slot < space.rootSlot(0); slot++) {
      while (affine.degree(slot) > 0 && affine.coefficient(slot, 0).isZero()) {
        factors.add(space.variable(slot));
        affine = affine.dividedBySlot(slot);
      }
    }
    for (Poly part : affineFactors(affine)) {
      Poly factor = part;
      for (Symbol angle : angles) {
        factor = forms.homogeneous(factor, angle);
      }
      factors.add(space.monic(factor));
    }
    return factors.stream().sorted().toList();
  }

  private List<Poly> affineFactors(Poly poly) {
    List<Integer> roots = rootsOf(poly);
    List<Poly> factors = new ArrayList<>();
    if (roots.isEmpty()) {
      for (MultivariatePolynomial<BigInteger> part : splitByVariables(poly.numerator())) {
        factors.addAll(rationalFactors(part));
      }
      return factors;
    }
    RootField field = new RootField(space, roots);
    for (var part : splitByVariables(field.toRings(poly))) {
      Poly monic = space.monic(field.fromRings(part));
      if (rootsOf(monic).size() < roots.size()) {
        factors.addAll(affineFactors(monic));
      } else if (isLinear(part) || normTerms(part, field) <= MAX_NORM_TERMS) {
        irreducibles(part).forEach(factor -> factors.add(field.fromRings(factor)));
      } else {
        untried.add(monic);
        factors.add(monic);
      }
    }
    return factors;
  }

  private List<Poly> rationalFactors(MultivariatePolynomial<BigInteger> part) {
    int weight = 1 + part.maxAbsCoefficient().bitLength() / BITS_PER_WEIGHT;
    if (part.size() * weight > MAX_RATIONAL_SIZE && !isLinear(part)) {
      Poly whole = space.monic(new Poly(part, BigInteger.ONE));
      untried.add(whole);
      return List.of(whole);
    }
    return irreducibles(part).stream().map(factor -> new Poly(factor, BigInteger.ONE)).toList();
  }

  private static boolean isLinear(MultivariatePolynomial<?> part) {
    return Arrays.stream(part.degrees()).anyMatch(degree -> degree == 1);
  }

  private List<Integer> rootsOf(Poly poly) {
    return IntStream.range(0, space.radicands().size())
        .filter(root -> poly.degree(space.rootSlot(root)) > 0)
        .boxed()
        .toList();
  }

  private static double normTerms(MultivariatePolynomial<?> poly, RootField field) {
    return Arrays.stream(poly.degrees())
        .mapToDouble(degree -> degree * field.degree() + 1)
        .reduce(1, (a, b) -> a * b);
  }

  /** Separates factors that differ in their variables, which takes only common divisors. */
  private static <E> List<MultivariatePolynomial<E>> splitByVariables(
      MultivariatePolynomial<E> poly) {
    for (int slot = 0; slot < poly.nVariables && !poly.isEffectiveUnivariate(); slot++) {
      MultivariatePolynomial<E> content =
          poly.degree(slot) > 0 ? poly.contentExcept(slot) : poly.createOne();
      if (!content.isConstant()) {
        List<MultivariatePolynomial<E>> parts = new ArrayList<>(splitByVariables(content));
        parts.addAll(splitByVariables(MultivariateDivision.divideExact(poly, content)));
        return parts;
      }
    }
    return poly.isConstant() ? List.of() : List.of(poly.clone().primitivePart());
  }

  /** Takes a part whose factors all have the same variables. */
  private static <E> List<MultivariatePolynomial<E>> irreducibles(MultivariatePolynomial<E> part) {
    if (isLinear(part)) {
      return List.of(part);
    }
    var decomposition = MultivariateFactorization.Factor(part);
    List<MultivariatePolynomial<E>> factors = new ArrayList<>();
    for (int index = 0; index < decomposition.size(); index++) {
      for (int power = 0; power < decomposition.getExponent(index); power++) {
        factors.add(decomposition.get(index));
      }
    }
    return factors;
  }
}

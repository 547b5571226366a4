package dev.kinegen.generator.internal.algebra;

import cc.redberry.rings.bigint.BigInteger;
import cc.redberry.rings.poly.multivar.MultivariateDivision;
import cc.redberry.rings.poly.multivar.MultivariateFactorization;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** Factors forms. A part that is too large for a full factorisation is left in one piece. */
public final class Factorizer {
  private static final long MAX_COST_TO_SEPARATE = 40_000;
  private static final long MAX_COST_TO_FACTOR = 5_000;
  private static final int COST_PER_ROOT = 8;
  private static final int BITS_PER_WEIGHT = 64;

  private final Space space;
  private final Forms forms;
  private final ModularImage.Field modular;
  private final Map<Poly, List<Poly>> known = new HashMap<>();
  private final Set<Poly> untried = new HashSet<>();
  private long spent;

  public Factorizer(Space space) {
    this.space = space;
    this.forms = new Forms(space);
    this.modular = ModularImage.Field.of(space.radicands());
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

  /** True proves that two factors in one and the same joint have no common root. */
  public boolean areCoprime(Poly first, Poly second, Symbol joint) {
    Poly affine = forms.affine(first, joint);
    return affine.degree(joint.slot()) > 0
        && new ModularImage(space, modular, affine)
            .isCoprimeTo(new ModularImage(space, modular, forms.affine(second, joint)));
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
    List<Poly> parts = new ArrayList<>();
    for (Poly usual : usualFactors(affine)) {
      for (var rest = affine.dividedBy(usual); rest.isPresent(); rest = affine.dividedBy(usual)) {
        parts.add(usual);
        affine = rest.get();
      }
    }
    parts.addAll(affineFactors(affine));
    for (Poly part : parts) {
      Poly factor = part;
      for (Symbol angle : angles) {
        factor = forms.homogeneous(factor, angle);
      }
      factors.add(space.monic(factor));
    }
    return factors.stream().sorted().toList();
  }

  /** Trial division finds these far faster. Rings would also leave a monomial x^2 in one piece. */
  private List<Poly> usualFactors(Poly affine) {
    List<Poly> usual = new ArrayList<>();
    Poly one = space.number(1);
    for (Symbol symbol : space.symbols().stream().filter(s -> s.occursIn(affine)).toList()) {
      Poly x = space.variable(symbol.slot());
      usual.add(x);
      if (symbol.angle()) {
        usual.addAll(List.of(x.plus(one), x.minus(one), x.pow(2).plus(one)));
      }
    }
    ModularImage image = new ModularImage(space, modular, affine);
    usual.removeIf(factor -> !image.mayHaveFactor(new ModularImage(space, modular, factor)));
    return usual;
  }

  private List<Poly> affineFactors(Poly poly) {
    ModularImage image = new ModularImage(space, modular, poly);
    List<Integer> slots = image.slots();
    if (slots.isEmpty()) {
      return List.of();
    }
    Optional<List<Integer>> separable =
        slots.stream()
            .map(image::slotsOfFactorsWithout)
            .filter(fewer -> !fewer.isEmpty())
            .min(Comparator.comparingInt(List::size));
    if (separable.isEmpty() && !slots.stream().allMatch(image::maySplitIn)) {
      return List.of(poly);
    }
    if (cost(poly) > (separable.isPresent() ? MAX_COST_TO_SEPARATE : MAX_COST_TO_FACTOR)) {
      untried.add(space.monic(poly));
      return List.of(poly);
    }
    spent += cost(poly);
    List<Poly> parts = parts(poly, separable);
    return separable.isEmpty() || parts.size() == 1
        ? parts
        : parts.stream().flatMap(part -> affineFactors(space.monic(part)).stream()).toList();
  }

  /** The cost of all full factorisations so far. */
  public long spent() {
    return spent;
  }

  /** An estimate of the work to factor: Rings uses dense images, and norms for square roots. */
  public long cost(Poly poly) {
    double dense =
        space.symbols().stream()
            .mapToDouble(s -> poly.degree(s.slot()) + 1)
            .reduce(1, (a, b) -> a * b);
    double weight = 1 + (double) poly.height() / BITS_PER_WEIGHT;
    double field = StrictMath.pow(COST_PER_ROOT, rootsOf(poly).size());
    return Math.round(Math.sqrt(dense * poly.size()) * weight * field);
  }

  private List<Poly> parts(Poly poly, Optional<List<Integer>> separable) {
    List<Integer> roots = rootsOf(poly);
    if (roots.isEmpty()) {
      return parts(poly.numerator(), separable).stream()
          .map(part -> new Poly(part, BigInteger.ONE))
          .toList();
    }
    RootField field = new RootField(space, roots);
    return parts(field.toRings(poly), separable).stream().map(field::fromRings).toList();
  }

  /**
   * The factors in some slots alone and the rest, which takes only common divisors; or all factors.
   */
  private static <E> List<MultivariatePolynomial<E>> parts(
      MultivariatePolynomial<E> poly, Optional<List<Integer>> separable) {
    MultivariatePolynomial<E> content =
        separable.map(slots -> content(poly, slots)).orElse(poly.createOne());
    if (!content.isConstant()) {
      return List.of(content, MultivariateDivision.divideExact(poly, content));
    }
    var decomposition = MultivariateFactorization.Factor(poly);
    List<MultivariatePolynomial<E>> factors = new ArrayList<>();
    for (int index = 0; index < decomposition.size(); index++) {
      factors.addAll(
          Collections.nCopies(decomposition.getExponent(index), decomposition.get(index)));
    }
    return factors;
  }

  private static <E> MultivariatePolynomial<E> content(
      MultivariatePolynomial<E> poly, List<Integer> slots) {
    return poly.asOverMultivariate(slots.stream().mapToInt(Integer::intValue).toArray()).content();
  }

  private List<Integer> rootsOf(Poly poly) {
    return IntStream.range(0, space.radicands().size())
        .filter(root -> poly.degree(space.rootSlot(root)) > 0)
        .boxed()
        .toList();
  }
}

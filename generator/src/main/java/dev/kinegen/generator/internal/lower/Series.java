package dev.kinegen.generator.internal.lower;

import dev.kinegen.generator.internal.derivation.Polynomial;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * A polynomial as a Fourier series in the revolute joints and a power series in the prismatic ones.
 * This form is unique, and a derivative only swaps a sine and a cosine in it.
 *
 * @param terms sorted by their bases, none with a zero coefficient
 */
record Series(List<Term> terms) {
  /** A coefficient that cancels down to this share of its parts is rounding noise. */
  private static final double NOISE = 0x1p-51;

  /** The functions of one joint. */
  enum Shape {
    COS,
    SIN,
    POWER
  }

  /** cos(order x/2), sin(order x/2) or x^order, with an order of 1 or more. */
  record Basis(int joint, int order, Shape shape) implements Comparable<Basis> {
    private static final Comparator<Basis> ORDER =
        Comparator.comparingInt(Basis::joint)
            .thenComparingInt(Basis::order)
            .thenComparing(Basis::shape);

    @Override
    public int compareTo(Basis other) {
      return ORDER.compare(this, other);
    }
  }

  /** A coefficient times at most one function per joint, by ascending joint. */
  record Term(double coefficient, List<Basis> bases) {}

  static Series of(Polynomial polynomial) {
    SortedMap<List<Basis>, double[]> sums = new TreeMap<>(Series::compare);
    for (Polynomial.Term term : polynomial.terms()) {
      List<Term> expanded = List.of(new Term(term.coefficient(), List.of()));
      for (Polynomial.Atom atom : term.atoms()) {
        expanded = expanded.stream().flatMap(part -> times(part, basis(atom)).stream()).toList();
      }
      for (Term part : expanded) {
        double[] sumAndSize = sums.computeIfAbsent(part.bases(), bases -> new double[2]);
        sumAndSize[0] += part.coefficient();
        sumAndSize[1] += Math.abs(part.coefficient());
      }
    }
    List<Term> terms = new ArrayList<>();
    sums.forEach(
        (bases, sumAndSize) -> {
          if (Math.abs(sumAndSize[0]) > NOISE * sumAndSize[1]) {
            terms.add(new Term(sumAndSize[0], bases));
          }
        });
    return new Series(List.copyOf(terms));
  }

  /** The joints that the series depends on, one bit each. */
  int joints() {
    int joints = 0;
    for (Term term : terms) {
      for (Basis basis : term.bases()) {
        joints |= 1 << basis.joint();
      }
    }
    return joints;
  }

  /** Twice the degree in a joint, which is a whole number for half angles too. */
  int doubledDegree(int joint) {
    return terms.stream()
        .flatMap(term -> term.bases().stream())
        .filter(basis -> basis.joint() == joint)
        .mapToInt(basis -> basis.shape() == Shape.POWER ? 2 * basis.order() : basis.order())
        .max()
        .orElse(0);
  }

  /**
   * The series that multiply each function of a joint. The empty list stands for the function 1.
   */
  SortedMap<List<Basis>, Series> by(int joint) {
    SortedMap<List<Basis>, List<Term>> groups = new TreeMap<>(Series::compare);
    for (Term term : terms) {
      List<Basis> own = new ArrayList<>(1);
      List<Basis> rest = new ArrayList<>();
      term.bases().forEach(basis -> (basis.joint() == joint ? own : rest).add(basis));
      groups.computeIfAbsent(own, key -> new ArrayList<>()).add(new Term(term.coefficient(), rest));
    }
    SortedMap<List<Basis>, Series> parts = new TreeMap<>(Series::compare);
    for (Map.Entry<List<Basis>, List<Term>> group : groups.entrySet()) {
      group.getValue().sort(Comparator.comparing(Term::bases, Series::compare));
      parts.put(group.getKey(), new Series(group.getValue()));
    }
    return parts;
  }

  private static Basis basis(Polynomial.Atom atom) {
    return switch (atom.kind()) {
      case SIN -> new Basis(atom.joint(), 2, Shape.SIN);
      case COS -> new Basis(atom.joint(), 2, Shape.COS);
      case HALF_SIN -> new Basis(atom.joint(), 1, Shape.SIN);
      case HALF_COS -> new Basis(atom.joint(), 1, Shape.COS);
      case VALUE -> new Basis(atom.joint(), 1, Shape.POWER);
    };
  }

  /** Multiplies by a function of the term's last joint or of a later one. */
  private static List<Term> times(Term term, Basis next) {
    int count = term.bases().size();
    if (count == 0 || term.bases().get(count - 1).joint() != next.joint()) {
      return with(term.coefficient(), term.bases(), next);
    }
    Basis last = term.bases().get(count - 1);
    List<Basis> before = term.bases().subList(0, count - 1);
    int joint = next.joint();
    if (next.shape() == Shape.POWER) {
      return with(term.coefficient(), before, new Basis(joint, last.order() + 1, Shape.POWER));
    }
    // A product of two waves is a wave of the sum of their angles plus one of the difference.
    Shape shape = last.shape() == next.shape() ? Shape.COS : Shape.SIN;
    double half = term.coefficient() / 2;
    double ofSum = last.shape() == Shape.SIN && next.shape() == Shape.SIN ? -half : half;
    double ofDifference = last.shape() == Shape.COS && next.shape() == Shape.SIN ? -half : half;
    List<Term> product = new ArrayList<>();
    product.addAll(with(ofSum, before, new Basis(joint, last.order() + next.order(), shape)));
    product.addAll(
        with(ofDifference, before, new Basis(joint, last.order() - next.order(), shape)));
    return product;
  }

  /** Appends a function whose order may still be zero or negative. */
  private static List<Term> with(double coefficient, List<Basis> bases, Basis last) {
    boolean odd = last.shape() == Shape.SIN;
    if (last.order() == 0) {
      return odd ? List.of() : List.of(new Term(coefficient, bases));
    }
    List<Basis> longer = new ArrayList<>(bases);
    longer.add(new Basis(last.joint(), Math.abs(last.order()), last.shape()));
    return List.of(new Term(odd && last.order() < 0 ? -coefficient : coefficient, longer));
  }

  private static int compare(List<Basis> one, List<Basis> other) {
    return Arrays.compare(one.toArray(new Basis[0]), other.toArray(new Basis[0]));
  }
}

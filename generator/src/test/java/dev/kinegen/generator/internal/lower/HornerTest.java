package dev.kinegen.generator.internal.lower;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;

import dev.kinegen.generator.internal.derivation.Polynomial;
import dev.kinegen.generator.internal.derivation.Polynomial.Atom;
import dev.kinegen.generator.internal.derivation.Polynomial.Kind;
import dev.kinegen.generator.internal.derivation.Polynomial.Term;
import dev.kinegen.generator.internal.graph.Graph;
import dev.kinegen.generator.internal.graph.Interpreter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class HornerTest {
  private static final List<Double> OFFSETS = List.of(0.4, -1.0, 0.25);
  private static final Atom SIN = new Atom(0, Kind.SIN);
  private static final Atom COS = new Atom(0, Kind.COS);
  private static final Atom SLIDE = new Atom(2, Kind.VALUE);
  private static final List<Atom> ATOMS =
      List.of(SIN, COS, new Atom(1, Kind.HALF_SIN), new Atom(1, Kind.HALF_COS), SLIDE);

  @Test
  void keepsValuesInAnyOrderOfTheJoints() {
    Random random = new Random(3);
    for (int trial = 0; trial < 100; trial++) {
      double[] q = random.doubles(3, -2, 2).toArray();
      List<Term> terms = new ArrayList<>();
      double expected = 0;
      for (int count = 0; count < 6; count++) {
        double coefficient = random.nextInt(1, 4);
        List<Atom> atoms = new ArrayList<>();
        ATOMS.forEach(atom -> atoms.addAll(Collections.nCopies(random.nextInt(3), atom)));
        terms.add(new Term(coefficient, atoms));
        expected +=
            atoms.stream().mapToDouble(atom -> value(atom, q)).reduce(coefficient, (a, b) -> a * b);
      }
      List<Integer> order = new ArrayList<>(List.of(0, 1, 2));
      Collections.shuffle(order, random);
      Horner.Scaled lowered =
          new Horner(new Graph(), OFFSETS, order).lower(Series.of(new Polynomial(terms)));
      assertEquals(
          expected, lowered.factor() * new Interpreter(q, Map.of()).value(lowered.node()), 1e-13);
    }
  }

  @Test
  void sharesMultiples() {
    Horner horner = new Horner(new Graph(), OFFSETS, List.of(0, 1, 2));
    Horner.Scaled one =
        horner.lower(series(new Term(0.1, List.of(SIN)), new Term(0.7, List.of(SLIDE))));
    Horner.Scaled other =
        horner.lower(series(new Term(-0.3, List.of(SIN)), new Term(-2.1, List.of(SLIDE))));
    assertSame(one.node(), other.node());
    assertEquals(-3, other.factor() / one.factor(), 1e-15);
  }

  @Test
  void aJointThatCancelsIsGone() {
    Series unit = series(new Term(0.3, List.of(SIN, SIN)), new Term(0.1 * 3, List.of(COS, COS)));
    assertEquals(0, unit.joints());
  }

  private static Series series(Term... terms) {
    return Series.of(new Polynomial(List.of(terms)));
  }

  private static double value(Atom atom, double[] q) {
    double x = q[atom.joint()] + OFFSETS.get(atom.joint());
    return switch (atom.kind()) {
      case SIN -> Math.sin(x);
      case COS -> Math.cos(x);
      case HALF_SIN -> Math.sin(x / 2);
      case HALF_COS -> Math.cos(x / 2);
      case VALUE -> x;
    };
  }
}

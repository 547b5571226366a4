package dev.kinegen.generator.internal.algebra;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.kinegen.generator.internal.expr.Expr;
import dev.kinegen.generator.internal.expr.Fraction;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;

class FactorizerTest {
  private static final Symbol X = new Symbol(0, true, new Expr.JointValue(0));
  private static final Symbol Y = new Symbol(2, true, new Expr.JointValue(1));
  private static final Symbol Z = new Symbol(4, false, new Expr.JointValue(2));

  private final Space space = new Space(List.of(X, Y, Z), List.of(), List.of(Fraction.of(3)));
  private final Forms forms = new Forms(space);
  private final Factorizer factorizer = new Factorizer(space);
  private final Poly sine = space.variable(X.slot());
  private final Poly cosine = space.variable(X.cosineSlot());

  @Test
  void aSineKeepsItsRootAtPi() {
    assertEquals(Set.of(sine, cosine), Set.copyOf(factorizer.factors(forms.fromWholeAngles(sine))));
  }

  @Test
  void aPowerIsARepeat() {
    Poly z = space.variable(Z.slot());

    assertEquals(List.of(z, z, z), factorizer.factors(z.pow(3)));
  }

  /** A polynomial that is linear in z, with coprime coefficients, is irreducible. */
  @Test
  void findsTheFactorsOfRandomProducts() {
    Random random = new Random(5);
    for (int trial = 0; trial < 12; trial++) {
      Poly field = trial % 2 == 0 ? space.number(1) : space.variable(space.rootSlot(0));
      List<Poly> factors = new ArrayList<>();
      for (Symbol angle : List.of(X, trial % 3 == 0 ? X : Y)) {
        Poly u = space.variable(angle.slot());
        Poly v = space.variable(angle.cosineSlot());
        Poly slope = u.plus(v.times(Fraction.of(2 + random.nextInt(9))));
        Poly constant = u.minus(v.times(field).times(Fraction.of(2 + random.nextInt(9))));
        factors.add(space.monic(slope.times(space.variable(Z.slot())).plus(constant)));
      }
      Poly product = space.times(factors.get(0), factors.get(1)).times(Fraction.of(-7, 3));

      assertEquals(factors.stream().sorted().toList(), factorizer.factors(product));
    }
  }

  @Test
  void halfAnglesConvertBackToTheSameFunction() {
    Poly whole =
        sine.times(cosine).plus(space.variable(Y.cosineSlot()).pow(2)).minus(space.number(4));

    assertEquals(
        new Forms.Mixed(whole, List.of()), forms.toWholeAngles(forms.fromWholeAngles(whole)));
  }

  /** tan(x/2) = z and tan(x/2) = 2 meet where z = 2. */
  @Test
  void aResultantIsZeroWhereBothFormsAre() {
    Poly z = space.variable(Z.slot());
    Poly first = sine.minus(cosine.times(z));
    Poly second = sine.minus(cosine.times(Fraction.of(2)));

    Poly resultant = forms.resultant(first, second, X, new Budget(100));

    assertEquals(z.minus(space.number(2)), space.monic(resultant));
    assertThrows(Budget.Exceeded.class, () -> forms.resultant(first, second, X, new Budget(1)));
  }
}

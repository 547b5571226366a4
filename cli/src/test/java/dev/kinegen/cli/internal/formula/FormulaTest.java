package dev.kinegen.cli.internal.formula;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.kinegen.generator.internal.expr.Expr;
import dev.kinegen.generator.internal.expr.ExprText;
import dev.kinegen.generator.internal.expr.Exprs;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class FormulaTest {
  private static final Expr SINE = Exprs.call(Expr.Function.SIN, new Expr.JointValue(2));

  private static Expr longSum() {
    return Exprs.sum(
        IntStream.range(0, 5000)
            .mapToObj(i -> Exprs.product(new Expr.Name("p" + i), SINE))
            .toList());
  }

  @Test
  void aShortFormulaIsKept() {
    Abridger abridger = new Abridger(1000);
    assertEquals(SINE, abridger.abridge(SINE));
    assertFalse(abridger.hasCut());
  }

  @Test
  void aLongFormulaIsCutAndMarked() {
    Abridger abridger = new Abridger(1000);
    String text = ExprText.of(abridger.abridge(Exprs.sqrt(longSum())));
    assertTrue(abridger.hasCut() && text.length() < 1200 && text.endsWith(" + ...)"), text);
  }

  @Test
  void latexHasIndicesPowersAndFractions() {
    Expr formula =
        Exprs.difference(
            Exprs.product(new Expr.Name("a3"), Exprs.power(SINE, 2)),
            Exprs.quotient(Exprs.PI, Exprs.number(3)));
    assertEquals(
        "a_{3}\\,\\sin^{2}(q_{3}) - \\tfrac{{\\pi}}{3}", new Latex(Set.of("a3")).formula(formula));
  }

  @Test
  void onlyCharactersThatPdflatexLacksGetAStandIn() {
    assertEquals("", Latex.declarations("Stäubli 90°"));
    assertEquals(
        List.of(
            "\\DeclareUnicodeCharacter{03B1}{\\ensuremath{\\alpha}}",
            "\\DeclareUnicodeCharacter{65E5}{[U+65E5]}"),
        Latex.declarations("α日α").lines().toList().subList(1, 3));
  }

  @Test
  void twoParametersNeverLookTheSame() {
    Latex latex = new Latex(Set.of("d3", "d_3"));
    assertNotEquals(latex.formula(new Expr.Name("d3")), latex.formula(new Expr.Name("d_3")));
  }

  @Test
  void aLongEquationBreaksIntoLines() {
    String rows = new Latex(Set.of()).equation(Exprs.sqrt(longSum()), Exprs.ZERO);
    assertTrue(rows.lines().allMatch(line -> line.length() < 250));
    assertFalse(rows.contains("\\left") || rows.contains("\\sqrt"), "these cannot span lines");
  }
}

package dev.kinegen.generator.internal.expr;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** A term as it is written: a sign, factors above the line, and maybe factors below it. */
public record Quotient(boolean negative, List<Expr> above, List<Expr> below) {
  private static final BigInteger LARGEST_SHORT_DENOMINATOR = BigInteger.valueOf(4);

  /** Writes 0.333 as a decimal, but pi/2 and q4/2 as fractions. */
  public static Quotient of(Expr term) {
    Fraction size = Exprs.coefficient(term).abs();
    List<Expr> above = new ArrayList<>();
    List<Expr> below = new ArrayList<>();
    for (Expr factor : Exprs.factors(term)) {
      if (factor instanceof Expr.Power power && power.exponent() < 0) {
        below.add(Exprs.power(power.base(), -power.exponent()));
      } else if (!(factor instanceof Expr.Num)) {
        above.add(factor);
      }
    }
    if (!size.isInteger() && readsBetterAsFraction(size, above)) {
      below.add(0, Exprs.number(new Fraction(size.denominator(), BigInteger.ONE)));
      size = new Fraction(size.numerator(), BigInteger.ONE);
    }
    if (above.isEmpty() || !size.equals(Fraction.ONE)) {
      above.add(0, Exprs.number(size));
    }
    return new Quotient(
        Exprs.coefficient(term).signum() < 0, List.copyOf(above), List.copyOf(below));
  }

  private static boolean readsBetterAsFraction(Fraction size, List<Expr> factors) {
    boolean isShort = size.denominator().compareTo(LARGEST_SHORT_DENOMINATOR) <= 0;
    boolean isSymbolic =
        factors.size() == 1
            && !(factors.get(0) instanceof Expr.Call call && call.function() != Expr.Function.SQRT);
    return size.decimal().isEmpty() || factors.contains(Exprs.PI) || (isShort && isSymbolic);
  }
}

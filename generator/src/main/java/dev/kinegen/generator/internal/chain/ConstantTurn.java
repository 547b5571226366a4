package dev.kinegen.generator.internal.chain;

import dev.kinegen.generator.internal.expr.Expr;
import dev.kinegen.generator.internal.expr.Exprs;
import dev.kinegen.generator.internal.expr.Fraction;
import java.math.BigDecimal;
import java.math.RoundingMode;

/**
 * A constant angle as quarter turns plus or minus a rest of at most an eighth turn. Angles with the
 * same rest then share it exactly, so that parallel and perpendicular axes stay so.
 *
 * @param shown the rest in the table's names
 * @param halfTangent tan(rest / 2) to 18 decimals: a rational point exactly on the unit circle,
 *     closer to the true one than a double can tell
 */
record ConstantTurn(long quarters, int sign, Expr shown, Fraction halfTangent) {
  private static final int DECIMALS = 18;

  static ConstantTurn of(Chain chain, Expr angle) {
    long quarters = Math.round(chain.robot().value(angle) / (Math.PI / 2));
    Expr rest = Exprs.difference(angle, Exprs.piTimes(quarters, 2));
    double value = chain.robot().value(chain.resolve(rest));
    int sign = value < 0 ? -1 : 1;
    BigDecimal tangent = new BigDecimal(StrictMath.tan(Math.abs(value) / 2));
    return new ConstantTurn(
        quarters,
        sign,
        Exprs.product(Exprs.number(sign), rest),
        Fraction.of(tangent.setScale(DECIMALS, RoundingMode.HALF_EVEN)));
  }
}

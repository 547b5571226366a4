package dev.kinegen.generator.internal.read;

import dev.kinegen.generator.internal.expr.Expr;
import dev.kinegen.generator.internal.expr.ExprText;
import dev.kinegen.generator.internal.expr.Exprs;
import dev.kinegen.generator.internal.expr.Fraction;
import java.math.BigDecimal;
import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;

/** Reads rounded multiples of pi/12 as what they stand for, and tells the user in one notice. */
public final class Rounding {
  /** What is left of an exact value after an exporter has computed with a pi of nine decimals. */
  private static final double NOISE = 5e-10;

  /** The spacing of floats near pi. */
  private static final double FLOAT_NOISE = 2e-7;

  private static final double STEP = Math.PI / 12;
  private static final int STEPS_IN_QUARTER_TURN = 6;
  private static final double LARGEST_ANGLE = 4 * Math.PI + STEP / 2;

  private final boolean exact;
  private final Set<String> changes = new LinkedHashSet<>();
  private final Set<String> nearMisses = new LinkedHashSet<>();

  public Rounding(ReadOptions options) {
    exact = options.exact();
  }

  /** The multiple of pi/12 that an angle in radians stands for, if there is one. */
  public Optional<Expr> angle(BigDecimal typed) {
    double size = Math.abs(typed.doubleValue());
    if (exact || typed.signum() == 0 || size > LARGEST_ANGLE) {
      return Optional.empty();
    }
    long steps = Math.round(size / STEP);
    Expr multiple = Exprs.product(Exprs.number(Fraction.of(typed.signum() * steps, 12)), Exprs.PI);
    double error = Math.abs(steps * STEP - size);
    // Zeros at the end can be a rounding's own digits, as in 1.57080, or padding, as in 1.5700.
    int fewestDecimals = steps % STEPS_IN_QUARTER_TURN == 0 ? 2 : 3;
    int decimals = Math.max(typed.stripTrailingZeros().scale(), fewestDecimals);
    double lastDigit = StrictMath.pow(10, -decimals);
    if (error <= Math.max(lastDigit / 2, NOISE)) {
      changes.add(typed + " as " + ExprText.of(multiple));
      return Optional.of(multiple);
    }
    if (steps != 0 && decimals > 2 && error < Math.max(lastDigit, FLOAT_NOISE)) {
      nearMisses.add(typed + " (near " + ExprText.of(multiple) + ")");
    }
    return Optional.empty();
  }

  /** The number, or 0 if it is only the noise of an exporter's arithmetic. */
  public Fraction withoutNoise(BigDecimal typed) {
    if (exact || typed.signum() == 0 || Math.abs(typed.doubleValue()) > NOISE) {
      return Fraction.of(typed);
    }
    changes.add(typed + " as 0");
    return Fraction.ZERO;
  }

  public void report(Source source) {
    if (!changes.isEmpty()) {
      source.notice("", "read " + Source.list(changes) + "; --exact keeps numbers as typed");
    }
    if (!nearMisses.isEmpty()) {
      source.notice(
          "",
          "kept %s as typed, which is not a correct rounding; add digits if the multiple of pi is meant"
              .formatted(Source.list(nearMisses)));
    }
  }
}

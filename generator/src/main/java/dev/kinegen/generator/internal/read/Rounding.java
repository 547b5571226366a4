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
final class Rounding {
  /** What is left of an exact value after a program has worked on it in doubles. */
  private static final double NOISE = 1e-10;

  private static final double STEP = Math.PI / 12;
  private static final int STEPS_IN_QUARTER_TURN = 6;
  private static final double LARGEST_ANGLE = 4 * Math.PI + STEP / 2;
  private static final int MOST_LISTED = 8;

  private final boolean exact;
  private final Set<String> changes = new LinkedHashSet<>();

  Rounding(ReadOptions options) {
    exact = options.exact();
  }

  /** The multiple of pi/12 that an angle in radians stands for, if there is one. */
  Optional<Expr> angle(BigDecimal typed) {
    double value = typed.doubleValue();
    if (exact || typed.signum() == 0 || Math.abs(value) > LARGEST_ANGLE) {
      return Optional.empty();
    }
    long steps = Math.round(value / STEP);
    double shortfall = Math.abs(steps * STEP) - Math.abs(value);
    double lastDigit = StrictMath.pow(10, -typed.scale());
    int fewestDecimals = steps % STEPS_IN_QUARTER_TURN == 0 ? 2 : 3;
    boolean isRounded = typed.scale() >= fewestDecimals && Math.abs(shortfall) <= lastDigit / 2;
    boolean isCutOff = typed.scale() >= 4 && shortfall > 0 && shortfall < lastDigit;
    if (!isRounded && !isCutOff && Math.abs(shortfall) >= NOISE) {
      return Optional.empty();
    }
    Expr multiple = Exprs.product(Exprs.number(Fraction.of(steps, 12)), Exprs.PI);
    changes.add(typed + " as " + ExprText.of(multiple));
    return Optional.of(multiple);
  }

  /** The number, or 0 if it is only the noise of an exporter's arithmetic. */
  Fraction withoutNoise(BigDecimal typed) {
    if (exact || typed.signum() == 0 || Math.abs(typed.doubleValue()) >= NOISE) {
      return Fraction.of(typed);
    }
    changes.add(typed + " as 0");
    return Fraction.ZERO;
  }

  void report(Source source) {
    if (!changes.isEmpty()) {
      String listed = String.join(", ", changes.stream().limit(MOST_LISTED).toList());
      String more = changes.size() > MOST_LISTED ? " and others" : "";
      source.notice("", "read " + listed + more + "; --exact keeps numbers as typed");
    }
  }
}

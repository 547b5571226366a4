package dev.kinegen.cli.internal.io;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.StringJoiner;

/** Writes numbers the same way in every locale and on every JDK. */
public final class Decimals {
  private Decimals() {}

  /** The shortest text that reads back as the same double. */
  public static String exact(double value) {
    return NumberOutput.toString(value + 0.0, true);
  }

  /** At most so many significant digits, with an exponent only for very large and small values. */
  public static String rounded(double value, int digits) {
    return rounded(value, new MathContext(digits));
  }

  private static String rounded(double value, MathContext rounding) {
    if (!Double.isFinite(value)) {
      return Double.isNaN(value) ? "-" : value > 0 ? "inf" : "-inf";
    }
    BigDecimal kept = new BigDecimal(exact(value)).round(rounding).stripTrailingZeros();
    int exponent = kept.precision() - kept.scale() - 1;
    return exponent >= -3 && exponent < 7
        ? kept.toPlainString()
        : kept.movePointLeft(exponent).stripTrailingZeros().toPlainString() + "e" + exponent;
  }

  /** Rounds down, so that a lower bound stays one. */
  public static String lowerBound(double value, int digits) {
    return rounded(value, new MathContext(digits, RoundingMode.FLOOR));
  }

  /** At most so many digits after the point. */
  public static String places(double value, int places) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value)
            .setScale(places, RoundingMode.HALF_EVEN)
            .stripTrailingZeros()
            .toPlainString()
        : rounded(value, 1);
  }

  /** A configuration, as the options that take one read it. */
  public static String list(double[] values, int places) {
    StringJoiner text = new StringJoiner(", ");
    for (double value : values) {
      text.add(places(value, places));
    }
    return text.toString();
  }
}

package dev.kinegen.generator.internal.emit;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** Numbers and users' text as they stand in source: in ASCII, and the same on every JDK. */
final class JavaText {
  private static final int LONGEST_COMMENT = 400;

  private JavaText() {}

  /** The first rounding that reads back as this double. Double.toString differs between JDKs. */
  static String number(double value) {
    if (!Double.isFinite(value)) {
      throw new ArithmeticException("a constant of the kernel is " + value);
    }
    BigDecimal exact = new BigDecimal(value);
    // A shorter decimal that reads back is the rounding to 15 digits without its zeros.
    for (int digits = 15; ; digits++) {
      BigDecimal rounded = exact.round(new MathContext(digits)).stripTrailingZeros();
      if (Double.parseDouble(rounded.toString()) == value) {
        boolean plain = rounded.scale() > -7 && rounded.scale() - rounded.precision() < 6;
        String text = plain ? rounded.toPlainString() : rounded.toString().replace('E', 'e');
        return plain && !text.contains(".") ? text + ".0" : text;
      }
    }
  }

  /** A string literal. A backslash is written in octal, so that it never starts an escape. */
  static String string(String text) {
    StringBuilder literal = new StringBuilder("\"");
    for (int index = 0; index < text.length(); index++) {
      char unit = text.charAt(index);
      if (unit == '"') {
        literal.append("\\\"");
      } else if (unit < ' ' || unit == '\\') {
        literal.append(String.format(Locale.ROOT, "\\%03o", (int) unit));
      } else if (unit > '~') {
        literal.append(String.format(Locale.ROOT, "\\u%04x", (int) unit));
      } else {
        literal.append(unit);
      }
    }
    return literal.append('"').toString();
  }

  /** One line of Javadoc that ends no comment and holds no tag. A long text is cut short. */
  static String comment(String text) {
    StringBuilder html = new StringBuilder();
    int previous = '*';
    for (int point : text.codePoints().limit(LONGEST_COMMENT).toArray()) {
      if (!isPrintable(point)) {
        html.append(' ');
      } else if (point > '~'
          || "&<>@{}\\".indexOf(point) >= 0
          || (point == '/' && previous == '*')) {
        html.append("&#").append(point).append(';');
      } else {
        html.append((char) point);
      }
      previous = point;
    }
    boolean cut = text.codePointCount(0, text.length()) > LONGEST_COMMENT;
    return html.toString().strip() + (cut ? " ..." : "");
  }

  private static boolean isPrintable(int point) {
    boolean surrogate = point >= Character.MIN_SURROGATE && point <= Character.MAX_SURROGATE;
    return !Character.isISOControl(point) && !surrogate && (point & 0xFFFE) != 0xFFFE;
  }
}

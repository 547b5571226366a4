package dev.kinegen.generator.internal.algebra;

import org.jspecify.annotations.Nullable;

/** Bounds work by counting it, so that a result never depends on the machine's speed. */
public final class Budget {
  private static final int BITS_PER_UNIT = 256;

  /** Cancelling a long denominator takes time quadratic in its length. */
  private static final int COMMON_DIVISOR = 16;

  private final @Nullable Budget whole;
  private long left;

  /** Thrown when the work would pass the budget. Callers fall back to a less reduced form. */
  public static final class Exceeded extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Exceeded() {
      super("the algebra's budget is spent", null, false, false);
    }
  }

  /** One unit is about the work of multiplying two terms. */
  public Budget(long units) {
    this(units, null);
  }

  private Budget(long units, @Nullable Budget whole) {
    this.left = units;
    this.whole = whole;
  }

  /** A smaller budget, whose spending counts here too. */
  public Budget part(long units) {
    return new Budget(units, this);
  }

  public void spend(long units) {
    left -= units;
    require(left >= 0);
    if (whole != null) {
      whole.spend(units);
    }
  }

  public void spendOnProduct(Poly first, Poly second) {
    int bits = first.height() + second.height();
    long length = 1L + bits / BITS_PER_UNIT;
    spend(length * ((long) first.size() * second.size() + COMMON_DIVISOR * (length - 1)));
  }

  /** Gives up unless a limit on size holds. */
  public static void require(boolean withinLimit) {
    if (!withinLimit) {
      throw new Exceeded();
    }
  }
}

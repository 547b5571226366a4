package dev.kinegen.generator.internal.read.cell;

import dev.kinegen.generator.internal.expr.Expr;
import dev.kinegen.generator.internal.expr.Exprs;
import java.util.List;
import java.util.Map;

/** An exact value: in metres, radians and seconds if it has a dimension, and else as typed. */
public record Quantity(Expr value, Dimension dimension) {
  /** Bounds what powers, and parameters made of parameters, can build from a short text. */
  private static final int MAX_WEIGHT = 400;

  private static final int MAX_DIMENSION = 64;

  public Quantity {
    int powers =
        Math.abs(dimension.length()) + Math.abs(dimension.angle()) + Math.abs(dimension.time());
    if (powers > MAX_DIMENSION) {
      throw new CellException("it has a high power of a unit; put the unit last");
    }
    checkWeight(value, Map.of());
  }

  /** Throws CellException if the value is too large once these names are written out. */
  public static void checkWeight(Expr value, Map<String, Expr> names) {
    if (weight(value, names) > MAX_WEIGHT) {
      throw new CellException("its exact value is too large to work with; write it as a decimal");
    }
  }

  /** Such a value is in radians, whatever the unit of bare angles. */
  public static boolean isMultipleOfPi(Expr value) {
    return Exprs.terms(value).stream().allMatch(term -> Exprs.factors(term).contains(Exprs.PI));
  }

  static Quantity bare(Expr value) {
    return new Quantity(value, Dimension.BARE);
  }

  Quantity times(Quantity other) {
    return new Quantity(Exprs.product(value, other.value), dimension.times(other.dimension));
  }

  Quantity pow(int exponent) {
    return new Quantity(Exprs.power(value, exponent), dimension.pow(exponent));
  }

  Quantity negate() {
    return new Quantity(Exprs.negate(value), dimension);
  }

  /** About the number of bytes in the value once it is multiplied out. */
  private static long weight(Expr expr, Map<String, Expr> names) {
    if (expr instanceof Expr.Name name) {
      return weight(names.getOrDefault(name.name(), Exprs.ONE), names);
    }
    if (expr instanceof Expr.Num number) {
      int bits = number.value().numerator().bitLength() + number.value().denominator().bitLength();
      return 1L + bits / Byte.SIZE;
    }
    long parts = 1 + parts(expr).stream().mapToLong(part -> weight(part, names)).sum();
    return expr instanceof Expr.Power power ? Math.abs(power.exponent()) * parts : parts;
  }

  /** The operands of an expression. */
  public static List<Expr> parts(Expr expr) {
    if (expr instanceof Expr.Sum sum) {
      return sum.terms();
    } else if (expr instanceof Expr.Product product) {
      return product.factors();
    } else if (expr instanceof Expr.Power power) {
      return List.of(power.base());
    }
    return expr instanceof Expr.Call call ? call.arguments() : List.of();
  }

  /** The numbers, names and joints in an expression. */
  public static List<Expr> leaves(Expr expr) {
    List<Expr> parts = parts(expr);
    return parts.isEmpty()
        ? List.of(expr)
        : parts.stream().flatMap(part -> leaves(part).stream()).toList();
  }
}

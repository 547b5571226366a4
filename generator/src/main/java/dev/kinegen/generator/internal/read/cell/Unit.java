package dev.kinegen.generator.internal.read.cell;

import dev.kinegen.generator.internal.expr.Expr;
import dev.kinegen.generator.internal.expr.Exprs;
import dev.kinegen.generator.internal.expr.Fraction;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** A unit of length or angle. */
public enum Unit {
  M("metre", "metres", "meter", "meters"),
  CM("centimetre", "centimetres", "centimeter", "centimeters"),
  MM("millimetre", "millimetres", "millimeter", "millimeters"),
  IN("inch", "inches"),
  RAD("rads", "radian", "radians"),
  DEG("degs", "degree", "degrees"),
  /** Whole turns, which only speeds are given in. */
  REV();

  private static final Map<String, Unit> BY_NAME =
      Arrays.stream(values())
          .flatMap(
              unit ->
                  Arrays.stream((unit + " " + unit.otherNames).split(" "))
                      .map(name -> Map.entry(name, unit)))
          .collect(Collectors.toUnmodifiableMap(Map.Entry::getKey, Map.Entry::getValue));

  private final String otherNames;

  Unit(String... otherNames) {
    this.otherNames = String.join(" ", otherNames);
  }

  /** The unit with this symbol or name, in any letter case. */
  public static Optional<Unit> named(String name) {
    return Optional.ofNullable(BY_NAME.get(name.toLowerCase(Locale.ROOT)));
  }

  public Dimension dimension() {
    return switch (this) {
      case M, CM, MM, IN -> Dimension.LENGTH;
      case RAD, DEG, REV -> Dimension.ANGLE;
    };
  }

  /** The unit in metres or radians. */
  public Expr size() {
    return switch (this) {
      case M, RAD -> Exprs.ONE;
      case CM -> Exprs.number(Fraction.of(1, 100));
      case MM -> Exprs.number(Fraction.of(1, 1000));
      case IN -> Exprs.number(Fraction.of(254, 10_000));
      case DEG -> Exprs.quotient(Exprs.PI, Exprs.number(180));
      case REV -> Exprs.product(Exprs.number(2), Exprs.PI);
    };
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}

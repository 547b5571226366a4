package dev.kinegen.generator.internal.model;

import dev.kinegen.generator.internal.expr.Expr;
import java.util.Optional;

/**
 * The moving part of a row: q, or -q if reversed, adds to the row's d if prismatic and else to its
 * theta. The limits bound q itself, and an absent one is unbounded.
 */
public record Joint(
    boolean prismatic,
    boolean reversed,
    Optional<Expr> min,
    Optional<Expr> max,
    Optional<Expr> velocity,
    Optional<Expr> acceleration) {

  /** A joint without limits. */
  public static Joint free(boolean prismatic, boolean reversed) {
    Optional<Expr> none = Optional.empty();
    return new Joint(prismatic, reversed, none, none, none, none);
  }
}

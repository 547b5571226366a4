package dev.kinegen.generator.internal.derivation;

import dev.kinegen.generator.internal.expr.Expr;
import java.util.List;
import java.util.Optional;

/**
 * One equation f = 0 of a singular condition.
 *
 * @param formula f for people, in the table's parameter names and with any constant factor
 * @param polynomial f for kernels. Empty means that f is the manipulability m itself, so that psi
 *     is (scale m)^2; that equation is then the arm's only one
 * @param scale what kernels multiply f by, to give its gradient a length of about 1 at its zeros
 * @param roots if f depends on one joint, its zeros (within one turn, if revolute); else empty
 */
public record Equation(
    Expr formula, Optional<Polynomial> polynomial, double scale, List<Root> roots) {

  /** A joint position, as a closed form where there is one and else as a decimal. */
  public record Root(int joint, Expr formula, double value) {}
}

package dev.kinegen.generator.internal.expr;

import java.util.List;

/** An exact expression. Build one through {@link Exprs}, which keeps it tidy. */
public sealed interface Expr {
  /** A rational number. */
  record Num(Fraction value) implements Expr {}

  /** The number pi. */
  record Pi() implements Expr {}

  /** A parameter of the robot, or an intermediate result that a definition names. */
  record Name(String name) implements Expr {}

  /** The position of a joint, counted from 0 and printed from q1. */
  record JointValue(int joint) implements Expr {}

  /** Two or more terms, none of them a sum. */
  record Sum(List<Expr> terms) implements Expr {}

  /** Two or more factors, none of them a product. Only the first can be a number. */
  record Product(List<Expr> factors) implements Expr {}

  /** A whole power. A quotient is a product with a negative power. */
  record Power(Expr base, int exponent) implements Expr {}

  /** A function of one argument, or of two for atan2. */
  record Call(Function function, List<Expr> arguments) implements Expr {}

  /** The functions of formulas. A table's cells hold only square roots. */
  enum Function {
    SQRT,
    SIN,
    COS,
    ATAN2,
    ABS
  }
}

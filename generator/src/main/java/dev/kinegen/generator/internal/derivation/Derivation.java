package dev.kinegen.generator.internal.derivation;

import dev.kinegen.generator.internal.expr.Expr;
import dev.kinegen.generator.internal.model.Robot;
import java.util.List;
import java.util.Optional;

/**
 * The manipulability and the singular conditions of an arm.
 *
 * @param offsets per joint, the shift in x = q + offset that polynomials are written in
 * @param minors the nonzero maximal minors, whose squares sum to m^2. Empty if they are too large
 *     to expand: m then comes from a straight-line factorisation of the Jacobian
 * @param manipulability m for people; empty if it is too long to print
 * @param conditions complete, sound, and none inside another
 * @param definitions the names that formulas use besides the parameters; empty unless implicit
 */
public record Derivation(
    Robot robot,
    List<Double> offsets,
    List<Minor> minors,
    Optional<Expr> manipulability,
    List<Condition> conditions,
    Reduction reduction,
    List<Definition> definitions) {

  /** How far the algebra went within its budget. Every form is exact. */
  public enum Reduction {
    SPLIT("The singular set is split as far as its equations factor."),
    UNSPLIT(
        "Splitting the singular set further would exceed the algebra's budget, so a condition"
            + " holds unsplit minors of the Jacobian. It is still exact."),
    IMPLICIT(
        "Expanding the minors would exceed the algebra's budget, so the one condition is m = 0,"
            + " from a straight-line factorisation of the Jacobian. It is still exact.");

    private final String explanation;

    Reduction(String explanation) {
      this.explanation = explanation;
    }

    public String explanation() {
      return explanation;
    }
  }
}

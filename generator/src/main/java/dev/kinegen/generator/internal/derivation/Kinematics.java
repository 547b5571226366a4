package dev.kinegen.generator.internal.derivation;

import dev.kinegen.generator.internal.expr.Expr;
import java.util.List;

/**
 * The pose (4 x 4) and both Jacobians (6 x n) as formulas for people, row by row.
 *
 * @param definitions the names that the entries use where writing them out would be too long
 */
public record Kinematics(
    List<Definition> definitions,
    List<List<Expr>> pose,
    List<List<Expr>> jacobian,
    List<List<Expr>> baseJacobian) {}

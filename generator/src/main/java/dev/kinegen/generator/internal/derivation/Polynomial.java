package dev.kinegen.generator.internal.derivation;

import java.util.List;

/**
 * A polynomial in functions of the shifted joints x = q + offset, with all parameters folded in.
 * For each revolute joint it holds either whole or half angles, never both.
 */
public record Polynomial(List<Term> terms) {
  /** A coefficient times atoms. They are sorted by joint and kind, and a power is a repeat. */
  public record Term(double coefficient, List<Atom> atoms) {}

  /** A function of one shifted joint. */
  public record Atom(int joint, Kind kind) {}

  /** sin x, cos x, sin(x/2) and cos(x/2) of a revolute joint, or x of a prismatic one. */
  public enum Kind {
    SIN,
    COS,
    HALF_SIN,
    HALF_COS,
    VALUE
  }
}

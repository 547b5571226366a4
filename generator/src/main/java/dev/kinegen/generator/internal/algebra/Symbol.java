package dev.kinegen.generator.internal.algebra;

import dev.kinegen.generator.internal.expr.Expr;

/**
 * A joint or a named constant as polynomials hold it. A length has one slot. An angle has two, for
 * its sine and its cosine: of the whole angle, or in a <i>form</i> of half of it.
 */
public record Symbol(int slot, boolean angle, Expr shown) {
  public int cosineSlot() {
    return slot + 1;
  }

  /** The degree of a polynomial in this symbol, counting sine and cosine together. */
  public int degreeIn(Poly poly) {
    return angle ? poly.degree(slot, cosineSlot()) : poly.degree(slot);
  }

  public boolean occursIn(Poly poly) {
    return poly.degree(slot) > 0 || (angle && poly.degree(cosineSlot()) > 0);
  }
}

package dev.kinegen.generator.internal.read.cell;

import dev.kinegen.generator.internal.expr.Expr;
import java.math.BigDecimal;

/** What the names and the bare numbers in one cell stand for. */
public interface Scope {
  /** The meaning of a name. Throws CellException if it has none. */
  Quantity name(String name);

  /** Converts a value that was typed without a unit to metres, radians and seconds. */
  Expr withUnit(Expr bare, Dimension dimension);

  /** The value as a double, for any joint positions. */
  double value(Expr expr);

  /** Hears of each number, with the decimals that it was typed with. */
  void typed(BigDecimal number);
}

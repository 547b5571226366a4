package dev.kinegen.generator.internal.algebra;

import java.util.function.UnaryOperator;

/** Polynomial arithmetic on a budget, with finished results brought to a canonical form. */
public record PolyArithmetic(UnaryOperator<Poly> canonical, Space space, Budget budget)
    implements Arithmetic<Poly> {

  @Override
  public Poly number(int value) {
    return space.number(value);
  }

  @Override
  public Poly plus(Poly left, Poly right) {
    return left.plus(right);
  }

  @Override
  public Poly minus(Poly left, Poly right) {
    return left.minus(right);
  }

  @Override
  public Poly times(Poly left, Poly right) {
    budget.spendOnProduct(left, right);
    return left.times(right);
  }

  @Override
  public Poly settle(Poly value) {
    budget.spend(2L * value.size());
    return canonical.apply(value);
  }
}

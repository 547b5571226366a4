package dev.kinegen.generator.internal.expr;

import java.util.List;
import java.util.Map;

/** Replaces names by their values, and folds what that allows. */
public record Substitution(Map<String, Expr> values) {
  public Expr apply(Expr expr) {
    if (expr instanceof Expr.Name name) {
      return values.getOrDefault(name.name(), expr);
    } else if (expr instanceof Expr.Sum sum) {
      return Exprs.sum(apply(sum.terms()));
    } else if (expr instanceof Expr.Product product) {
      return Exprs.product(apply(product.factors()));
    } else if (expr instanceof Expr.Power power) {
      return Exprs.power(apply(power.base()), power.exponent());
    } else if (expr instanceof Expr.Call call) {
      List<Expr> arguments = apply(call.arguments());
      return call.function() == Expr.Function.SQRT
          ? Exprs.sqrt(arguments.get(0))
          : new Expr.Call(call.function(), arguments);
    }
    return expr;
  }

  private List<Expr> apply(List<Expr> parts) {
    return parts.stream().map(this::apply).toList();
  }
}

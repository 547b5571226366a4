package dev.kinegen.cli.internal.analysis;

import dev.kinegen.generator.internal.derivation.Definition;
import dev.kinegen.generator.internal.expr.Expr;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Finds the definitions that formulas need. */
final class Definitions {
  private Definitions() {}

  /** Those that the formulas name, directly or through one another, in their order. */
  static List<Definition> usedBy(List<Expr> formulas, List<Definition> definitions) {
    Set<String> used = new HashSet<>();
    collect(formulas, used);
    for (int i = definitions.size() - 1; i >= 0; i--) {
      if (used.contains(definitions.get(i).name())) {
        collect(List.of(definitions.get(i).value()), used);
      }
    }
    return definitions.stream().filter(each -> used.contains(each.name())).toList();
  }

  private static void collect(List<Expr> formulas, Set<String> names) {
    for (Expr expr : formulas) {
      if (expr instanceof Expr.Name name) {
        names.add(name.name());
      } else if (expr instanceof Expr.Sum sum) {
        collect(sum.terms(), names);
      } else if (expr instanceof Expr.Product product) {
        collect(product.factors(), names);
      } else if (expr instanceof Expr.Power power) {
        collect(List.of(power.base()), names);
      } else if (expr instanceof Expr.Call call) {
        collect(call.arguments(), names);
      }
    }
  }
}

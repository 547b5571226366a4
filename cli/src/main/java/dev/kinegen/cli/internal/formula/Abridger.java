package dev.kinegen.cli.internal.formula;

import dev.kinegen.generator.internal.expr.Expr;
import dev.kinegen.generator.internal.expr.ExprText;
import java.util.ArrayList;
import java.util.List;

/** Cuts formulas down to what people will read, within a budget for a whole section. */
public final class Abridger {
  /** Stands for what was left out. No parameter can have this name. */
  public static final Expr ELLIPSIS = new Expr.Name("...");

  private static final int LONGEST_FORMULA = 1500;
  private static final int SHORTEST_CUT = 100;

  private int budget;
  private int room;
  private boolean cut;

  /** Takes about how many characters all the formulas together may have. */
  public Abridger(int budget) {
    this.budget = budget;
  }

  /** Whether anything has been left out. */
  public boolean hasCut() {
    return cut;
  }

  /** The formula, or its start and {@link #ELLIPSIS}. */
  public Expr abridge(Expr formula) {
    int allowed = Math.max(SHORTEST_CUT, Math.min(budget, LONGEST_FORMULA));
    room = allowed;
    Expr kept = fit(formula);
    budget -= allowed - room;
    return kept;
  }

  /** The first items of a list. */
  public <T> List<T> first(List<T> items, int most) {
    cut |= items.size() > most;
    return items.subList(0, Math.min(items.size(), most));
  }

  private Expr fit(Expr expr) {
    int length = ExprText.of(expr).length();
    if (length <= Math.max(room, SHORTEST_CUT)) {
      room -= length + 2;
      return expr;
    } else if (expr instanceof Expr.Sum sum) {
      return new Expr.Sum(fit(sum.terms()));
    } else if (expr instanceof Expr.Product product) {
      return new Expr.Product(fit(product.factors()));
    } else if (expr instanceof Expr.Power power) {
      return new Expr.Power(fit(power.base()), power.exponent());
    } else if (expr instanceof Expr.Call call) {
      return new Expr.Call(call.function(), call.arguments().stream().map(this::fit).toList());
    }
    cut = true;
    return ELLIPSIS;
  }

  private List<Expr> fit(List<Expr> parts) {
    List<Expr> kept = new ArrayList<>();
    for (Expr part : parts) {
      if (room <= 0) {
        cut = true;
        kept.add(ELLIPSIS);
        break;
      }
      kept.add(fit(part));
    }
    return kept;
  }
}

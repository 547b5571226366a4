package dev.kinegen.generator.internal.expr;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Locale;

/** Prints expressions as plain text, such as {@code a3*sin(q3) - d4*cos(q3)}. */
public final class ExprText {
  private ExprText() {}

  public static String of(Expr expr) {
    StringBuilder text = new StringBuilder();
    for (Expr term : Exprs.terms(expr)) {
      Quotient quotient = Quotient.of(term);
      if (!text.isEmpty()) {
        text.append(quotient.negative() ? " - " : " + ");
      } else if (quotient.negative()) {
        text.append('-');
      }
      text.append(factors(quotient.above()));
      if (!quotient.below().isEmpty()) {
        String below = factors(quotient.below());
        text.append('/').append(quotient.below().size() == 1 ? below : "(" + below + ")");
      }
    }
    return text.toString();
  }

  private static String factors(List<Expr> factors) {
    return factors.stream().map(ExprText::factor).collect(joining("*"));
  }

  private static String factor(Expr expr) {
    if (expr instanceof Expr.Num number) {
      return number.value().toString();
    } else if (expr instanceof Expr.Pi) {
      return "pi";
    } else if (expr instanceof Expr.Name name) {
      return name.name();
    } else if (expr instanceof Expr.JointValue joint) {
      return "q" + (joint.joint() + 1);
    } else if (expr instanceof Expr.Power power) {
      return factor(power.base()) + "^" + power.exponent();
    } else if (expr instanceof Expr.Call call) {
      return call.function().name().toLowerCase(Locale.ROOT)
          + call.arguments().stream().map(ExprText::of).collect(joining(", ", "(", ")"));
    }
    return "(" + of(expr) + ")";
  }
}

package dev.kinegen.cli.internal.formula;

import dev.kinegen.generator.internal.expr.Expr;
import dev.kinegen.generator.internal.expr.ExprText;
import dev.kinegen.generator.internal.expr.Exprs;
import dev.kinegen.generator.internal.expr.Quotient;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Lays out expressions in a notation, whole or as pieces between which a line may break. */
final class Typesetter<T> {
  /** The most characters of plain text that stay on one line. */
  private static final int WIDEST_PIECE = 32;

  private static final Pattern INDEXED =
      Pattern.compile("([A-Za-z]+)(?:_([A-Za-z0-9]+)|([0-9]+))|([adl])([a-z])");

  /** A part of a formula, and about how many characters wide it is. */
  record Piece<T>(T content, int width) {}

  private final Notation<T> notation;
  private final Set<String> parameters;

  Typesetter(Notation<T> notation, Set<String> parameters) {
    this.notation = notation;
    this.parameters = parameters;
  }

  T whole(Expr expr) {
    List<T> parts = new ArrayList<>();
    for (Expr term : Exprs.terms(expr)) {
      Quotient quotient = Quotient.of(term);
      parts.addAll(sign(quotient, parts.isEmpty()));
      parts.add(unsigned(quotient));
    }
    return notation.row(parts);
  }

  /** The pieces of "left = right". */
  List<Piece<T>> equation(Expr left, Expr right) {
    List<Piece<T>> pieces = pieces(left);
    pieces.addAll(wrapped(List.of(notation.operator("=")), pieces(right), List.of()));
    return pieces;
  }

  private List<Piece<T>> pieces(Expr expr) {
    List<Piece<T>> pieces = new ArrayList<>();
    for (Expr term : Exprs.terms(expr)) {
      Quotient quotient = Quotient.of(term);
      List<Piece<T>> unsigned =
          width(term) <= WIDEST_PIECE
              ? List.of(new Piece<>(unsigned(quotient), width(term) + 2))
              : wideTerm(quotient);
      pieces.addAll(wrapped(sign(quotient, pieces.isEmpty()), unsigned, List.of()));
    }
    return pieces;
  }

  private List<Piece<T>> wideTerm(Quotient quotient) {
    List<Piece<T>> pieces = new ArrayList<>();
    for (Expr factor : quotient.above()) {
      List<T> gap = pieces.isEmpty() ? List.of() : List.of(notation.times());
      pieces.addAll(wrapped(gap, wideFactor(factor), List.of()));
    }
    for (Expr factor : quotient.below()) {
      pieces.addAll(wrapped(List.of(notation.operator("/")), wideFactor(factor), List.of()));
    }
    return pieces;
  }

  private List<Piece<T>> wideFactor(Expr factor) {
    if (width(factor) > WIDEST_PIECE) {
      T close = notation.operator(")");
      if (factor instanceof Expr.Sum) {
        return opened(factor, close);
      } else if (factor instanceof Expr.Power power) {
        return opened(power.base(), notation.power(close, exponent(power)));
      } else if (factor instanceof Expr.Call call && call.function() == Expr.Function.SQRT) {
        return opened(call.arguments().get(0), notation.power(close, notation.number("1/2")));
      } else if (factor instanceof Expr.Call call && call.function() == Expr.Function.ABS) {
        List<T> bar = List.of(notation.operator("|"));
        return wrapped(bar, pieces(call.arguments().get(0)), bar);
      }
    }
    return List.of(new Piece<>(factor(factor), width(factor)));
  }

  private List<Piece<T>> opened(Expr content, T close) {
    return wrapped(List.of(notation.operator("(")), pieces(content), List.of(close));
  }

  /** Joins what stands before and after some pieces to the first and the last of them. */
  private List<Piece<T>> wrapped(List<T> before, List<Piece<T>> pieces, List<T> after) {
    List<Piece<T>> joined = new ArrayList<>();
    for (int i = 0; i < pieces.size(); i++) {
      List<T> parts = new ArrayList<>(i == 0 ? before : List.of());
      parts.add(pieces.get(i).content());
      parts.addAll(i == pieces.size() - 1 ? after : List.of());
      joined.add(new Piece<>(notation.row(parts), pieces.get(i).width() + parts.size() - 1));
    }
    return joined;
  }

  private List<T> sign(Quotient term, boolean first) {
    if (first) {
      return term.negative() ? List.of(notation.operator("neg")) : List.of();
    }
    return List.of(notation.operator(term.negative() ? "-" : "+"));
  }

  private T unsigned(Quotient term) {
    return term.below().isEmpty()
        ? product(term.above())
        : notation.fraction(bare(term.above()), bare(term.below()));
  }

  private T bare(List<Expr> factors) {
    return factors.size() == 1 && factors.get(0) instanceof Expr.Sum sum
        ? whole(sum)
        : product(factors);
  }

  private T product(List<Expr> factors) {
    List<T> parts = new ArrayList<>();
    for (Expr factor : factors) {
      if (!parts.isEmpty()) {
        parts.add(notation.times());
      }
      parts.add(factor(factor));
    }
    return notation.row(parts);
  }

  private T factor(Expr expr) {
    if (expr instanceof Expr.Num number) {
      return notation.number(number.value().toString());
    } else if (expr instanceof Expr.Pi) {
      return notation.identifier("pi");
    } else if (expr instanceof Expr.Name name) {
      return expr.equals(Abridger.ELLIPSIS) ? notation.ellipsis() : symbol(name.name());
    } else if (expr instanceof Expr.JointValue joint) {
      return symbol("q" + (joint.joint() + 1));
    } else if (expr instanceof Expr.Power power) {
      return power.base() instanceof Expr.Call call && isNamed(call)
          ? applied(notation.power(name(call), exponent(power)), call)
          : notation.power(factor(power.base()), exponent(power));
    } else if (expr instanceof Expr.Call call) {
      return switch (call.function()) {
        case SQRT -> notation.squareRoot(whole(call.arguments().get(0)));
        case ABS -> notation.fenced("|", whole(call.arguments().get(0)), "|");
        case SIN, COS, ATAN2 -> applied(name(call), call);
      };
    }
    return notation.fenced("(", whole(expr), ")");
  }

  private static boolean isNamed(Expr.Call call) {
    return call.function() != Expr.Function.SQRT && call.function() != Expr.Function.ABS;
  }

  private T name(Expr.Call call) {
    return notation.function(call.function().name().toLowerCase(Locale.ROOT));
  }

  private T exponent(Expr.Power power) {
    return notation.number(Integer.toString(power.exponent()));
  }

  private T applied(T function, Expr.Call call) {
    List<T> parts = new ArrayList<>(List.of(function, notation.operator("(")));
    for (Expr argument : call.arguments()) {
      if (parts.size() > 2) {
        parts.add(notation.operator(","));
      }
      parts.add(whole(argument));
    }
    parts.add(notation.operator(")"));
    return notation.row(parts);
  }

  /** Lowers the index of d3, d_tool or de, unless two parameters would then look the same. */
  private T symbol(String name) {
    Matcher parts = INDEXED.matcher(name);
    if (!parts.matches() || (name.contains("_") && parameters.contains(name.replace("_", "")))) {
      return notation.identifier(name);
    }
    int base = parts.group(1) != null ? parts.end(1) : parts.end(4);
    String index = name.substring(base).replace("_", "");
    return notation.subscript(
        notation.identifier(name.substring(0, base)),
        index.chars().allMatch(Character::isDigit)
            ? notation.number(index)
            : notation.identifier(index));
  }

  private static int width(Expr expr) {
    return ExprText.of(expr).length();
  }
}

package dev.kinegen.generator.internal.chain;

import dev.kinegen.generator.internal.algebra.Budget;
import dev.kinegen.generator.internal.algebra.Poly;
import dev.kinegen.generator.internal.algebra.PolyArithmetic;
import dev.kinegen.generator.internal.algebra.Space;
import dev.kinegen.generator.internal.algebra.Symbol;
import dev.kinegen.generator.internal.expr.Expr;
import dev.kinegen.generator.internal.expr.Exprs;
import dev.kinegen.generator.internal.expr.Fraction;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** A chain's constants and joints as polynomials, with the parameters' names or their values. */
public final class ExactChain {
  private final Chain chain;
  private final Space space;

  private record Turn(Poly sine, Poly cosine) {}

  public ExactChain(Chain chain) {
    this.chain = chain;
    this.space = Spaces.of(chain);
  }

  public Chain chain() {
    return chain;
  }

  public Space space() {
    return space;
  }

  /** The kinematics in whole angles. */
  public Frames<Poly> frames(boolean named, Budget budget) {
    List<Frames.Motion<Poly>> motions = new ArrayList<>();
    for (Chain.Screw screw : chain.screws()) {
      Turn turn = turn(chain.constantTurn(motions.size()), named);
      Poly shift = length(screw.shift(), named);
      if (screw.joint().isPresent()) {
        Symbol joint = space.joints().get(chain.jointFrames().indexOf(motions.size()));
        Poly moved = space.variable(joint.slot()).times(Fraction.of(screw.sign()));
        if (joint.angle()) {
          turn = sum(turn, new Turn(moved, space.variable(joint.cosineSlot())));
        } else {
          shift = shift.plus(moved);
        }
      }
      motions.add(new Frames.Motion<>(turn.sine(), turn.cosine(), shift));
    }
    return new Frames<>(chain, new PolyArithmetic(space::reduceCircles, space, budget), motions);
  }

  /** Puts the constants' values into a form. The result is right up to a constant factor. */
  public Poly withValues(Poly form) {
    Poly result = form;
    for (Symbol constant : space.constants()) {
      result = result.substitute(constant.slot(), value(constant));
      if (constant.angle()) {
        result = result.substitute(constant.cosineSlot(), space.number(1));
      }
    }
    return space.reduceRoots(result);
  }

  /** Gives lengths of equal size one name, which lets a form factor as its values do. */
  public Poly withEqualLengthsMerged(Poly form) {
    List<Symbol> lengths =
        space.constants().stream().filter(s -> !s.angle() && s.occursIn(form)).toList();
    Poly result = form;
    for (Symbol later : lengths) {
      for (Symbol earlier : lengths.subList(0, lengths.indexOf(later))) {
        for (Fraction sign : List.of(Fraction.ONE, Fraction.of(-1))) {
          if (value(later).equals(value(earlier).times(sign))) {
            result = result.substitute(later.slot(), space.variable(earlier.slot()).times(sign));
          }
        }
      }
    }
    return result;
  }

  private Poly value(Symbol constant) {
    return constant.angle()
        ? space.number(ConstantTurn.of(chain, constant.shown()).halfTangent())
        : length(constant.shown(), false);
  }

  private Turn turn(Expr angle, boolean named) {
    OptionalInt twelfths = chain.twelfths(angle);
    if (twelfths.isPresent()) {
      return exactTurn(twelfths.getAsInt());
    }
    ConstantTurn constant = ConstantTurn.of(chain, angle);
    Turn rest =
        symbol(constant.shown(), named)
            .map(s -> new Turn(space.variable(s.slot()), space.variable(s.cosineSlot())))
            .orElseGet(() -> rationalTurn(constant.halfTangent()));
    Turn signed = new Turn(rest.sine().times(Fraction.of(constant.sign())), rest.cosine());
    return sum(exactTurn(6 * Math.floorMod(constant.quarters(), 4)), signed);
  }

  private Turn rationalTurn(Fraction halfTangent) {
    Fraction square = halfTangent.pow(2);
    Fraction norm = Fraction.ONE.plus(square);
    return new Turn(
        space.number(halfTangent.times(Fraction.of(2)).over(norm)),
        space.number(Fraction.ONE.minus(square).over(norm)));
  }

  /** Builds a multiple of pi/12 from turns of 90, 45 and 30 degrees, with no needless root. */
  private Turn exactTurn(int twelfths) {
    if (twelfths % 3 != 0) {
      Turn thirty = new Turn(space.number(Fraction.of(1, 2)), root(Fraction.of(3, 4)));
      return sum(thirty, exactTurn(Math.floorMod(twelfths - 2, 24)));
    } else if (twelfths % 2 != 0) {
      Poly diagonal = root(Fraction.of(1, 2));
      return sum(new Turn(diagonal, diagonal), exactTurn(twelfths - 3));
    } else if (twelfths != 0) {
      return sum(new Turn(space.number(1), space.number(0)), exactTurn(twelfths - 6));
    }
    return new Turn(space.number(0), space.number(1));
  }

  private Turn sum(Turn a, Turn b) {
    return new Turn(
        space.times(a.sine(), b.cosine()).plus(space.times(a.cosine(), b.sine())),
        space.times(a.cosine(), b.cosine()).minus(space.times(a.sine(), b.sine())));
  }

  private Poly length(Expr length, boolean named) {
    if (length instanceof Expr.Num number) {
      return space.number(number.value());
    } else if (length instanceof Expr.Name) {
      return symbol(length, named)
          .map(symbol -> space.variable(symbol.slot()))
          .orElseGet(() -> length(chain.resolve(length), false));
    } else if (length instanceof Expr.Sum sum) {
      return sum.terms().stream().map(x -> length(x, named)).reduce(space.number(0), Poly::plus);
    } else if (length instanceof Expr.Product product) {
      return product.factors().stream()
          .map(factor -> length(factor, named))
          .reduce(space.number(1), space::times);
    } else if (length instanceof Expr.Power power) {
      Poly base =
          power.exponent() < 0
              ? space.inverse(length(power.base(), false))
              : length(power.base(), named);
      return space.reduceRoots(base.pow(Math.abs(power.exponent())));
    } else if (length instanceof Expr.Call call
        && call.function() == Expr.Function.SQRT
        && chain.resolve(call.arguments().get(0)) instanceof Expr.Num square) {
      return root(square.value());
    }
    return space.number(Fraction.nearest(chain.robot().value(length)));
  }

  /** A square root within the field, or else the nearest double. */
  private Poly root(Fraction square) {
    for (int subset = 0; subset < 1 << space.radicands().size(); subset++) {
      Poly roots = space.number(1);
      Fraction rest = square;
      for (int root = 0; root < space.radicands().size(); root++) {
        if ((subset >> root & 1) != 0) {
          roots = roots.times(space.variable(space.rootSlot(root)));
          rest = rest.over(space.radicands().get(root));
        }
      }
      if (Exprs.sqrt(Exprs.number(rest)) instanceof Expr.Num rational) {
        return roots.times(rational.value());
      }
    }
    return space.number(Fraction.nearest(Math.sqrt(square.doubleValue())));
  }

  private Optional<Symbol> symbol(Expr shown, boolean named) {
    return space.constants().stream().filter(s -> named && s.shown().equals(shown)).findFirst();
  }
}

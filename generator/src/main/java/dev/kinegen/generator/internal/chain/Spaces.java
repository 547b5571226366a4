package dev.kinegen.generator.internal.chain;

import dev.kinegen.generator.internal.algebra.Space;
import dev.kinegen.generator.internal.algebra.Symbol;
import dev.kinegen.generator.internal.expr.Expr;
import dev.kinegen.generator.internal.expr.Exprs;
import dev.kinegen.generator.internal.expr.Fraction;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;

/** Chooses the symbols and the square roots that an arm's polynomials need. */
final class Spaces {
  private static final int MAX_RADICANDS = 2;

  /** A few angles in degrees read best as sin(pi/9). Many come from calibration. */
  private static final int MAX_UNNAMED_ANGLES = 2;

  private final Chain chain;
  private final Set<Expr> angles = new LinkedHashSet<>();
  private final Set<String> lengths = new LinkedHashSet<>();
  private final List<Fraction> radicands = new ArrayList<>();
  private int slots;

  private Spaces(Chain chain) {
    this.chain = chain;
  }

  static Space of(Chain chain) {
    return new Spaces(chain).build();
  }

  private Space build() {
    for (int frame = 0; frame < chain.tip(); frame++) {
      scanAngle(chain.constantTurn(frame));
    }
    chain.screws().forEach(screw -> scanLength(screw.shift()));
    List<Symbol> joints = new ArrayList<>();
    for (int frame : chain.jointFrames()) {
      Expr shown = Exprs.sum(new Expr.JointValue(joints.size()), chain.offset(joints.size()));
      joints.add(next(chain.screws().get(frame).turnsWithJoint(), shown));
    }
    List<Symbol> constants = new ArrayList<>();
    for (String name : lengths.stream().sorted().toList()) {
      constants.add(next(false, new Expr.Name(name)));
    }
    if (angles.size() > MAX_UNNAMED_ANGLES) {
      angles.removeIf(angle -> chain.resolve(angle).equals(angle));
    }
    angles.forEach(angle -> constants.add(next(true, angle)));
    return new Space(List.copyOf(joints), List.copyOf(constants), List.copyOf(radicands));
  }

  private Symbol next(boolean angle, Expr shown) {
    Symbol symbol = new Symbol(slots, angle, shown);
    slots += angle ? 2 : 1;
    return symbol;
  }

  private void scanAngle(Expr angle) {
    OptionalInt twelfths = chain.twelfths(angle);
    if (twelfths.isPresent()) {
      if (twelfths.getAsInt() % 2 != 0) {
        addRadicand(Fraction.of(2));
      }
      if (twelfths.getAsInt() % 3 != 0) {
        addRadicand(Fraction.of(3));
      }
    } else if (!(angle instanceof Expr.Num)) {
      angles.add(ConstantTurn.of(chain, angle).shown());
    }
  }

  private void scanLength(Expr length) {
    if (length instanceof Expr.Name name) {
      if (chain.robot().value(name) != 0) {
        lengths.add(name.name());
      }
      scanLength(chain.resolve(name));
    } else if (length instanceof Expr.Sum sum) {
      sum.terms().forEach(this::scanLength);
    } else if (length instanceof Expr.Product product) {
      product.factors().forEach(this::scanLength);
    } else if (length instanceof Expr.Power power) {
      scanLength(power.base());
    } else if (chain.resolve(length) instanceof Expr.Call call
        && call.function() == Expr.Function.SQRT
        && call.arguments().get(0) instanceof Expr.Num square) {
      addRadicand(square.value());
    }
  }

  private void addRadicand(Fraction square) {
    boolean known =
        radicands.stream()
            .anyMatch(other -> Exprs.sqrt(Exprs.number(square.over(other))) instanceof Expr.Num);
    if (!known && radicands.size() < MAX_RADICANDS) {
      radicands.add(square);
    }
  }
}

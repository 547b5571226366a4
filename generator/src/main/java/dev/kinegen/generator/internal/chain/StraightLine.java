package dev.kinegen.generator.internal.chain;

import dev.kinegen.generator.internal.algebra.Arithmetic;
import dev.kinegen.generator.internal.expr.Expr;
import dev.kinegen.generator.internal.expr.ExprText;
import dev.kinegen.generator.internal.expr.Exprs;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Formulas that are never multiplied out: a long result gets a name, so the size stays bounded. */
public final class StraightLine implements Arithmetic<Expr> {
  private static final int MAX_INLINE_LENGTH = 48;

  private final Chain chain;
  private final String prefix;
  private final Map<Expr, String> names = new LinkedHashMap<>();

  /** Names start with the given letter, lengthened until no parameter could be mistaken for one. */
  public StraightLine(Chain chain, String letter) {
    this.chain = chain;
    String free = letter;
    while (isTaken(free)) {
      free += letter;
    }
    this.prefix = free;
  }

  private boolean isTaken(String start) {
    return chain.robot().parameters().keySet().stream().anyMatch(n -> n.matches(start + "\\d+"));
  }

  /** The name of each value, in an order in which they can be computed. */
  public Map<Expr, String> names() {
    return Collections.unmodifiableMap(names);
  }

  public Frames<Expr> frames() {
    List<Frames.Motion<Expr>> motions = new ArrayList<>();
    for (Chain.Screw screw : chain.screws()) {
      Expr joint = new Expr.JointValue(chain.jointFrames().indexOf(motions.size()));
      Expr moved = times(number(screw.sign()), joint);
      Expr turn = screw.turnsWithJoint() ? plus(moved, screw.turn()) : screw.turn();
      Expr shift = screw.slidesWithJoint() ? plus(moved, screw.shift()) : screw.shift();
      int twelfths = screw.turnsWithJoint() ? 1 : chain.twelfths(turn).orElse(1);
      motions.add(
          new Frames.Motion<>(
              wave(Expr.Function.SIN, turn, twelfths),
              wave(Expr.Function.COS, turn, twelfths + 6),
              shift));
    }
    return new Frames<>(chain, this, motions);
  }

  private Expr wave(Expr.Function function, Expr angle, int sineTwelfths) {
    return switch (sineTwelfths % 24) {
      case 0, 12 -> number(0);
      case 6 -> number(1);
      case 18 -> number(-1);
      default -> Exprs.call(function, angle);
    };
  }

  @Override
  public Expr number(int value) {
    return Exprs.number(value);
  }

  @Override
  public Expr plus(Expr left, Expr right) {
    return Exprs.sum(left, right);
  }

  @Override
  public Expr minus(Expr left, Expr right) {
    return Exprs.difference(left, right);
  }

  @Override
  public Expr times(Expr left, Expr right) {
    return Exprs.product(left, right);
  }

  @Override
  public Expr settle(Expr value) {
    if (ExprText.of(value).length() <= MAX_INLINE_LENGTH) {
      return value;
    }
    String next = prefix + (names.size() + 1);
    return new Expr.Name(names.computeIfAbsent(value, unnamed -> next));
  }
}

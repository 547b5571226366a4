package dev.kinegen.generator.internal.derivation;

import dev.kinegen.generator.internal.algebra.Budget;
import dev.kinegen.generator.internal.algebra.Formulas;
import dev.kinegen.generator.internal.algebra.Poly;
import dev.kinegen.generator.internal.chain.Chain;
import dev.kinegen.generator.internal.chain.ExactChain;
import dev.kinegen.generator.internal.chain.Frames;
import dev.kinegen.generator.internal.chain.StraightLine;
import dev.kinegen.generator.internal.expr.Expr;
import dev.kinegen.generator.internal.model.Robot;
import java.util.List;

/** The pose and the Jacobians for people: multiplied out if that is short, else step by step. */
final class KinematicFormulas {
  private static final long BUDGET = 150_000;
  private static final int MAX_TERMS_PER_ENTRY = 80;

  private KinematicFormulas() {}

  static Kinematics of(Robot robot) {
    Chain chain = Chain.of(robot);
    try {
      return expanded(new ExactChain(chain));
    } catch (Budget.Exceeded tooLong) {
      StraightLine line = new StraightLine(chain, "t");
      Frames<Expr> frames = line.frames();
      List<List<Expr>> jacobian = frames.jacobian(chain.tip(), chain.tip());
      List<List<Expr>> pose = frames.pose();
      List<List<Expr>> baseJacobian = frames.jacobian(chain.tip(), 0);
      return new Kinematics(definitions(line), pose, jacobian, baseJacobian);
    }
  }

  private static Kinematics expanded(ExactChain exact) {
    int tip = exact.chain().tip();
    Frames<Poly> frames = exact.frames(true, new Budget(BUDGET));
    List<List<List<Poly>>> matrices =
        List.of(frames.pose(), frames.jacobian(tip, tip), frames.jacobian(tip, 0));
    Budget.require(
        matrices.stream()
            .flatMap(List::stream)
            .flatMap(List::stream)
            .allMatch(entry -> entry.size() <= MAX_TERMS_PER_ENTRY));
    Formulas formulas = new Formulas(exact.space());
    List<List<List<Expr>>> shown =
        matrices.stream()
            .map(rows -> rows.stream().map(row -> row.stream().map(formulas::of).toList()).toList())
            .toList();
    return new Kinematics(List.of(), shown.get(0), shown.get(1), shown.get(2));
  }

  static List<Definition> definitions(StraightLine line) {
    return line.names().entrySet().stream()
        .map(entry -> new Definition(entry.getValue(), entry.getKey()))
        .toList();
  }
}

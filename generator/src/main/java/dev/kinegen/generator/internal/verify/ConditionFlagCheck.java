package dev.kinegen.generator.internal.verify;

import dev.kinegen.runtime.Kernel;
import java.util.List;
import java.util.stream.Stream;

/** Checks what a kernel says about each condition, on which the report of crossings rests. */
final class ConditionFlagCheck {
  private static final String FLAGS = "condition flags";
  private static final int PROBES = 20;

  private ConditionFlagCheck() {}

  static void run(
      Kernel kernel, ConditionSet condition, List<double[]> zeros, JointSpace space, Tally tally) {
    for (int joint = 0; joint < space.joints(); joint++) {
      if (!kernel.involves(condition.index(), joint)) {
        double[] q = space.anywhere();
        double moved = condition.sumOfSquares(space.moved(q, space.along(joint), 1));
        double psi = condition.sumOfSquares(q);
        boolean same = Math.abs(moved - psi) <= Differences.tolerance(psi, condition.rounding(q));
        tally.require(FLAGS, same, condition.name() + " does involve q" + (joint + 1), q);
      }
    }
    boolean single = kernel.equationCount(condition.index()) == 1;
    boolean changesSign = single && changesSign(condition, zeros, space);
    if (kernel.isSurface(condition.index())) {
      boolean surface = changesSign || (single && zeros.isEmpty());
      tally.require(FLAGS, surface, condition.name() + " is not a surface");
    } else {
      tally.require(FLAGS, !changesSign, condition.name() + " is a surface");
    }
  }

  private static boolean changesSign(
      ConditionSet condition, List<double[]> zeros, JointSpace space) {
    Stream<double[]> besideZeros =
        zeros.stream().flatMap(q -> Stream.of(space.near(q, 1e-2), space.near(q, 1e-5)));
    return Stream.concat(besideZeros, Stream.generate(space::anywhere).limit(PROBES))
            .filter(q -> condition.residual(q) > condition.resolution())
            .map(q -> condition.equations(q)[0] > 0)
            .distinct()
            .count()
        == 2;
  }
}

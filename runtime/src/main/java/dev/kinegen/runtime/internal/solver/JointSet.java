package dev.kinegen.runtime.internal.solver;

import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Some of an arm's joints, as a bit mask and as an ascending list. */
final class JointSet {
  final long mask;
  final int[] members;

  /** Takes the joints that pass a test and have room to move. */
  JointSet(JointLimits limits, IntPredicate test) {
    members =
        IntStream.range(0, limits.joints()).filter(j -> !limits.isLocked(j)).filter(test).toArray();
    mask = IntStream.of(members).mapToLong(j -> 1L << j).sum();
  }

  /** Lists the joints of a mask, and returns how many there are. */
  static int list(long mask, int[] members) {
    int count = 0;
    for (long rest = mask; rest != 0; rest &= rest - 1) {
      members[count++] = Long.numberOfTrailingZeros(rest);
    }
    return count;
  }
}

package dev.kinegen.generator.internal.lower;

import dev.kinegen.generator.internal.model.Robot;
import dev.kinegen.generator.internal.model.TaskRow;

/** The shape of the task's Jacobian, and what can change without changing m. */
record Task(int linearRows, int angularRows, int joints) {
  static Task of(Robot robot) {
    int linear =
        (int) robot.task().stream().filter(row -> row.index() < TaskRow.WX.index()).count();
    return new Task(linear, robot.task().size() - linear, robot.joints().size());
  }

  int rows() {
    return linearRows + angularRows;
  }

  /** The size of a maximal minor. */
  int rank() {
    return Math.min(rows(), joints);
  }

  /** Whether m is the same in all axes. */
  boolean allowsAnyAxes() {
    return linearRows % 3 == 0 && angularRows % 3 == 0;
  }

  /** Whether m is the same at all reference points. */
  boolean allowsAnyPoint() {
    return rank() == 6;
  }

  long minors() {
    return choose(Math.max(rows(), joints), rank());
  }

  static long choose(int from, int count) {
    return count == 0 ? 1 : choose(from - 1, count - 1) * from / count;
  }
}

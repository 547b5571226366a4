package dev.kinegen.generator.internal.model;

/** The shape of the task's Jacobian, and what can change without changing m. */
public record Task(int linearRows, int angularRows, int joints) {
  public static Task of(Robot robot) {
    int linear =
        (int) robot.task().stream().filter(row -> row.index() < TaskRow.WX.index()).count();
    return new Task(linear, robot.task().size() - linear, robot.joints().size());
  }

  public int rows() {
    return linearRows + angularRows;
  }

  /** The size of a maximal minor. */
  public int rank() {
    return Math.min(rows(), joints);
  }

  /** Whether m is the same in all axes. */
  public boolean allowsAnyAxes() {
    return linearRows % 3 == 0 && angularRows % 3 == 0;
  }

  /** Whether m is the same at all reference points. */
  public boolean allowsAnyPoint() {
    return rank() == 6;
  }

  public long minors() {
    return choose(Math.max(rows(), joints), rank());
  }

  public static long choose(int from, int count) {
    return count == 0 ? 1 : choose(from - 1, count - 1) * from / count;
  }
}

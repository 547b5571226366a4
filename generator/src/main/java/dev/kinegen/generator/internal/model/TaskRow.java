package dev.kinegen.generator.internal.model;

/** A row of the base Jacobian. */
public enum TaskRow {
  VX(0),
  VY(1),
  VZ(2),
  WX(3),
  WY(4),
  WZ(5);

  private final int index;

  TaskRow(int index) {
    this.index = index;
  }

  public int index() {
    return index;
  }
}

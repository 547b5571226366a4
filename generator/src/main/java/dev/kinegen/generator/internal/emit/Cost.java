package dev.kinegen.generator.internal.emit;

/** The work of a method: arithmetic operations, and angles whose sine and cosine it takes. */
record Cost(int operations, int angles) {
  static final Cost NONE = new Cost(0, 0);

  Cost plus(Cost other) {
    return new Cost(operations + other.operations, angles + other.angles);
  }

  Cost plus(int more) {
    return new Cost(operations + more, angles);
  }
}

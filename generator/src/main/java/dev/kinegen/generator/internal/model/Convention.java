package dev.kinegen.generator.internal.model;

/** The order in which a row's four motions apply. */
public enum Convention {
  /** Rz(theta) Tz(d) Tx(a) Rx(alpha). */
  STANDARD,
  /** Craig's: Rx(alpha) Tx(a) Rz(theta) Tz(d). */
  MODIFIED
}

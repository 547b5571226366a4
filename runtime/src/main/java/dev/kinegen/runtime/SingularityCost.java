package dev.kinegen.runtime;

/** The cost per knot that steers a plan away from singular configurations. */
public enum SingularityCost {
  /** No cost: time and effort alone shape the motion. */
  NONE,
  /** weight / (m + epsilon), which seeks high manipulability everywhere. */
  MANIPULABILITY,
  /** weight times the sum of exp(eta1 - eta2 psi), which acts only near singular conditions. */
  POTENTIAL
}

package dev.kinegen.runtime;

/** The optimiser behind a {@link Planner}. */
public enum SolverChoice {
  /** The pure-Java interior-point solver. */
  BUILTIN,
  /** Ipopt, which needs its native library and JNA. It allocates, and is much slower. */
  IPOPT
}

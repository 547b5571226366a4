package dev.kinegen.tests;

import static org.junit.jupiter.api.Assumptions.abort;

import dev.kinegen.runtime.Planner;
import dev.kinegen.runtime.PlannerSettings;
import dev.kinegen.runtime.SolverChoice;

/** The gate of every test that needs the native library. */
public final class Ipopt {
  public static final PlannerSettings SETTINGS =
      PlannerSettings.defaults().withSolver(SolverChoice.IPOPT);

  private Ipopt() {}

  /** Skips the test if Ipopt is missing, or fails it if KINEGEN_REQUIRE_IPOPT is 1. */
  public static void assumeInstalled() {
    try {
      new Planner(Arms.kernel("racer7"), SETTINGS);
    } catch (UnsupportedOperationException missing) {
      if ("1".equals(System.getenv("KINEGEN_REQUIRE_IPOPT"))) {
        throw new AssertionError(
            "KINEGEN_REQUIRE_IPOPT is 1, but " + missing.getMessage(), missing);
      }
      abort(missing.getMessage());
    }
  }
}

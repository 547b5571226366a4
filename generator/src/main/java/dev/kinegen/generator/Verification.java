package dev.kinegen.generator;

import dev.kinegen.generator.internal.verify.Report;
import java.util.List;

/** What a {@link Verifier} found. */
public final class Verification {
  private final Report report;

  Verification(Report report) {
    this.report = report;
  }

  /** Returns whether every quantity is within its tolerance. */
  public boolean passed() {
    return report.passed();
  }

  /** Returns the quantities that are not, such as {@code m Hessian} or {@code completeness}. */
  public List<String> failures() {
    return report.failures();
  }

  /**
   * Fails a test, in any test framework, unless the verification passed.
   *
   * @throws AssertionError with the table of {@link #toString}
   */
  public void assertPassed() {
    if (!passed()) {
      throw new AssertionError(report.text());
    }
  }

  /** Returns a table for people: each quantity's worst error, with the seed and configuration. */
  @Override
  public String toString() {
    return report.text();
  }
}

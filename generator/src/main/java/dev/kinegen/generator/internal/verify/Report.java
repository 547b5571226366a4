package dev.kinegen.generator.internal.verify;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** What a verification found, quantity by quantity. The seed and sample count repeat it. */
public record Report(String robot, int samples, long seed, List<Finding> findings) {
  public boolean passed() {
    return findings.stream().allMatch(Finding::passed);
  }

  /** Returns the quantities that are out of tolerance. */
  public List<String> failures() {
    return findings.stream().filter(finding -> !finding.passed()).map(Finding::quantity).toList();
  }

  /** Returns the findings as a table for people, with configurations in full precision. */
  public String text() {
    StringBuilder text = new StringBuilder();
    text.append(String.format(Locale.ROOT, "%s: %d samples, seed %d\n\n", robot, samples, seed));
    text.append(line("", "quantity", "checks", "worst error", "tolerance", "where"));
    for (Finding finding : findings) {
      text.append(
          line(
              finding.passed() ? "ok" : "FAIL",
              finding.quantity(),
              Integer.toString(finding.comparisons()),
              scientific(finding.error()),
              scientific(finding.tolerance()),
              where(finding)));
    }
    String verdict = passed() ? "PASSED" : "FAILED: " + String.join(", ", failures());
    return text.append('\n').append(verdict).append('\n').toString();
  }

  private static String where(Finding finding) {
    if (finding.configuration().isEmpty()) {
      return finding.detail();
    }
    String q =
        finding.configuration().stream().map(String::valueOf).collect(Collectors.joining(","));
    return (finding.detail().isEmpty() ? "" : finding.detail() + " at ") + "q=" + q;
  }

  private static String scientific(double value) {
    return String.format(Locale.ROOT, "%.1e", value);
  }

  private static String line(Object... cells) {
    return String.format(Locale.ROOT, "%-5s%-30s%7s%13s%11s  %s", cells).stripTrailing() + "\n";
  }
}

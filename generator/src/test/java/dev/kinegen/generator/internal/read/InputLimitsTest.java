package dev.kinegen.generator.internal.read;

import static dev.kinegen.generator.internal.read.Sample.table;
import static dev.kinegen.generator.internal.read.Sample.yaml;
import static java.util.stream.Collectors.joining;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** The timeout only turns a hang into a failure. */
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class InputLimitsTest {
  private static final String HEADER = "theta,d,a,alpha\n";

  private static Sample cell(String text) {
    return table(HEADER + "0,0," + text + ",0");
  }

  @Test
  void limitsTheFile() {
    table("x".repeat(5 << 20)).assertRefused("4 MiB");
    yaml("# " + "x".repeat(2 << 20)).assertRefused("1 MiB");
    table("x\n".repeat(20_000)).assertRefused("10000 lines");
    table("alpha\n".repeat(100)).assertRefused("name alpha");
    table(HEADER + "0,0,1,0\n".repeat(13)).assertRefused("13 joints");
    table(HEADER + "0,0,1,0\n".repeat(5000)).assertRefused("12 joints", "200 rows");
  }

  @Test
  void limitsNesting() {
    yaml("links: " + "[".repeat(5000)).assertRefused("32 levels");
    Sample.of("arm.urdf", "<robot>" + "<a>".repeat(100_000)).assertRefused("64 levels");
    cell("(".repeat(400) + "1" + ")".repeat(400)).assertRefused("limit of 32");
    cell("1^".repeat(400) + "1").assertRefused("limit of 32");
    cell("1+".repeat(600) + "1").assertRefused("1000 characters");
  }

  @Test
  void limitsExponents() {
    cell("1e999999999").assertRefused("limit of 400");
    cell("1e-999999999999999999999").assertRefused("limit of 400");
    cell("9^9^9").assertRefused("from -16 to 16");
    cell("((((1.1^16)^16)^16)^16)^16").assertRefused("too large");
  }

  @Test
  void limitsWhatParametersBuild() {
    String doubling =
        IntStream.range(1, 100)
            .mapToObj(i -> "p%s: sqrt(p%s + 1) + sqrt(p%2$s + 2)".formatted(i, i - 1))
            .collect(joining(", "));

    yaml("parameters: {p0: 2, " + doubling + "}", "links: []").assertRefused("too large");
    yaml(
            "parameters: {p: 1." + "0".repeat(200) + "1}",
            "links: [{theta: q1, d: 0, a: (p^12)^12, alpha: 0}]")
        .assertRefused("too large");
  }

  @Test
  void limitsAliases() {
    String laughs =
        IntStream.range(1, 40)
            .mapToObj(i -> "- &a" + i + " [" + ("*a" + (i - 1) + ", ").repeat(9) + "]")
            .collect(joining("\n"));

    yaml("links:", "- &a0 [x]", laughs).assertRefused("200 aliases");
    yaml("links:", "- &self {<<: *self}").assertRefused("merges more than");
  }
}

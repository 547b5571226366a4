package dev.kinegen.generator.internal.derivation;

import dev.kinegen.generator.internal.expr.ExprText;
import dev.kinegen.generator.internal.model.Robot;
import dev.kinegen.generator.internal.read.ReadOptions;
import dev.kinegen.generator.internal.read.RobotReader;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Small arms for tests, in the standard convention. */
final class Tables {
  private Tables() {}

  /** Each row is "theta, d, a, alpha", and may go on with further keys such as "min: 0". */
  static Robot arm(String header, String... rows) {
    StringBuilder text =
        new StringBuilder("name: Arm\nconvention: standard\n" + header + "\nlinks:\n");
    for (String row : rows) {
      List<String> cells = new ArrayList<>(List.of(row.split(", ")));
      List<String> keys = List.of("theta", "d", "a", "alpha");
      for (int index = 0; index < keys.size(); index++) {
        cells.set(index, keys.get(index) + ": " + cells.get(index));
      }
      text.append("  - {").append(String.join(", ", cells)).append("}\n");
    }
    byte[] content = text.toString().getBytes(StandardCharsets.UTF_8);
    return RobotReader.read("arm.yaml", content, ReadOptions.NONE, notice -> {});
  }

  static Derivation derive(String header, String... rows) {
    return Deriver.derive(arm(header, rows), stage -> {});
  }

  /** Each condition as its equations, joined by " & ". */
  static Set<String> equations(Derivation derivation) {
    return derivation.conditions().stream().map(Tables::equations).collect(Collectors.toSet());
  }

  static String equations(Condition condition) {
    return condition.equations().stream()
        .map(equation -> ExprText.of(equation.formula()))
        .collect(Collectors.joining(" & "));
  }

  static Condition condition(Derivation derivation, String equations) {
    return derivation.conditions().stream()
        .filter(condition -> equations(condition).equals(equations))
        .findFirst()
        .orElseThrow(() -> new AssertionError(equations + " is not in " + equations(derivation)));
  }
}

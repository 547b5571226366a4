package dev.kinegen.cli.internal.analysis;

import static java.util.stream.Collectors.joining;

import dev.kinegen.cli.internal.io.PlainText;
import dev.kinegen.generator.internal.derivation.Definition;
import dev.kinegen.generator.internal.derivation.Equation;
import dev.kinegen.generator.internal.expr.ExprText;
import dev.kinegen.generator.internal.model.Robot;
import java.util.ArrayList;
import java.util.List;

/** An analysis for a terminal. The conditions come last, where they stay in view. */
public final class AnalysisText {
  private final Analysis analysis;
  private final StringBuilder text = new StringBuilder();

  private AnalysisText(Analysis analysis) {
    this.analysis = analysis;
  }

  public static String of(Analysis analysis) {
    AnalysisText writer = new AnalysisText(analysis);
    writer.arm();
    writer.jacobian();
    writer.manipulability();
    writer.conditions();
    analysis.notes().forEach(note -> writer.line("\nNote: " + note));
    return writer.text.toString();
  }

  private void arm() {
    Robot robot = analysis.robot();
    String description = PlainText.oneLine(robot.description());
    line(PlainText.oneLine(robot.name()) + (description.isEmpty() ? "" : ": " + description));
    line(analysis.summary());
    line("\nTable (metres, radians, seconds)");
    text.append(PlainText.table("  ", TableRow.table(robot, cell -> cell, ExprText::of)));
    if (!robot.parameters().isEmpty()) {
      line(
          robot.parameters().entrySet().stream()
              .map(entry -> entry.getKey() + " = " + ExprText.of(entry.getValue()))
              .collect(joining(", ", "  with ", "")));
    }
  }

  private void jacobian() {
    line("\nJacobian (end-effector frame)");
    List<List<String>> rows = new ArrayList<>();
    for (String name : Analysis.ROWS) {
      List<String> row = new ArrayList<>(List.of(name + ":"));
      analysis.jacobian().get(rows.size()).forEach(entry -> row.add(ExprText.of(entry)));
      rows.add(row);
    }
    text.append(PlainText.table("  ", rows));
    where(analysis.jacobianDefinitions());
  }

  private void manipulability() {
    line("\nManipulability");
    line(
        analysis
            .manipulability()
            .map(m -> "  m = " + ExprText.of(m))
            .orElse("  " + Analysis.NO_MANIPULABILITY));
  }

  private void conditions() {
    line("\nSingular conditions (" + analysis.singularities().size() + ")");
    if (analysis.singularities().isEmpty()) {
      line("  " + Analysis.NO_CONDITIONS);
    }
    int number = 0;
    for (Analysis.Singularity singularity : analysis.singularities()) {
      number++;
      line("  " + number + ". " + singularity.condition().name() + ", " + singularity.reach());
      String lead = "         ";
      for (Equation equation : singularity.equations()) {
        line(lead + ExprText.of(equation.formula()) + " = 0");
        if (!equation.roots().isEmpty()) {
          line(
              equation.roots().stream()
                  .map(this::root)
                  .collect(joining(" or ", "           at ", "")));
        }
        lead = "     and ";
      }
      singularity.rest().ifPresent(rest -> line("     " + rest));
    }
    where(analysis.definitions());
  }

  private String root(Equation.Root root) {
    return "q%s = %s (%s)"
        .formatted(root.joint() + 1, ExprText.of(root.formula()), analysis.reading(root));
  }

  private void where(List<Definition> definitions) {
    if (!definitions.isEmpty()) {
      line("  where");
      definitions.forEach(each -> line("    " + each.name() + " = " + ExprText.of(each.value())));
    }
  }

  private void line(String line) {
    text.append(line).append('\n');
  }
}

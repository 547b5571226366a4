package dev.kinegen.cli.internal.analysis;

import static java.util.stream.Collectors.joining;

import dev.kinegen.cli.internal.formula.Latex;
import dev.kinegen.generator.internal.derivation.Definition;
import dev.kinegen.generator.internal.derivation.Equation;
import dev.kinegen.generator.internal.expr.Expr;
import dev.kinegen.generator.internal.expr.Exprs;
import dev.kinegen.generator.internal.model.Robot;
import java.util.ArrayList;
import java.util.List;

/** An analysis as a LaTeX document, whose parts need only amsmath. */
public final class AnalysisLatex {
  private static final String PREAMBLE =
      """
      \\documentclass[fleqn]{article}
      \\usepackage[margin=2cm]{geometry}
      \\usepackage{amsmath,graphicx}
      \\setcounter{MaxMatrixCols}{12}
      \\setlength{\\parindent}{0pt}
      \\allowdisplaybreaks
      \\newcommand{\\fit}[1]{\\sbox0{#1}%
        \\ifdim\\wd0>\\linewidth\\resizebox{\\linewidth}{!}{\\usebox0}\\else\\usebox0\\fi}
      """;

  private final Analysis analysis;
  private final Latex latex;
  private final StringBuilder text = new StringBuilder();

  private AnalysisLatex(Analysis analysis) {
    this.analysis = analysis;
    latex = new Latex(analysis.robot().parameters().keySet());
  }

  public static String of(Analysis analysis) {
    AnalysisLatex writer = new AnalysisLatex(analysis);
    writer.arm();
    writer.conditions();
    writer.manipulability();
    writer.jacobian();
    String body = writer.text.toString();
    return PREAMBLE + Latex.declarations(body) + "\\begin{document}\n" + body + "\\end{document}\n";
  }

  private void arm() {
    Robot robot = analysis.robot();
    line("\\section*{" + Latex.text(robot.name()) + "}");
    line(Latex.text(robot.description()) + "\n");
    line(analysis.summary() + "; metres, radians and seconds.");
    List<List<String>> rows = TableRow.table(robot, cell -> cell, this::inline);
    line("\\begin{center}\n\\fit{\\begin{tabular}{lccccrrrr}");
    line(String.join(" & ", rows.get(0)) + " \\\\ \\hline");
    rows.stream().skip(1).forEach(row -> line(String.join(" & ", row) + " \\\\"));
    line("\\end{tabular}}\n\\end{center}");
    line(
        robot.parameters().entrySet().stream()
            .map(entry -> inline(new Expr.Name(entry.getKey()), entry.getValue()))
            .collect(joining(", ")));
    analysis.notes().forEach(note -> line("\n" + Latex.text(note)));
  }

  private void conditions() {
    line("\n\\subsection*{Singular conditions}");
    if (analysis.singularities().isEmpty()) {
      line(Analysis.NO_CONDITIONS);
    }
    for (Analysis.Singularity singularity : analysis.singularities()) {
      line(
          "\\textbf{"
              + Latex.text(singularity.condition().name())
              + "}, "
              + singularity.reach()
              + ":");
      List<String> rows = new ArrayList<>();
      for (Equation equation : singularity.equations()) {
        rows.add(latex.equation(equation.formula(), Exprs.ZERO));
        equation.roots().forEach(root -> rows.add(root(root)));
      }
      singularity.rest().ifPresent(rest -> rows.add("&\\text{" + rest + "}"));
      align(rows);
    }
    where(analysis.definitions());
  }

  private String root(Equation.Root root) {
    return "&\\qquad\\text{at }%s = %s \\quad\\text{(%s)}"
        .formatted(
            latex.formula(new Expr.JointValue(root.joint())),
            latex.formula(root.formula()),
            analysis.reading(root));
  }

  private void manipulability() {
    line("\n\\subsection*{Manipulability}");
    analysis
        .manipulability()
        .ifPresentOrElse(
            m -> align(List.of(latex.equation(Analysis.MANIPULABILITY, m))),
            () -> line(Analysis.NO_MANIPULABILITY));
  }

  private void jacobian() {
    line("\n\\subsection*{Jacobian}");
    line(Analysis.JACOBIAN_LAYOUT + " The rows are " + String.join(", ", Analysis.ROWS) + ".");
    line(
        analysis.jacobian().stream()
            .map(row -> row.stream().map(latex::formula).collect(joining(" & ")))
            .collect(
                joining(
                    " \\\\\n", "\\[\n\\fit{$J = \\begin{bmatrix}\n", "\n\\end{bmatrix}$}\n\\]")));
    where(analysis.jacobianDefinitions());
  }

  private void where(List<Definition> definitions) {
    if (!definitions.isEmpty()) {
      line("where");
      align(
          definitions.stream()
              .map(each -> latex.equation(new Expr.Name(each.name()), each.value()))
              .toList());
    }
  }

  private void align(List<String> rows) {
    line("\\begin{align*}\n" + String.join(" \\\\\n", rows) + "\n\\end{align*}");
  }

  private String inline(Expr formula) {
    return "$" + latex.formula(formula) + "$";
  }

  private String inline(Expr left, Expr right) {
    return "$" + latex.formula(left) + " = " + latex.formula(right) + "$";
  }

  private void line(String line) {
    text.append(line).append('\n');
  }
}

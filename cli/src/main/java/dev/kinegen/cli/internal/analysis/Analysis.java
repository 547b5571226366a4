package dev.kinegen.cli.internal.analysis;

import dev.kinegen.cli.internal.formula.Abridger;
import dev.kinegen.cli.internal.io.Decimals;
import dev.kinegen.cli.internal.io.PlainText;
import dev.kinegen.generator.internal.derivation.Condition;
import dev.kinegen.generator.internal.derivation.Definition;
import dev.kinegen.generator.internal.derivation.Derivation;
import dev.kinegen.generator.internal.derivation.Equation;
import dev.kinegen.generator.internal.derivation.Kinematics;
import dev.kinegen.generator.internal.expr.Expr;
import dev.kinegen.generator.internal.expr.ExprText;
import dev.kinegen.generator.internal.model.Robot;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What the text, LaTeX and HTML forms of an analysis all show, cut down to a bounded size.
 *
 * @param definitions the names that the conditions and the manipulability use
 * @param jacobian in the end-effector frame, with long entries replaced by names
 * @param jacobianDefinitions those names, and then the names that they use
 * @param budgetNote says so if the algebra left the conditions less reduced
 * @param cutNote says so if anything is not shown whole
 */
public record Analysis(
    Robot robot,
    List<Singularity> singularities,
    Optional<Expr> manipulability,
    List<Definition> definitions,
    List<List<Expr>> jacobian,
    List<Definition> jacobianDefinitions,
    Optional<String> budgetNote,
    Optional<String> cutNote) {

  static final Expr MANIPULABILITY = new Expr.Name("m");
  static final String NO_CONDITIONS = "There are none: the arm is never singular.";
  static final String NO_MANIPULABILITY =
      "The formula is too long to print. The kernel computes it, as kinegen eval shows.";
  static final String JACOBIAN_LAYOUT =
      "Taken at the end-effector's origin, in its axes, with a column for each joint.";
  static final List<String> ROWS = List.of("vx", "vy", "vz", "wx", "wy", "wz");

  private static final String CUT =
      "Long formulas and lists are cut short here. The JSON format has them whole.";
  private static final int SECTION_BUDGET = 24_000;
  private static final int MOST_EQUATIONS = 8;
  private static final int MOST_DEFINITIONS = 400;
  private static final int LONGEST_MATRIX_ENTRY = 18;

  /** A condition and the equations of it that are shown. */
  record Singularity(Condition condition, List<Equation> equations) {
    String reach() {
      return (condition.withinLimits() ? "within" : "outside") + " the joint limits";
    }

    /** Says how many equations are not shown, without which the set would seem larger. */
    Optional<String> rest() {
      int more = condition.equations().size() - equations.size();
      return more == 0
          ? Optional.empty()
          : Optional.of("and " + PlainText.count(more, "more equation"));
    }
  }

  public static Analysis of(Derivation derivation, Kinematics kinematics) {
    Abridger conditions = new Abridger(SECTION_BUDGET);
    List<Singularity> singularities =
        derivation.conditions().stream().map(condition -> shown(condition, conditions)).toList();
    Optional<Expr> manipulability = derivation.manipulability().map(conditions::abridge);
    List<Expr> formulas = new ArrayList<>(manipulability.stream().toList());
    singularities.forEach(each -> each.equations().forEach(one -> formulas.add(one.formula())));
    List<Definition> definitions =
        shown(Definitions.usedBy(formulas, derivation.definitions()), conditions);

    Abridger entries = new Abridger(SECTION_BUDGET);
    List<Definition> named = new ArrayList<>();
    List<List<Expr>> jacobian = withLongEntriesNamed(kinematics.jacobian(), named, entries);
    Stream<Expr> cells = kinematics.jacobian().stream().flatMap(List::stream);
    named.addAll(shown(Definitions.usedBy(cells.toList(), kinematics.definitions()), entries));

    return new Analysis(
        derivation.robot(),
        singularities,
        manipulability,
        definitions,
        jacobian,
        named,
        Optional.of(derivation.reduction())
            .filter(reduction -> reduction != Derivation.Reduction.SPLIT)
            .map(Derivation.Reduction::explanation),
        conditions.hasCut() || entries.hasCut() ? Optional.of(CUT) : Optional.empty());
  }

  private static Singularity shown(Condition condition, Abridger abridger) {
    return new Singularity(
        condition,
        abridger.first(condition.equations(), MOST_EQUATIONS).stream()
            .map(
                f ->
                    new Equation(
                        abridger.abridge(f.formula()), f.polynomial(), f.scale(), f.roots()))
            .toList());
  }

  private static List<Definition> shown(List<Definition> definitions, Abridger abridger) {
    return abridger.first(definitions, MOST_DEFINITIONS).stream()
        .map(each -> new Definition(each.name(), abridger.abridge(each.value())))
        .toList();
  }

  private static List<List<Expr>> withLongEntriesNamed(
      List<List<Expr>> matrix, List<Definition> named, Abridger abridger) {
    List<List<Expr>> rows = new ArrayList<>();
    for (List<Expr> entries : matrix) {
      List<Expr> row = new ArrayList<>();
      for (Expr entry : entries) {
        if (ExprText.of(entry).length() <= LONGEST_MATRIX_ENTRY) {
          row.add(entry);
        } else {
          String name = "J_" + ROWS.get(rows.size()) + (row.size() + 1);
          named.add(new Definition(name, abridger.abridge(entry)));
          row.add(new Expr.Name(name));
        }
      }
      rows.add(row);
    }
    return rows;
  }

  List<String> notes() {
    return Stream.concat(budgetNote.stream(), cutNote.stream()).toList();
  }

  /** The size, convention and task of the arm in a few words. */
  String summary() {
    return PlainText.count(robot.joints().size(), "joint")
        + ", "
        + PlainText.name(robot.convention())
        + " convention, task "
        + String.join(" ", robot.task().stream().map(PlainText::name).toList());
  }

  /** A root's value in the units that a teach pendant shows. */
  String reading(Equation.Root root) {
    return robot.joints().get(root.joint()).prismatic()
        ? Decimals.places(root.value(), 6) + " m"
        : Decimals.places(Math.toDegrees(root.value()), 3) + " deg";
  }
}

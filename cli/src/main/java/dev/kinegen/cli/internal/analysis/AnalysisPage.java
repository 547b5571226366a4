package dev.kinegen.cli.internal.analysis;

import static j2html.TagCreator.article;
import static j2html.TagCreator.details;
import static j2html.TagCreator.div;
import static j2html.TagCreator.each;
import static j2html.TagCreator.h3;
import static j2html.TagCreator.span;
import static j2html.TagCreator.summary;
import static j2html.TagCreator.table;
import static j2html.TagCreator.td;
import static j2html.TagCreator.text;
import static j2html.TagCreator.th;
import static j2html.TagCreator.tr;

import dev.kinegen.cli.internal.formula.MathMl;
import dev.kinegen.cli.internal.html.ArmDrawing;
import dev.kinegen.cli.internal.html.Page;
import dev.kinegen.cli.internal.io.Decimals;
import dev.kinegen.generator.internal.derivation.Condition;
import dev.kinegen.generator.internal.derivation.Definition;
import dev.kinegen.generator.internal.derivation.Equation;
import dev.kinegen.generator.internal.expr.Expr;
import dev.kinegen.generator.internal.expr.ExprText;
import dev.kinegen.generator.internal.expr.Exprs;
import dev.kinegen.generator.internal.geometry.JointRange;
import dev.kinegen.generator.internal.geometry.Skeleton;
import dev.kinegen.generator.internal.model.Robot;
import dev.kinegen.runtime.Kernel;
import j2html.TagCreator;
import j2html.tags.DomContent;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** An analysis as a page, with drawings of the arm and a map of each condition. */
public final class AnalysisPage {
  private static final int CANDIDATE_POSES = 300;
  private static final int MOST_OPEN_DEFINITIONS = 30;
  private static final int LONGEST_BESIDE_FIGURES = 300;

  private final Analysis analysis;
  private final Robot robot;
  private final Kernel kernel;
  private final MathMl math;
  private final double[] regularPose;

  private AnalysisPage(Analysis analysis, Kernel kernel) {
    this.analysis = analysis;
    this.kernel = kernel;
    robot = analysis.robot();
    math = new MathMl(robot.parameters().keySet());
    Random random = new Random(1);
    regularPose =
        Stream.generate(() -> JointRange.sample(kernel, random))
            .limit(CANDIDATE_POSES)
            .max(Comparator.comparingDouble(this::clarity))
            .orElseThrow();
  }

  public static String of(Analysis analysis, Kernel kernel) {
    AnalysisPage page = new AnalysisPage(analysis, kernel);
    return Page.of(
        "Singularity analysis",
        analysis.robot().name(),
        List.of(analysis.robot().description(), analysis.summary(), analysis.cutNote().orElse("")),
        List.of(page.arm(), page.conditions(), page.manipulability(), page.jacobian()));
  }

  /** An arm is easiest to make out far from singular, and above the floor. */
  private double clarity(double[] q) {
    boolean above = new Skeleton(robot, q).outline().stream().allMatch(point -> point.z() > -1e-9);
    return kernel.manipulability(q) * (above ? 1 : 0.1);
  }

  private DomContent arm() {
    DomContent parameters =
        div()
            .withClass("parameters")
            .with(
                robot.parameters().entrySet().stream()
                    .map(entry -> math.equation(new Expr.Name(entry.getKey()), entry.getValue())));
    return Page.section(
        "The arm as understood",
        div(
                div(Page.table(TableRow.table(robot, TagCreator::text, math::formula)), parameters)
                    .withClass("fitted"),
                pose(regularPose, List.of()))
            .withClass("columns"));
  }

  private DomContent pose(double[] q, List<Integer> involved) {
    return Page.figure(ArmDrawing.of(robot, q, involved), "q = " + Decimals.list(q, 3));
  }

  private DomContent conditions() {
    int count = analysis.singularities().size();
    return Page.section(
        "Singular conditions",
        Page.remark(
            count == 0
                ? Analysis.NO_CONDITIONS
                : "The arm is singular exactly where all the equations of one condition hold. The joints in them are drawn orange."),
        each(analysis.budgetNote().stream().map(Page::note)),
        each(IntStream.range(0, count).mapToObj(this::condition)),
        where(analysis.definitions()));
  }

  private DomContent condition(int index) {
    Analysis.Singularity singularity = analysis.singularities().get(index);
    Condition condition = singularity.condition();
    List<DomContent> formulas = new ArrayList<>();
    formulas.add(
        h3(
            text((index + 1) + ". " + condition.name()),
            span(singularity.reach())
                .withClass(condition.withinLimits() ? "badge alert" : "badge")));
    for (Equation equation : singularity.equations()) {
      formulas.add(math.equation(equation.formula(), Exprs.ZERO));
      equation.roots().forEach(root -> formulas.add(root(root)));
    }
    singularity.rest().ifPresent(rest -> formulas.add(Page.remark(rest)));
    if (condition.surface()) {
      formulas.add(Page.remark("A surface: every motion from one side to the other crosses it."));
    }
    // The joints that play no part stay as in the regular pose, away from the other conditions.
    double[] q = regularPose.clone();
    if (condition.example().isEmpty()) {
      formulas.add(Page.remark("No example was found, so the pose shown is a regular one."));
    } else {
      condition.joints().forEach(joint -> q[joint] = condition.example().get(joint));
    }
    return article(
            div().with(formulas).withCondClass(isLong(singularity), "whole"),
            pose(q, condition.joints()),
            new ConditionMap(kernel, index, condition, q).figure())
        .withClass("columns");
  }

  private static boolean isLong(Analysis.Singularity singularity) {
    return singularity.equations().stream()
            .mapToInt(one -> ExprText.of(one.formula()).length())
            .sum()
        > LONGEST_BESIDE_FIGURES;
  }

  private DomContent root(Equation.Root root) {
    return div(
            math.equation(new Expr.JointValue(root.joint()), root.formula()),
            span(analysis.reading(root)))
        .withClass("root");
  }

  private DomContent manipulability() {
    return Page.section(
        "Manipulability",
        analysis
            .manipulability()
            .map(m -> math.equation(Analysis.MANIPULABILITY, m))
            .orElseGet(() -> Page.remark(Analysis.NO_MANIPULABILITY)));
  }

  private DomContent jacobian() {
    Stream<DomContent> rows =
        IntStream.range(0, Analysis.ROWS.size())
            .mapToObj(
                row ->
                    tr(
                        th(Analysis.ROWS.get(row)),
                        each(analysis.jacobian().get(row), entry -> td(math.formula(entry)))));
    return Page.section(
        "Jacobian",
        Page.remark(Analysis.JACOBIAN_LAYOUT),
        div(table(each(rows)).withClass("matrix")).withClass("scroll"),
        where(analysis.jacobianDefinitions()));
  }

  private DomContent where(List<Definition> definitions) {
    if (definitions.isEmpty()) {
      return text("");
    }
    return details(
            summary("where"),
            each(definitions, one -> math.equation(new Expr.Name(one.name()), one.value())))
        .withCondOpen(definitions.size() <= MOST_OPEN_DEFINITIONS);
  }
}

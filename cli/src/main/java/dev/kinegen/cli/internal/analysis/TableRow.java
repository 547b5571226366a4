package dev.kinegen.cli.internal.analysis;

import dev.kinegen.cli.internal.io.Decimals;
import dev.kinegen.generator.internal.expr.Expr;
import dev.kinegen.generator.internal.model.Limits;
import dev.kinegen.generator.internal.model.Link;
import dev.kinegen.generator.internal.model.Robot;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;

/** A row of the arm's table as it was understood: its joint, its four cells and its limits. */
record TableRow(String joint, List<Expr> cells, List<String> limits) {
  static final List<String> CELLS = List.of("theta", "d", "a", "alpha");
  static final List<String> LIMITS = List.of("min", "max", "velocity", "acceleration");

  /** The header, and then a row for each link. */
  static <T> List<List<T>> table(Robot robot, Function<String, T> text, Function<Expr, T> formula) {
    List<Expr> names = CELLS.stream().<Expr>map(Expr.Name::new).toList();
    List<List<T>> rows = new ArrayList<>();
    rows.add(new TableRow("joint", names, LIMITS).render(text, formula));
    int joint = 0;
    for (Link link : robot.links()) {
      rows.add(of(robot, link, joint).render(text, formula));
      joint += link.joint().isPresent() ? 1 : 0;
    }
    return rows;
  }

  private static TableRow of(Robot robot, Link link, int joint) {
    List<Expr> cells = List.of(link.thetaCell(joint), link.dCell(joint), link.a(), link.alpha());
    if (link.joint().isEmpty()) {
      return new TableRow("fixed", cells, Collections.nCopies(LIMITS.size(), ""));
    }
    Limits limits = robot.limits(joint);
    return new TableRow(
        (joint + 1) + (link.joint().get().prismatic() ? " prismatic" : " revolute"),
        cells,
        DoubleStream.of(limits.min(), limits.max(), limits.velocity(), limits.acceleration())
            .mapToObj(limit -> Double.isFinite(limit) ? Decimals.rounded(limit, 5) : "none")
            .toList());
  }

  private <T> List<T> render(Function<String, T> text, Function<Expr, T> formula) {
    List<T> row = new ArrayList<>();
    row.add(text.apply(joint));
    cells.forEach(cell -> row.add(formula.apply(cell)));
    limits.forEach(limit -> row.add(text.apply(limit)));
    return row;
  }
}

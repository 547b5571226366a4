package dev.kinegen.cli.internal.html;

import dev.kinegen.generator.internal.chain.Vector;
import dev.kinegen.generator.internal.geometry.Skeleton;
import j2html.tags.DomContent;
import java.util.ArrayList;
import java.util.List;

/** Draws the end-effector's path in space. */
public final class PathDrawing {
  private PathDrawing() {}

  /** Takes the path, the knots on it, and the places where it crosses a singular surface. */
  public static DomContent of(List<Vector> path, List<Vector> knots, List<Vector> crossings) {
    Scene scene = new Scene(path);
    List<Vector> ends = List.of(path.get(0), path.get(path.size() - 1));
    List<DomContent> parts = new ArrayList<>();
    ends.forEach(
        end -> parts.add(Svg.line("axis none", scene.project(end), scene.project(end.onFloor()))));
    parts.add(Svg.path("curve", List.of(scene.project(path))));
    knots.forEach(knot -> parts.add(Svg.circle("knot", scene.project(knot), 2)));
    crossings.forEach(crossing -> parts.add(Svg.circle("singular", scene.project(crossing), 4.5)));
    ends.forEach(end -> parts.add(Svg.circle("example", scene.project(end), 4)));
    scene.add(0, parts);
    scene.triad(Skeleton.Frame.BASE);
    scene.label("start", ends.get(0));
    scene.label("goal", ends.get(1));
    scene.label("base", Vector.ZERO);
    return scene.render("The path of the end-effector");
  }
}

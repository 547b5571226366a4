package dev.kinegen.cli.internal.html;

import static j2html.TagCreator.tag;

import dev.kinegen.cli.internal.io.Decimals;
import j2html.tags.ContainerTag;
import j2html.tags.DomContent;
import java.util.List;

/** SVG elements in pixels. Their looks come from the classes in page.css. */
final class Svg {
  private Svg() {}

  static DomContent picture(int width, int height, String description, List<DomContent> content) {
    return tag("svg")
        .attr("viewBox", "0 0 " + width + " " + height)
        .attr("role", "img")
        .attr("aria-label", description)
        .with(content);
  }

  /** Hides what lies outside a rectangle, and keeps the coordinates. */
  static DomContent clipped(int x, int y, int width, int height, List<DomContent> content) {
    return tag("svg")
        .attr("x", x)
        .attr("y", y)
        .attr("width", width)
        .attr("height", height)
        .attr("viewBox", x + " " + y + " " + width + " " + height)
        .with(content);
  }

  static DomContent line(String style, Point... points) {
    return path(style, List.of(List.of(points)));
  }

  /** One path through each list of points. */
  static ContainerTag<?> path(String style, List<List<Point>> lines) {
    StringBuilder data = new StringBuilder();
    for (List<Point> line : lines) {
      char command = 'M';
      for (Point point : line) {
        data.append(command).append(pixels(point.x())).append(',').append(pixels(point.y()));
        command = ' ';
      }
    }
    return tag("path").withClass(style).attr("d", data.toString());
  }

  static List<Point> rectangle(double left, double top, double right, double bottom) {
    Point corner = new Point(left, top);
    return List.of(
        corner, new Point(right, top), new Point(right, bottom), new Point(left, bottom), corner);
  }

  static DomContent circle(String style, Point centre, double radius) {
    return tag("circle")
        .withClass(style)
        .attr("cx", pixels(centre.x()))
        .attr("cy", pixels(centre.y()))
        .attr("r", pixels(radius));
  }

  /** Takes the anchor "start", "middle" or "end". */
  static ContainerTag<?> text(String text, double x, double y, String anchor) {
    return tag("text")
        .attr("x", pixels(x))
        .attr("y", pixels(y))
        .attr("text-anchor", anchor)
        .withText(text);
  }

  private static String pixels(double value) {
    return Decimals.places(value, 1);
  }
}

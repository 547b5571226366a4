package dev.kinegen.cli.internal.html;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;

class ContoursTest {
  @Test
  void theLevelCurveOfAConeIsOneClosedCircle() {
    Axis axis = Axis.linear("", -2, 2);
    List<List<Point>> loops = new Contours(axis, axis, (x, y) -> -Math.hypot(x, y)).loops(-1.03);
    assertEquals(1, loops.size());
    List<Point> circle = loops.get(0);
    assertEquals(circle.get(0), circle.get(circle.size() - 1));
    circle.forEach(point -> assertEquals(1.03, Math.hypot(point.x(), point.y()), 1e-3));
  }
}

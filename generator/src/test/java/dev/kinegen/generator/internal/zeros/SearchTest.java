package dev.kinegen.generator.internal.zeros;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class SearchTest {
  private static final Region.Range LINE =
      new Region.Range(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, 1, false);

  private static Residuals circle(double x, double squaredRadius) {
    return q ->
        List.of(
            new Residuals.Slope(
                (q[0] - x) * (q[0] - x) + q[1] * q[1] - squaredRadius,
                new double[] {2 * (q[0] - x), 2 * q[1]}));
  }

  @Test
  void findsBothPointsWhereCirclesMeet() {
    Search search = new Search(new Region(List.of(LINE, LINE)));
    Residuals both = q -> List.of(circle(-3, 25).at(q).get(0), circle(3, 25).at(q).get(0));

    assertEquals(
        Set.of(-4_000_000L, 4_000_000L),
        search.zeros(both, 20).map(q -> Math.round(q[1] * 1e6)).collect(Collectors.toSet()));
  }

  @Test
  void aNearMissIsNoZero() {
    Search search = new Search(new Region(List.of(LINE, LINE)));

    assertEquals(0, search.zeros(circle(0, -1e-10), 20).count());
  }

  @Test
  void slidesAlongABoundToAZero() {
    Search search = new Search(new Region(List.of(new Region.Range(0.999, 5, 1, false), LINE)));

    double[] zero = search.zeros(circle(0, 1), 20).findFirst().orElseThrow();

    assertTrue(zero[0] >= 0.999);
    assertEquals(1, Math.hypot(zero[0], zero[1]), 1e-12);
  }
}

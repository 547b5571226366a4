package dev.kinegen.generator.internal.graph;

/** The sine and cosine of one angle. */
public record Turn(Node sin, Node cos) {
  private static final int[] QUARTER_SINES = {0, 1, 0, -1};

  /** A constant angle. Right angles give exact zeros and ones, which then fold away. */
  public static Turn of(Graph graph, double angle) {
    double quarters = Math.rint(angle / (Math.PI / 2));
    if (Math.abs(quarters) <= 16
        && Math.abs(angle - quarters * (Math.PI / 2)) <= 2 * Math.ulp(angle)) {
      int quarter = (int) quarters;
      return new Turn(
          graph.constant(QUARTER_SINES[quarter & 3]),
          graph.constant(QUARTER_SINES[(quarter + 1) & 3]));
    }
    return new Turn(graph.constant(StrictMath.sin(angle)), graph.constant(StrictMath.cos(angle)));
  }

  /** The angle of a wave. */
  public static Turn of(Graph graph, Wave wave) {
    return new Turn(graph.wave(wave.withSine(true)), graph.wave(wave.withSine(false)));
  }

  public Turn plus(Graph graph, Turn other) {
    return new Turn(
        graph.add(graph.multiply(sin, other.cos), graph.multiply(cos, other.sin)),
        graph.subtract(graph.multiply(cos, other.cos), graph.multiply(sin, other.sin)));
  }

  public Turn doubled(Graph graph) {
    Node twice = graph.scale(2, sin);
    return new Turn(
        graph.multiply(twice, cos), graph.subtract(graph.one(), graph.multiply(twice, sin)));
  }

  public Turn negated(Graph graph) {
    return new Turn(graph.negate(sin), cos);
  }

  Node part(boolean sine) {
    return sine ? sin : cos;
  }
}

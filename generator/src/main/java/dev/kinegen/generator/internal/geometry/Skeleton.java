package dev.kinegen.generator.internal.geometry;

import dev.kinegen.generator.internal.chain.Vector;
import dev.kinegen.generator.internal.expr.Evaluator;
import dev.kinegen.generator.internal.model.Convention;
import dev.kinegen.generator.internal.model.Link;
import dev.kinegen.generator.internal.model.Robot;
import java.util.ArrayList;
import java.util.List;

/** Where an arm's links and joints lie in one configuration. */
public final class Skeleton {
  /** A place with axes. A joint turns about z, or slides along it. */
  public record Frame(Vector origin, Vector x, Vector z) {
    public static final Frame BASE = new Frame(Vector.ZERO, Vector.X, Vector.Z);

    public Vector y() {
      return z.cross(x);
    }
  }

  /** A row's move along z: where it starts, how far it goes, and whether a joint makes it. */
  private record Run(Frame start, double length, boolean moves) {}

  private final List<Vector> outline = new ArrayList<>(List.of(Vector.ZERO));
  private final List<Frame> joints = new ArrayList<>();
  private final Frame tip;

  public Skeleton(Robot robot, double[] q) {
    Evaluator values = new Evaluator(robot.parameters(), q);
    List<Run> runs = new ArrayList<>();
    Frame frame = Frame.BASE;
    int joint = 0;
    for (Link link : robot.links()) {
      frame = robot.convention() == Convention.MODIFIED ? alongX(frame, link, values) : frame;
      double d = values.value(link.dCell(joint));
      Vector x = frame.x().turnedTowards(frame.y(), values.value(link.thetaCell(joint)));
      runs.add(new Run(frame, d, link.joint().isPresent()));
      frame = new Frame(frame.origin().plus(d, frame.z()), x, frame.z());
      frame = robot.convention() == Convention.STANDARD ? alongX(frame, link, values) : frame;
      joint += link.joint().isPresent() ? 1 : 0;
    }
    tip = frame;
    double offsets =
        robot.links().stream().mapToDouble(link -> Math.abs(values.value(link.a()))).sum();
    double reach = 3 * (offsets + tip.origin().distance(Vector.ZERO)) + 1;
    runs.forEach(run -> trace(run, reach));
    outline.add(tip.origin());
  }

  private static Frame alongX(Frame frame, Link link, Evaluator values) {
    return new Frame(
        frame.origin().plus(values.value(link.a()), frame.x()),
        frame.x(),
        frame.z().turnedTowards(frame.y(), -values.value(link.alpha())));
  }

  /**
   * A calibrated table puts the frames of nearly parallel axes far from the arm; they are skipped.
   */
  private void trace(Run run, double reach) {
    Vector axis = run.start().z();
    Vector start = run.start().origin();
    Vector end = start.plus(run.length(), axis);
    if (start.distance(Vector.ZERO) > reach) {
      start = start.plus(outline.get(outline.size() - 1).plus(-1, start).dot(axis), axis);
    }
    end = end.distance(Vector.ZERO) > reach ? start : end;
    outline.add(start);
    outline.add(end);
    if (run.moves()) {
      joints.add(new Frame(start.plus(0.5, end.plus(-1, start)), run.start().x(), axis));
    }
  }

  /** The corners of the links, from the base to the end-effector. */
  public List<Vector> outline() {
    return outline;
  }

  public List<Frame> joints() {
    return joints;
  }

  public Frame tip() {
    return tip;
  }
}

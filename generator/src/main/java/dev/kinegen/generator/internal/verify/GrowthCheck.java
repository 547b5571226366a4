package dev.kinegen.generator.internal.verify;

import dev.kinegen.runtime.Kernel;
import java.util.Arrays;

/** Checks the degrees and the bound of m^2, on which proofs about a whole motion rest. */
final class GrowthCheck {
  private static final int LINES_PER_JOINT = 3;
  private static final int CLIMBING_STEPS = 400;

  private final Kernel kernel;
  private final JointSpace space;
  private final TaskJacobian task;
  private final Tally tally;

  GrowthCheck(Kernel kernel, JointSpace space, TaskJacobian task, Tally tally) {
    this.kernel = kernel;
    this.space = space;
    this.task = task;
    this.tally = tally;
  }

  void run() {
    for (int joint = 0; joint < space.joints(); joint++) {
      for (int line = 0; line < LINES_PER_JOINT; line++) {
        degree(joint, space.anywhere());
      }
    }
    bound();
  }

  /** Interpolation along one joint, with as many nodes as the degree needs, must be exact. */
  private void degree(int joint, double[] q) {
    boolean prismatic = kernel.isPrismatic(joint);
    double[] nodes = nodes(joint);
    double interpolated = 0;
    double tolerance = Differences.tolerance(square(q), task.rounding(q));
    for (int node = 0; node < nodes.length; node++) {
      double weight = 1;
      for (int other = 0; other < nodes.length; other++) {
        if (other != node) {
          weight *= chord(-nodes[other], prismatic) / chord(nodes[node] - nodes[other], prismatic);
        }
      }
      double[] at = space.moved(q, space.along(joint), nodes[node]);
      double square = square(at);
      interpolated += weight * square;
      tolerance += Math.abs(weight) * Differences.tolerance(square, task.rounding(at));
    }
    double error = Math.abs(interpolated - square(q));
    tally.compare("degree of m^2", error, tolerance, "q" + (joint + 1), q);
  }

  /** Returns well-conditioned nodes around 0, none of them at 0. */
  private double[] nodes(int joint) {
    int degree = Math.max(0, kernel.squaredManipulabilityDegree(joint));
    double shift = space.random().nextDouble(0.1, 0.4);
    boolean prismatic = kernel.isPrismatic(joint);
    double[] nodes = new double[prismatic ? degree + 1 : 2 * degree + 1];
    double spacing = Math.PI / nodes.length;
    Arrays.setAll(
        nodes,
        node -> prismatic ? Math.cos((node + shift) * spacing) : 2 * (node + shift) * spacing);
    return nodes;
  }

  private static double chord(double difference, boolean prismatic) {
    return prismatic ? difference : Math.sin(difference / 2);
  }

  /** Climbs towards the configuration where m^2 comes closest to its bound. */
  private void bound() {
    double[] best = space.anywhere();
    double bestShare = shareOfBound(best);
    for (int step = 0; step < CLIMBING_STEPS; step++) {
      double[] trial = space.near(best, 3 * Math.pow(0.985, step));
      double share = space.contains(trial) ? shareOfBound(trial) : 0;
      if (share > bestShare) {
        best = trial;
        bestShare = share;
      }
    }
    double square = square(best);
    double bound = kernel.squaredManipulabilityBound(space.travel(best));
    double excess = Double.isFinite(bound) ? Math.max(0, square - bound) : Double.NaN;
    double tolerance = Differences.tolerance(square, task.rounding(best));
    tally.compare("bound on m^2", excess, tolerance, "", best);
  }

  private double shareOfBound(double[] q) {
    return square(q) / kernel.squaredManipulabilityBound(space.travel(q));
  }

  private double square(double[] q) {
    return Math.pow(task.manipulability(q), 2);
  }
}

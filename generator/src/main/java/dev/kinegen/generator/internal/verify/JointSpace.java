package dev.kinegen.generator.internal.verify;

import dev.kinegen.generator.internal.model.Limits;
import dev.kinegen.generator.internal.model.Robot;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * Draws configurations, and knows the arm's size. Steps, distances and tolerances are all taken
 * relative to that size, so a micro-manipulator is checked as sharply as a crane.
 */
final class JointSpace {
  private static final int SURVEY_SIZE = 41;
  private static final double ROUNDING = 2e-15;

  /** Searches stop at this multiple of the sampled travel: rank is also lost at infinity. */
  private static final double FARTHEST_TRAVEL = 10;

  private final ReferenceArm arm;
  private final SplittableRandom random;
  private final double travel;
  private final List<double[]> survey;
  private final double length;

  JointSpace(Robot robot, ReferenceArm arm, SplittableRandom random) {
    this.arm = arm;
    this.random = random;
    double reach = size(configurations(0), 0);
    double limit = largestPrismaticLimit(robot);
    if (reach > 0) {
      travel = 1.5 * Math.max(reach, Math.min(limit, 100 * reach));
    } else {
      travel = limit > 0 ? 1.5 * limit : 1;
    }
    survey = configurations(travel);
    double size = size(survey, slidingLength());
    length = size > 0 ? size : 1;
  }

  int joints() {
    return arm.joints();
  }

  SplittableRandom random() {
    return random;
  }

  /** Returns the arm's typical lever, in metres. */
  double length() {
    return length;
  }

  /** Returns the motion of a joint that counts as one radian. */
  double unit(int joint) {
    return arm.isPrismatic(joint) ? length : 1;
  }

  /** Returns the relative rounding error of the Jacobian. It grows where long links cancel. */
  double noise() {
    return ROUNDING * Math.max(1, (arm.tableLength() + slidingLength()) / length);
  }

  /** Returns the median of a function over the joint space. */
  double typical(ToDoubleFunction<double[]> function) {
    return median(survey, function);
  }

  /** Draws a configuration from two turns of each joint, since half angles repeat only then. */
  double[] anywhere() {
    return draw(travel);
  }

  /** Draws a configuration in which each joint, with the given probability, has a round value. */
  double[] rounded(double probability) {
    double[] q = anywhere();
    for (int joint = 0; joint < q.length; joint++) {
      if (random.nextDouble() < probability) {
        q[joint] = arm.isPrismatic(joint) ? 0 : random.nextInt(-2, 3) * Math.PI / 2;
      }
    }
    return q;
  }

  /** Draws a configuration within a distance of another in each joint. */
  double[] near(double[] q, double distance) {
    return moved(q, random.doubles(q.length, -1, 1).toArray(), distance);
  }

  /** Returns q moved by a multiple of a direction, which is in the joints' units. */
  double[] moved(double[] q, double[] direction, double multiple) {
    double[] moved = new double[q.length];
    Arrays.setAll(moved, joint -> q[joint] + multiple * direction[joint] * unit(joint));
    return moved;
  }

  /** Returns the direction in which only some joints move, each by one unit. */
  double[] along(int... joints) {
    double[] direction = new double[joints()];
    for (int joint : joints) {
      direction[joint] = 1;
    }
    return direction;
  }

  /** Converts derivatives, in place, from metres and radians to the joints' units. */
  void toUnits(double[] gradient, double[] hessian) {
    int joints = gradient.length;
    Arrays.setAll(gradient, joint -> gradient[joint] * unit(joint));
    Arrays.setAll(hessian, index -> hessian[index] * unit(index / joints) * unit(index % joints));
  }

  double distance(double[] from, double[] to) {
    return IntStream.range(0, from.length)
        .mapToDouble(joint -> Math.abs(to[joint] - from[joint]) / unit(joint))
        .max()
        .orElse(0);
  }

  /** Returns the largest magnitude among the prismatic positions. */
  double travel(double[] q) {
    return prismaticJoints().mapToDouble(joint -> Math.abs(q[joint])).max().orElse(0);
  }

  boolean contains(double[] q) {
    return travel(q) <= FARTHEST_TRAVEL * travel;
  }

  private IntStream prismaticJoints() {
    return IntStream.range(0, joints()).filter(arm::isPrismatic);
  }

  private double slidingLength() {
    return travel * (double) prismaticJoints().count();
  }

  private double largestPrismaticLimit(Robot robot) {
    double largest = 0;
    for (int joint : prismaticJoints().toArray()) {
      Limits limits = robot.limits(joint);
      for (double limit : new double[] {limits.min(), limits.max()}) {
        largest = Double.isFinite(limit) ? Math.max(largest, Math.abs(limit)) : largest;
      }
    }
    return largest;
  }

  /** Returns the typical lever, or the arm's extent if every axis passes through the tip. */
  private double size(List<double[]> configurations, double slidingLength) {
    double extent = arm.tableLength() + slidingLength;
    double lever = median(configurations, this::longestLever);
    return lever > 1e-9 * extent ? lever : extent;
  }

  private double longestLever(double[] q) {
    DMatrixRMaj jacobian = arm.baseJacobian(q);
    return IntStream.range(0, joints())
        .filter(joint -> !arm.isPrismatic(joint))
        .mapToObj(joint -> CommonOps_DDRM.extract(jacobian, 0, 3, joint, joint + 1))
        .mapToDouble(CommonOps_DDRM::elementMaxAbs)
        .max()
        .orElse(0);
  }

  private List<double[]> configurations(double travel) {
    return Stream.generate(() -> draw(travel)).limit(SURVEY_SIZE).toList();
  }

  private double[] draw(double travel) {
    double[] q = new double[joints()];
    Arrays.setAll(
        q, joint -> random.nextDouble(-1, 1) * (arm.isPrismatic(joint) ? travel : 2 * Math.PI));
    return q;
  }

  private static double median(List<double[]> configurations, ToDoubleFunction<double[]> function) {
    return configurations.stream().mapToDouble(function).sorted().toArray()[SURVEY_SIZE / 2];
  }
}

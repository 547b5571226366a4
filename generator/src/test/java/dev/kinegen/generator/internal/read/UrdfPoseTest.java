package dev.kinegen.generator.internal.read;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.kinegen.generator.internal.model.Robot;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.api.Test;

/** Holds the DH rows of random URDFs against the product of the URDF's own transforms. */
class UrdfPoseTest {
  private record UrdfJoint(String type, double[] xyz, double[] rpy, double[] axis) {
    DMatrixRMaj transform(double q) {
      double length = Math.sqrt(Arrays.stream(axis).map(part -> part * part).sum());
      double[] u = Arrays.stream(axis).map(part -> part / length).toArray();
      return Poses.product(
          Poses.shift(xyz[0], xyz[1], xyz[2]),
          Poses.turn(0, 0, 1, rpy[2]),
          Poses.turn(0, 1, 0, rpy[1]),
          Poses.turn(1, 0, 0, rpy[0]),
          type.equals("prismatic")
              ? Poses.shift(q * u[0], q * u[1], q * u[2])
              : Poses.turn(u[0], u[1], u[2], q));
    }
  }

  @Test
  void agreesForAnyAxisAndRpy() {
    for (int seed = 0; seed < 180; seed++) {
      Random random = new Random(seed);
      List<UrdfJoint> joints = randomChain(random, seed % 3);
      DMatrixRMaj expected = Poses.shift(0, 0, 0);
      List<Double> q = new ArrayList<>();
      for (UrdfJoint joint : joints) {
        double value = joint.type.equals("fixed") ? 0 : random.nextDouble(-3, 3);
        expected = Poses.product(expected, joint.transform(value));
        if (!joint.type.equals("fixed")) {
          q.add(value);
        }
      }
      ReadOptions options =
          ReadOptions.NONE.withConvention(seed % 2 == 0 ? "standard" : "modified");
      Sample urdf = urdf(joints).with(options);
      Robot robot = urdf.robot();
      double[] forward = q.stream().mapToDouble(Double::doubleValue).toArray();
      assertArrayEquals(expected.data, Poses.of(robot, forward).data, 1e-12, urdf::text);
      Poses.assertSameKinematics(robot, Sample.of("arm.yaml", RobotWriter.yaml(robot)).robot());

      Robot upward = urdf.with(options.withBase("l" + joints.size()).withTip("l0")).robot();
      double[] backward =
          IntStream.range(0, q.size()).mapToDouble(i -> q.get(q.size() - 1 - i)).toArray();
      CommonOps_DDRM.invert(expected);
      assertArrayEquals(expected.data, Poses.of(upward, backward).data, 1e-12, urdf::text);
    }
  }

  @Test
  void keepsQuarterTurnsAndDecimalsExact() {
    for (int seed = 0; seed < 50; seed++) {
      String rows = urdf(randomChain(new Random(seed), 0)).rows();

      assertTrue(rows.matches("(pi/2|pi|q\\d+|\\d(\\.\\d{1,3})?|[-+,; ])*"), rows);
    }
  }

  @Test
  void makesATiltAboutTheCommonNormalATwist() {
    double[] none = {0, 0, 0};
    double[] z = {0, 0, 1};
    UrdfJoint first = new UrdfJoint("continuous", none, none, z);
    UrdfJoint tilted =
        new UrdfJoint("continuous", new double[] {0.1, 0, 0.2}, new double[] {1.0472, 0, 0}, z);
    UrdfJoint slanted = new UrdfJoint("continuous", none, none, new double[] {0, -0.7071, 0.7071});

    assertEquals("q1, 0.2, 0.1, pi/3; q2, 0, 0, 0", urdf(List.of(first, tilted)).rows());
    assertEquals("q1, 0, 0, pi/4; q2, 0, 0, -pi/4", urdf(List.of(first, slanted)).rows());
  }

  @Test
  void refusesMoreThanTwelveJoints() {
    UrdfJoint joint =
        new UrdfJoint("continuous", new double[3], new double[3], new double[] {1, 0, 0});

    urdf(IntStream.range(0, 13).mapToObj(i -> joint).toList()).assertRefused("13 joints", "12");
  }

  /** Kind 0 has quarter turns only, kind 1 also twelfths and diagonal axes, and kind 2 anything. */
  private static List<UrdfJoint> randomChain(Random random, int kind) {
    List<String> types = List.of("revolute", "continuous", "prismatic", "fixed");
    int length = random.nextInt(1, 8);
    int moving = random.nextInt(length);
    List<UrdfJoint> joints = new ArrayList<>();
    for (int i = 0; i < length; i++) {
      double[] axis = new double[3];
      for (int part = 0; part <= kind; part++) {
        axis[random.nextInt(3)] = kind == 2 ? random.nextGaussian() : random.nextBoolean() ? 1 : -1;
      }
      double[] xyz =
          sparse(random, DoubleStream.generate(() -> random.nextInt(-500, 500) / 1000.0));
      double[] rpy =
          sparse(
              random,
              DoubleStream.generate(
                  () ->
                      kind == 2
                          ? random.nextDouble(-4, 4)
                          : random.nextInt(-8, 8) * Math.PI / (kind == 0 ? 2 : 12)));
      joints.add(new UrdfJoint(types.get(random.nextInt(i == moving ? 3 : 4)), xyz, rpy, axis));
    }
    return joints;
  }

  private static double[] sparse(Random random, DoubleStream values) {
    return values.limit(3).map(value -> random.nextBoolean() ? value : 0).toArray();
  }

  private static Sample urdf(List<UrdfJoint> joints) {
    StringBuilder xml = new StringBuilder("<robot name='arm'><link name='l0'/>\n");
    for (int i = 1; i <= joints.size(); i++) {
      UrdfJoint joint = joints.get(i - 1);
      xml.append(
          "<link name='l%s'/><joint name='j%1$s' type='%s'><parent link='l%s'/><child link='l%1$s'/><origin xyz='%s' rpy='%s'/><axis xyz='%s'/></joint>\n"
              .formatted(
                  i, joint.type, i - 1, spaced(joint.xyz), spaced(joint.rpy), spaced(joint.axis)));
    }
    return Sample.of("arm.urdf", xml + "</robot>");
  }

  private static String spaced(double[] values) {
    return Arrays.stream(values).mapToObj(Double::toString).collect(joining(" "));
  }
}

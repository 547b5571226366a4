package dev.kinegen.generator.internal.read;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.kinegen.generator.internal.expr.Evaluator;
import dev.kinegen.generator.internal.model.Convention;
import dev.kinegen.generator.internal.model.Link;
import dev.kinegen.generator.internal.model.Robot;
import java.util.Random;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/** Forward kinematics by plain products of 4x4 matrices. */
final class Poses {
  private Poses() {}

  static DMatrixRMaj of(Robot robot, double[] q) {
    Evaluator cells = new Evaluator(robot.parameters(), q);
    DMatrixRMaj pose = shift(0, 0, 0);
    int joint = 0;
    for (Link link : robot.links()) {
      DMatrixRMaj z =
          product(
              turn(0, 0, 1, cells.value(link.thetaCell(joint))),
              shift(0, 0, cells.value(link.dCell(joint))));
      DMatrixRMaj x =
          product(turn(1, 0, 0, cells.value(link.alpha())), shift(cells.value(link.a()), 0, 0));
      pose = robot.convention() == Convention.STANDARD ? product(pose, z, x) : product(pose, x, z);
      joint += link.joint().isPresent() ? 1 : 0;
    }
    return pose;
  }

  static void assertSameKinematics(Robot expected, Robot actual) {
    assertEquals(expected.joints().size(), actual.joints().size());
    double[] q = new Random(1).doubles(expected.joints().size(), -2, 2).toArray();
    assertArrayEquals(of(expected, q).data, of(actual, q).data, 1e-12);
  }

  static DMatrixRMaj product(DMatrixRMaj... factors) {
    DMatrixRMaj result = CommonOps_DDRM.identity(4);
    for (DMatrixRMaj factor : factors) {
      result = CommonOps_DDRM.mult(result, factor, null);
    }
    return result;
  }

  static DMatrixRMaj shift(double x, double y, double z) {
    return new DMatrixRMaj(new double[][] {{1, 0, 0, x}, {0, 1, 0, y}, {0, 0, 1, z}, {0, 0, 0, 1}});
  }

  /** Rodrigues' formula, for a unit axis. */
  static DMatrixRMaj turn(double x, double y, double z, double angle) {
    double s = Math.sin(angle);
    double c = Math.cos(angle);
    double v = 1 - c;
    return new DMatrixRMaj(
        new double[][] {
          {c + x * x * v, x * y * v - z * s, x * z * v + y * s, 0},
          {x * y * v + z * s, c + y * y * v, y * z * v - x * s, 0},
          {x * z * v - y * s, y * z * v + x * s, c + z * z * v, 0},
          {0, 0, 0, 1}
        });
  }
}

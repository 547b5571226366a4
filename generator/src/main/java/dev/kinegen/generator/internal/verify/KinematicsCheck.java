package dev.kinegen.generator.internal.verify;

import dev.kinegen.runtime.Kernel;
import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;

/** Compares the pose and both Jacobians. Lengths are compared as shares of the arm's size. */
final class KinematicsCheck {
  private static final double TOLERANCE_IN_ROUNDINGS = 1000;

  private final Kernel kernel;
  private final Kernel copy;
  private final ReferenceArm arm;
  private final JointSpace space;
  private final Tally tally;

  KinematicsCheck(Kernel kernel, ReferenceArm arm, JointSpace space, Tally tally) {
    this.kernel = kernel;
    this.copy = kernel.copy();
    this.arm = arm;
    this.space = space;
    this.tally = tally;
  }

  void run(double[] q) {
    double[] pose = Tally.unwritten(16);
    double[] jacobian = Tally.unwritten(6 * q.length);
    kernel.pose(q, pose);
    note("pose", "", poseError(pose, q), q);
    kernel.jacobian(q, jacobian);
    note("jacobian", "", jacobianError(jacobian, arm.jacobian(q)), q);

    Arrays.fill(jacobian, Double.NaN);
    kernel.baseJacobian(q, jacobian);
    note("base jacobian", "", jacobianError(jacobian, arm.baseJacobian(q)), q);

    Arrays.fill(pose, Double.NaN);
    Arrays.fill(jacobian, Double.NaN);
    kernel.poseAndJacobian(q, pose, jacobian);
    note("pose", "poseAndJacobian", poseError(pose, q), q);
    note("jacobian", "poseAndJacobian", jacobianError(jacobian, arm.jacobian(q)), q);

    // The copy has seen other calls than the original, so this also finds state that leaks.
    double[] copied = Tally.unwritten(16);
    copy.pose(q, copied);
    kernel.pose(q, pose);
    boolean same =
        Arrays.equals(copied, pose)
            && Double.compare(copy.manipulability(q), kernel.manipulability(q)) == 0;
    tally.require("calls", same, "a copy gives other results", q);
  }

  private void note(String quantity, String method, double error, double[] q) {
    tally.compare(quantity, error, TOLERANCE_IN_ROUNDINGS * space.noise(), method, q);
  }

  private double poseError(double[] actual, double[] q) {
    DMatrixRMaj expected = arm.pose(q);
    double error = 0;
    for (int index = 0; index < actual.length; index++) {
      double unit = index % 4 == 3 && index < 12 ? space.length() : 1;
      error = Math.max(error, Math.abs(actual[index] - expected.get(index)) / unit);
    }
    return error;
  }

  private double jacobianError(double[] actual, DMatrixRMaj expected) {
    int joints = arm.joints();
    double error = 0;
    for (int index = 0; index < actual.length; index++) {
      double unit = index < 3 * joints ? space.length() / space.unit(index % joints) : 1;
      error = Math.max(error, Math.abs(actual[index] - expected.get(index)) / unit);
    }
    return error;
  }
}

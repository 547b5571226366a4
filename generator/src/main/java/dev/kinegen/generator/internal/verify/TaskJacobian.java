package dev.kinegen.generator.internal.verify;

import dev.kinegen.generator.internal.model.Robot;
import dev.kinegen.generator.internal.model.TaskRow;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.SingularOps_DDRM;

/** The task's rows of the reference Jacobian, and what their singular values say. */
final class TaskJacobian {
  private final ReferenceArm arm;
  private final JointSpace space;
  private final int[] rows;

  /** The lengths that can be divided out of the rows, and of the columns, while keeping m. */
  private final double rowLength;

  private final double columnLength;
  private final double dividedOut;
  private final double largestEntry;
  private final double typicalRounding;

  TaskJacobian(Robot robot, ReferenceArm arm, JointSpace space) {
    this.arm = arm;
    this.space = space;
    rows = robot.task().stream().mapToInt(TaskRow::index).toArray();
    rowLength = rows.length <= arm.joints() ? space.length() : 1;
    columnLength = rows.length == arm.joints() ? space.length() : 1;
    int linearRows = (int) Arrays.stream(rows).filter(TaskJacobian::isLinear).count();
    int slidingJoints = (int) IntStream.range(0, arm.joints()).filter(arm::isPrismatic).count();
    dividedOut = Math.pow(rowLength, linearRows) / Math.pow(columnLength, slidingJoints);
    largestEntry =
        Math.max(linearRows > 0 ? space.length() / rowLength : 0, linearRows < rows.length ? 1 : 0);
    typicalRounding = space.typical(this::localRounding);
  }

  /** Returns m, the product of the singular values. */
  double manipulability(double[] q) {
    double product = dividedOut;
    for (double value : singularValues(q)) {
      product *= value;
    }
    return product;
  }

  /** Returns an estimate of the rounding error of m at and around a configuration. */
  double rounding(double[] q) {
    return Math.max(typicalRounding, localRounding(q));
  }

  /** Returns a matrix of the same rank that is free of units and no taller than wide. */
  DMatrixRMaj dimensionless(double[] q) {
    DMatrixRMaj matrix = scaled(q, space.length(), space.length());
    return matrix.numRows <= matrix.numCols ? matrix : CommonOps_DDRM.transpose(matrix, null);
  }

  private double localRounding(double[] q) {
    double[] values = singularValues(q);
    double rounding = dividedOut * space.noise() * Math.max(values[0], largestEntry);
    for (int index = 0; index < values.length - 1; index++) {
      rounding *= values[index];
    }
    return rounding;
  }

  private double[] singularValues(double[] q) {
    return SingularOps_DDRM.singularValues(scaled(q, rowLength, columnLength));
  }

  private DMatrixRMaj scaled(double[] q, double linearRowDivisor, double prismaticColumnFactor) {
    DMatrixRMaj jacobian = arm.baseJacobian(q);
    DMatrixRMaj scaled = new DMatrixRMaj(rows.length, arm.joints());
    for (int row = 0; row < rows.length; row++) {
      for (int joint = 0; joint < arm.joints(); joint++) {
        double entry = jacobian.get(rows[row], joint);
        entry /= isLinear(rows[row]) ? linearRowDivisor : 1;
        entry *= arm.isPrismatic(joint) ? prismaticColumnFactor : 1;
        scaled.set(row, joint, entry);
      }
    }
    return scaled;
  }

  private static boolean isLinear(int row) {
    return row < TaskRow.WX.index();
  }
}

package dev.kinegen.benchmarks;

import java.util.Arrays;
import org.ejml.data.DMatrix4x4;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.fixed.CommonOps_DDF4;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.LinearSolverFactory_DDRM;
import org.ejml.dense.row.linsol.chol.LinearSolverChol_DDRM;
import org.ejml.dense.row.mult.VectorVectorMult_DDRM;

/**
 * What a careful engineer would write with EJML: products of 4 x 4 matrices, a Cholesky factor of J
 * J^T, and exact derivatives from Lie brackets, all in matrices that are allocated once.
 */
final class EjmlArm {
  private final DhTable table;
  private final int joints;
  private final double[] twistSines;
  private final double[] twistCosines;
  private final DMatrix4x4 link = new DMatrix4x4();
  private final DMatrix4x4 product = new DMatrix4x4();
  private final DMatrix4x4 pose = new DMatrix4x4();
  private final DMatrixRMaj jacobian;
  private final DMatrixRMaj gram = new DMatrixRMaj(6, 6);
  private final DMatrixRMaj inverse = new DMatrixRMaj(6, 6);
  private final DMatrixRMaj square = new DMatrixRMaj(6, 6);
  private final LinearSolverChol_DDRM cholesky =
      (LinearSolverChol_DDRM) LinearSolverFactory_DDRM.chol(6);
  private final DMatrixRMaj weights;
  private final DMatrixRMaj residual;
  private final DMatrixRMaj weightsRate;
  private final DMatrixRMaj[] rates;
  private final DMatrixRMaj[] pulledWeights;
  private final DMatrixRMaj bracket = new DMatrixRMaj(6, 6);

  EjmlArm(DhTable table) {
    this.table = table;
    joints = table.joints();
    twistSines = table.rows().stream().mapToDouble(row -> Math.sin(row.alpha())).toArray();
    twistCosines = table.rows().stream().mapToDouble(row -> Math.cos(row.alpha())).toArray();
    jacobian = new DMatrixRMaj(6, joints);
    weights = jacobian.createLike();
    residual = jacobian.createLike();
    weightsRate = jacobian.createLike();
    rates = new DMatrixRMaj[joints];
    pulledWeights = new DMatrixRMaj[joints];
    for (int joint = 0; joint < joints; joint++) {
      rates[joint] = jacobian.createLike();
      pulledWeights[joint] = jacobian.createLike();
    }
  }

  /** Computes the pose, and returns the Jacobian at the end-effector in base axes. */
  DMatrixRMaj poseAndJacobian(double[] q) {
    screws(q);
    for (int joint = 0; joint < joints; joint++) {
      double x = jacobian.get(3, joint);
      double y = jacobian.get(4, joint);
      double z = jacobian.get(5, joint);
      jacobian.add(0, joint, y * pose.a34 - z * pose.a24);
      jacobian.add(1, joint, z * pose.a14 - x * pose.a34);
      jacobian.add(2, joint, x * pose.a24 - y * pose.a14);
    }
    return jacobian;
  }

  /** With W = (J J^T)^-1 J, the derivative of log m by a joint is the inner product of W and dJ. */
  double manipulability(double[] q, double[] gradient, double[] hessian) {
    screws(q);
    CommonOps_DDRM.multOuter(jacobian, gram);
    if (!cholesky.setA(gram)) {
      return 0;
    }
    double m = Math.sqrt(cholesky.getDecomposition().computeDeterminant().real);
    cholesky.invert(inverse);
    CommonOps_DDRM.mult(inverse, jacobian, weights);
    for (int j = 0; j < joints; j++) {
      differentiate(j);
      gradient[j] = m * inner(weights, rates[j]);
      for (int i = 0; i <= j; i++) {
        double ofLog = inner(pulledWeights[i], rates[j]) + inner(weightsRate, rates[i]);
        hessian[i * joints + j] = m * ofLog + gradient[i] * gradient[j] / m;
        hessian[j * joints + i] = hessian[i * joints + j];
      }
    }
    return m;
  }

  /** Finds dJ and dW for one joint, which moves the screws after it by its Lie bracket. */
  private void differentiate(int joint) {
    for (int axis = 0; axis < 3; axis++) {
      int row = (axis + 2) % 3;
      int column = (axis + 1) % 3;
      setSkew(row, column, 0, 0, jacobian.get(3 + axis, joint));
      setSkew(row, column, 3, 3, jacobian.get(3 + axis, joint));
      setSkew(row, column, 0, 3, jacobian.get(axis, joint));
    }
    DMatrixRMaj rate = rates[joint];
    CommonOps_DDRM.mult(bracket, jacobian, rate);
    for (int row = 0; row < 6; row++) {
      Arrays.fill(rate.data, row * joints, row * joints + joint + 1, 0);
    }
    CommonOps_DDRM.multTransA(bracket, weights, pulledWeights[joint]);
    CommonOps_DDRM.multTransB(rate, jacobian, square);
    CommonOps_DDRM.transpose(square, gram);
    CommonOps_DDRM.addEquals(square, gram);
    residual.setTo(rate);
    CommonOps_DDRM.multAdd(-1, square, weights, residual);
    CommonOps_DDRM.mult(inverse, residual, weightsRate);
  }

  private void setSkew(int row, int column, int top, int left, double value) {
    bracket.set(top + row, left + column, value);
    bracket.set(top + column, left + row, -value);
  }

  /** Computes the pose, and the Jacobian at the base's origin. */
  private void screws(double[] q) {
    CommonOps_DDF4.setIdentity(pose);
    int joint = 0;
    for (int index = 0; index < twistSines.length; index++) {
      DhTable.Row row = table.rows().get(index);
      if (row.turns() && !table.modified()) {
        setScrew(joint);
      }
      setLink(index, row, row.theta() + (row.turns() ? q[joint] : 0));
      CommonOps_DDF4.mult(pose, link, product);
      pose.setTo(product);
      if (row.turns() && table.modified()) {
        setScrew(joint);
      }
      joint += row.turns() ? 1 : 0;
    }
  }

  private void setLink(int index, DhTable.Row row, double theta) {
    double s = Math.sin(theta);
    double c = Math.cos(theta);
    double sa = twistSines[index];
    double ca = twistCosines[index];
    double a = row.a();
    double d = row.d();
    if (table.modified()) {
      link.setTo(c, -s, 0, a, s * ca, c * ca, -sa, -d * sa, s * sa, c * sa, ca, d * ca, 0, 0, 0, 1);
    } else {
      link.setTo(c, -s * ca, s * sa, a * c, s, c * ca, -c * sa, a * s, 0, sa, ca, d, 0, 0, 0, 1);
    }
  }

  private void setScrew(int joint) {
    jacobian.set(0, joint, pose.a24 * pose.a33 - pose.a34 * pose.a23);
    jacobian.set(1, joint, pose.a34 * pose.a13 - pose.a14 * pose.a33);
    jacobian.set(2, joint, pose.a14 * pose.a23 - pose.a24 * pose.a13);
    jacobian.set(3, joint, pose.a13);
    jacobian.set(4, joint, pose.a23);
    jacobian.set(5, joint, pose.a33);
  }

  private static double inner(DMatrixRMaj a, DMatrixRMaj b) {
    return VectorVectorMult_DDRM.innerProd(a, b);
  }
}

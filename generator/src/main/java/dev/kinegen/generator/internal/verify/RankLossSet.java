package dev.kinegen.generator.internal.verify;

import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.SingularOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.SingularValueDecomposition_F64;

/** The configurations where the reference Jacobian loses rank. */
final class RankLossSet implements ZeroSet {
  private static final double DIFFERENCE_STEP = 1e-5;

  private final JointSpace space;
  private final TaskJacobian task;
  private final double typical;

  RankLossSet(JointSpace space, TaskJacobian task) {
    this.space = space;
    this.task = task;
    typical = Math.max(space.noise(), space.typical(this::smallestSingularValue));
  }

  @Override
  public double residual(double[] q) {
    return smallestSingularValue(q) / typical;
  }

  @Override
  public double resolution() {
    return 10 * space.noise() / typical;
  }

  @Override
  public double merit(double[] q) {
    return Math.pow(smallestSingularValue(q), 2);
  }

  /**
   * Rank is lost where the weakest direction u of the task is orthogonal to every motion that the
   * other directions leave free. Those products are the residuals of a Gauss-Newton model.
   */
  @Override
  public Model model(double[] q) {
    DMatrixRMaj matrix = task.dimensionless(q);
    int rank = matrix.numRows;
    SingularValueDecomposition_F64<DMatrixRMaj> svd =
        DecompositionFactory_DDRM.svd(true, true, false);
    svd.decompose(matrix.copy());
    DMatrixRMaj left = svd.getU(null, false);
    DMatrixRMaj right = svd.getV(null, false);
    SingularOps_DDRM.descendingOrder(left, false, svd.getW(null), right, false);
    DMatrixRMaj weakest = CommonOps_DDRM.extractColumn(left, rank - 1, null);
    DMatrixRMaj free = CommonOps_DDRM.extract(right, 0, right.numRows, rank - 1, right.numCols);

    DMatrixRMaj slopes = new DMatrixRMaj(q.length, free.numCols);
    for (int joint = 0; joint < q.length; joint++) {
      double[] direction = space.along(joint);
      DMatrixRMaj change = task.dimensionless(space.moved(q, direction, DIFFERENCE_STEP));
      CommonOps_DDRM.subtractEquals(
          change, task.dimensionless(space.moved(q, direction, -DIFFERENCE_STEP)));
      CommonOps_DDRM.divide(change, 2 * DIFFERENCE_STEP);
      CommonOps_DDRM.insert(project(weakest, change, free), slopes, joint, 0);
    }
    DMatrixRMaj residuals = project(weakest, matrix, free);
    return new Model(
        CommonOps_DDRM.multTransB(2, slopes, residuals, null),
        CommonOps_DDRM.multTransB(2, slopes, slopes, null));
  }

  private static DMatrixRMaj project(DMatrixRMaj left, DMatrixRMaj matrix, DMatrixRMaj right) {
    return CommonOps_DDRM.mult(CommonOps_DDRM.multTransA(left, matrix, null), right, null);
  }

  private double smallestSingularValue(double[] q) {
    double[] values = SingularOps_DDRM.singularValues(task.dimensionless(q));
    return values[values.length - 1];
  }
}

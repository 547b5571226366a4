package dev.kinegen.generator.internal.zeros;

import dev.kinegen.generator.internal.zeros.Residuals.Slope;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.LinearSolverFactory_DDRM;
import org.ejml.interfaces.linsol.LinearSolverDense;

/** Levenberg and Marquardt's method, from one start toward a zero. */
final class Descent {
  private static final int MAX_STEPS = 80;
  private static final double EXACT = 1e-16;
  private static final double MAX_DAMPING = 1e7;

  /** A search that gains less than this factor in a few steps is at a minimum that is no zero. */
  private static final double STALL_FACTOR = 0.8;

  private static final int STALL_STEPS = 8;

  private Descent() {}

  /** Returns the best point reached, which need not be a zero. */
  static double[] run(Residuals equations, Region region, double[] start) {
    double[] q = start;
    List<Slope> slopes = equations.at(q);
    double length = Residuals.length(slopes);
    double checkpoint = length;
    double damping = 0.5;
    for (int step = 1; step <= MAX_STEPS && length > EXACT && damping < MAX_DAMPING; step++) {
      double[] trial = step(q, slopes, damping * length, region);
      List<Slope> trialSlopes = equations.at(trial);
      double trialLength = Residuals.length(trialSlopes);
      if (trialLength < length) {
        q = trial;
        slopes = trialSlopes;
        length = trialLength;
        damping /= 4;
      } else if (length < Search.ZERO / 100) {
        break;
      } else {
        damping *= 10;
      }
      if (step % STALL_STEPS == 0) {
        if (length > STALL_FACTOR * checkpoint) {
          break;
        }
        checkpoint = length;
      }
    }
    return q;
  }

  /** Solves by QR, as normal equations would lose the directions in which zeros are tangent. */
  private static double[] step(double[] q, List<Slope> slopes, double damping, Region region) {
    int joints = q.length;
    DMatrixRMaj matrix = new DMatrixRMaj(slopes.size() + joints, joints);
    DMatrixRMaj target = new DMatrixRMaj(slopes.size() + joints, 1);
    for (int joint = 0; joint < joints; joint++) {
      Region.Range range = region.ranges().get(joint);
      double unit = isHeldByBound(range, q[joint], slopes, joint) ? 0 : range.unit();
      for (int row = 0; row < slopes.size(); row++) {
        matrix.set(row, joint, unit * slopes.get(row).gradient()[joint]);
        target.set(row, -slopes.get(row).value());
      }
      matrix.set(slopes.size() + joint, joint, Math.max(Math.sqrt(damping) / 2, 1e-9));
    }
    LinearSolverDense<DMatrixRMaj> solver = LinearSolverFactory_DDRM.qr(matrix.numRows, joints);
    DMatrixRMaj move = new DMatrixRMaj(joints, 1);
    if (solver.setA(matrix)) {
      solver.solve(target, move);
    }
    double[] moved = new double[joints];
    for (int joint = 0; joint < joints; joint++) {
      Region.Range range = region.ranges().get(joint);
      moved[joint] = range.confine(q[joint] + range.unit() * move.get(joint));
    }
    return moved;
  }

  private static boolean isHeldByBound(
      Region.Range range, double position, List<Slope> slopes, int joint) {
    double uphill = 0;
    for (Slope slope : slopes) {
      uphill += slope.value() * slope.gradient()[joint];
    }
    return uphill > 0 ? position <= range.min() : position >= range.max();
  }
}

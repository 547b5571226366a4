package dev.kinegen.generator.internal.verify;

import dev.kinegen.generator.internal.verify.ZeroSet.Model;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.MatrixFeatures_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;

/** Finds points of a {@link ZeroSet} by the Levenberg-Marquardt method. */
final class Descent {
  private static final int MAX_STEPS = 120;
  private static final int MAX_RETRIES = 12;

  /** A search ends after so many steps in a row that lower the merit by less than a tenth. */
  private static final int MAX_SLOW_STEPS = 8;

  private final JointSpace space;

  Descent(JointSpace space) {
    this.space = space;
  }

  /**
   * Searches from a random start. Descent on all joints nearly always ends on the largest part of a
   * set, so most searches hold some joints still, or start them at round values.
   */
  Optional<double[]> anywhere(ZeroSet set) {
    double held = new double[] {0, 0.25, 0.5}[space.random().nextInt(3)];
    int[] moving =
        IntStream.range(0, space.joints())
            .filter(joint -> space.random().nextDouble() >= held)
            .toArray();
    double[] start = space.rounded(space.random().nextInt(4) == 0 ? 0.4 : 0);
    return Optional.of(descend(set, start, moving.length > 0 ? moving : allJoints()))
        .filter(q -> set.residual(q) <= set.resolution());
  }

  /** Moves a configuration toward the nearest point of a set, as far as the descent gets. */
  double[] toward(ZeroSet set, double[] start) {
    return descend(set, start, allJoints());
  }

  private int[] allJoints() {
    return IntStream.range(0, space.joints()).toArray();
  }

  private double[] descend(ZeroSet set, double[] start, int[] moving) {
    double[] q = start;
    double merit = set.merit(q);
    double damping = 1;
    int slowSteps = 0;
    for (int step = 0; step < MAX_STEPS && slowSteps < MAX_SLOW_STEPS && merit > 0; step++) {
      Steps steps = new Steps(set.model(q), moving);
      double[] trial = q;
      double trialMerit = merit;
      for (int retry = 0; retry < MAX_RETRIES && !(trialMerit < merit); retry++) {
        damping *= retry == 0 ? 0.25 : 8;
        trial = space.moved(q, steps.damped(damping * merit), 1);
        trialMerit = space.contains(trial) ? set.merit(trial) : merit;
      }
      if (!(trialMerit < merit)) {
        break;
      }
      slowSteps = trialMerit > 0.9 * merit ? slowSteps + 1 : 0;
      q = trial;
      merit = trialMerit;
      if (set.residual(q) < 0.01 * set.resolution()) {
        break;
      }
    }
    return q;
  }

  /** The steps that a model proposes. Curvature counts by its magnitude, so they all descend. */
  private final class Steps {
    private final int[] moving;
    private final DMatrixRMaj gradient;
    private final EigenDecomposition_F64<DMatrixRMaj> eigen =
        DecompositionFactory_DDRM.eig(true, true);
    private final double roundingFloor;
    private final boolean usable;

    Steps(Model model, int[] moving) {
      this.moving = moving;
      int size = moving.length;
      gradient = CommonOps_DDRM.extract(model.gradient(), moving, size, new int[] {0}, 1, null);
      DMatrixRMaj hessian =
          CommonOps_DDRM.extract(model.hessian(), moving, size, moving, size, null);
      roundingFloor = 1e-15 * CommonOps_DDRM.elementMaxAbs(hessian);
      usable = !MatrixFeatures_DDRM.hasUncountable(hessian) && eigen.decompose(hessian);
    }

    double[] damped(double damping) {
      double[] step = new double[space.joints()];
      for (int mode = 0; usable && mode < moving.length; mode++) {
        DMatrixRMaj shape = eigen.getEigenVector(mode);
        double curvature = Math.abs(eigen.getEigenvalue(mode).real) + damping + roundingFloor;
        double length = -CommonOps_DDRM.dot(shape, gradient) / curvature;
        for (int index = 0; index < moving.length; index++) {
          step[moving[index]] += length * shape.get(index);
        }
      }
      return step;
    }
  }
}

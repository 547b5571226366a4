package dev.kinegen.generator.internal.verify;

import dev.kinegen.runtime.Kernel;
import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;

/** The configurations where the equations of one of a kernel's conditions hold. */
final class ConditionSet implements ZeroSet {
  private final Kernel kernel;
  private final int index;
  private final JointSpace space;
  private final double[] typicalValues;
  private final double typicalRoot;
  private final double relativeRounding;

  /** The rounding is that of a typical m, relative to it; the equations are its factors. */
  ConditionSet(Kernel kernel, int index, JointSpace space, double relativeRounding) {
    this.kernel = kernel;
    this.index = index;
    this.space = space;
    this.relativeRounding = relativeRounding;
    typicalValues = new double[kernel.equationCount(index)];
    Arrays.setAll(typicalValues, equation -> space.typical(q -> Math.abs(equations(q)[equation])));
    typicalRoot = Math.sqrt(space.typical(this::sumOfSquares));
  }

  int index() {
    return index;
  }

  String name() {
    return kernel.conditionName(index);
  }

  double[] equations(double[] q) {
    double[] values = Tally.unwritten(kernel.equationCount(index));
    kernel.equations(index, q, values);
    return values;
  }

  double sumOfSquares(double[] q) {
    double sum = 0;
    for (double value : equations(q)) {
      sum += value * value;
    }
    return sum;
  }

  /** Returns an estimate of the rounding error of the root of psi. */
  double rounding(double[] q) {
    return relativeRounding * (typicalRoot + Math.sqrt(sumOfSquares(q)));
  }

  @Override
  public double residual(double[] q) {
    double[] values = equations(q);
    double residual = 0;
    for (int equation = 0; equation < values.length; equation++) {
      double size = Math.abs(values[equation]);
      residual = Math.max(residual, size == 0 ? 0 : size / typicalValues[equation]);
    }
    return residual;
  }

  @Override
  public double resolution() {
    return 100 * relativeRounding;
  }

  @Override
  public double merit(double[] q) {
    return sumOfSquares(q);
  }

  /** The kernel's derivatives only steer the search. Its equations decide what was found. */
  @Override
  public Model model(double[] q) {
    DMatrixRMaj gradient = new DMatrixRMaj(q.length, 1);
    DMatrixRMaj hessian = new DMatrixRMaj(q.length, q.length);
    kernel.psi(index, q, gradient.data, hessian.data);
    space.toUnits(gradient.data, hessian.data);
    return new Model(gradient, hessian);
  }
}

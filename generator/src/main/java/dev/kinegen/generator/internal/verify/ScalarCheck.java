package dev.kinegen.generator.internal.verify;

import dev.kinegen.generator.internal.verify.Estimate.Curve;
import dev.kinegen.generator.internal.verify.Estimate.Uncertain;
import dev.kinegen.runtime.Kernel;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.ToDoubleBiFunction;

/**
 * Compares m^2, m, each psi and both costs, with their derivatives. Only m^2 and psi are
 * differenced, since they are smooth everywhere; the rest follows by the chain rule.
 */
final class ScalarCheck {
  private static final Curve SQUARE_ROOT =
      new Curve(Math::sqrt, x -> 0.5 / Math.sqrt(x), x -> -0.25 / (x * Math.sqrt(x)));

  /** A kernel may leave out a term of the potential that is this far below its peak. */
  private static final double NEGLIGIBLE_POTENTIAL = 1e-14;

  private final Kernel kernel;
  private final JointSpace space;
  private final TaskJacobian task;
  private final List<ConditionSet> conditions;
  private final Tally tally;
  private final double typicalManipulability;

  /** A kernel's method that returns a value and writes its gradient and Hessian. */
  private interface Fused extends ToDoubleBiFunction<double[], double[]> {}

  ScalarCheck(
      Kernel kernel,
      JointSpace space,
      TaskJacobian task,
      List<ConditionSet> conditions,
      Tally tally) {
    this.kernel = kernel;
    this.space = space;
    this.task = task;
    this.conditions = conditions;
    this.tally = tally;
    typicalManipulability = space.typical(task::manipulability);
  }

  void run(double[] q) {
    double weight = space.random().nextDouble(1, 200);
    manipulability(q, weight);
    potential(q, weight);
  }

  private void manipulability(double[] q, double weight) {
    Estimate square =
        Differences.estimate(
            space, at -> Math.pow(task.manipulability(at), 2), q, task.rounding(q));
    compare(
        "m^2",
        "",
        square,
        q,
        kernel.squaredManipulability(q),
        (gradient, hessian) -> kernel.squaredManipulability(q, gradient, hessian));
    sparsity("inManipulabilityHessian", square, kernel::inManipulabilityHessian, q);

    Estimate m = square.through(SQUARE_ROOT);
    Fused fused = (gradient, hessian) -> kernel.manipulability(q, gradient, hessian);
    compare("m", "", m, q, kernel.manipulability(q), fused);
    zeroAtSingularity(q, fused);

    double epsilon = typicalManipulability * Math.pow(10, space.random().nextDouble(-5, 0));
    Curve reciprocal =
        new Curve(
            x -> weight / (x + epsilon),
            x -> -weight / Math.pow(x + epsilon, 2),
            x -> 2 * weight / Math.pow(x + epsilon, 3));
    compare(
        "manipulability cost",
        "",
        m.through(reciprocal),
        q,
        kernel.manipulabilityCost(q, weight, epsilon),
        (gradient, hessian) -> kernel.manipulabilityCost(q, weight, epsilon, gradient, hessian));
  }

  private void potential(double[] q, double weight) {
    double eta1 = space.random().nextDouble(0, 8);
    // From walls so soft that every condition counts, to steeper ones than the default.
    double eta2 = Math.pow(10, space.random().nextDouble(-1, 3));
    Curve wall =
        new Curve(
            psi -> weight * Math.exp(eta1 - eta2 * psi),
            psi -> -eta2 * weight * Math.exp(eta1 - eta2 * psi),
            psi -> eta2 * eta2 * weight * Math.exp(eta1 - eta2 * psi));
    double negligible = NEGLIGIBLE_POTENTIAL * weight * Math.exp(eta1);
    double steepness = 100 * (1 + eta2) * Math.max(1, space.length() * space.length());
    Estimate potential = Estimate.zero(q.length, negligible, negligible * steepness);
    for (ConditionSet condition : conditions) {
      Estimate psi = Differences.estimate(space, condition::sumOfSquares, q, condition.rounding(q));
      compare(
          "psi",
          condition.name(),
          psi,
          q,
          kernel.psi(condition.index(), q),
          (gradient, hessian) -> kernel.psi(condition.index(), q, gradient, hessian));
      potential = potential.plus(psi.through(wall));
    }
    compare(
        "potential",
        "",
        potential,
        q,
        kernel.potential(q, weight, eta1, eta2),
        (gradient, hessian) -> kernel.potential(q, weight, eta1, eta2, gradient, hessian));
    sparsity("inPotentialHessian", potential, kernel::inPotentialHessian, q);
  }

  private void compare(
      String quantity, String detail, Estimate expected, double[] q, double value, Fused fused) {
    int joints = q.length;
    double[] gradient = Tally.unwritten(joints);
    double[] hessian = Tally.unwritten(joints * joints);
    double fusedValue = fused.applyAsDouble(gradient, hessian);
    space.toUnits(gradient, hessian);
    note(quantity, detail, expected.value(), q, value);
    note(quantity, detail, expected.value(), q, fusedValue);
    note(quantity + " gradient", detail, expected.gradient(), q, gradient);
    note(quantity + " Hessian", detail, expected.hessian(), q, hessian);
  }

  private void note(
      String quantity, String detail, Uncertain expected, double[] q, double... actual) {
    tally.compare(quantity, expected.distance(actual), expected.error(), detail, q);
  }

  private void sparsity(
      String method, Estimate expected, BiPredicate<Integer, Integer> present, double[] q) {
    Uncertain hessian = expected.hessian();
    for (int index = 0; index < q.length * q.length; index++) {
      int row = index / q.length;
      int column = index % q.length;
      if (!present.test(row, column) && Double.isFinite(hessian.error())) {
        String entry = method + "(" + row + ", " + column + ")";
        tally.compare("sparsity", Math.abs(hessian.entry(index)), hessian.error(), entry, q);
      }
    }
  }

  private void zeroAtSingularity(double[] q, Fused manipulability) {
    double[] gradient = Tally.unwritten(q.length);
    double[] hessian = Tally.unwritten(q.length * q.length);
    if (manipulability.applyAsDouble(gradient, hessian) == 0) {
      boolean zero =
          Arrays.stream(gradient).allMatch(entry -> entry == 0)
              && Arrays.stream(hessian).allMatch(entry -> entry == 0);
      tally.require("calls", zero, "m is 0 but its derivatives are not", q);
    }
  }
}

package dev.kinegen.runtime.internal.solver;

import dev.kinegen.runtime.KnotCost;
import java.util.Arrays;
import java.util.stream.IntStream;

/** A user's cost at each knot. */
final class UserTerm implements CostTerm {
  private final KnotCost cost;
  private final int knots;
  private final JointSet all;
  private final JointSet curved;
  private final double[] position;
  private final double[] gradient;
  private final double[] hessian;

  UserTerm(Problem problem, KnotCost cost) {
    this.cost = cost;
    int joints = problem.joints();
    knots = problem.knots();
    all = new JointSet(problem.limits(), j -> true);
    curved =
        new JointSet(
            problem.limits(),
            a ->
                IntStream.range(0, joints)
                    .anyMatch(b -> cost.inHessian(a, b) || cost.inHessian(b, a)));
    position = new double[joints];
    gradient = new double[joints];
    hessian = new double[joints * joints];
  }

  @Override
  public double value(Motion trial) {
    double sum = 0;
    for (int k = 1; k < knots - 1; k++) {
      trial.knot(k, position);
      sum += cost.value(position);
    }
    return sum;
  }

  @Override
  public void linearise(Motion motion, NewtonSystem system) {
    for (int k = 1; k < knots - 1; k++) {
      motion.knot(k, position);
      Arrays.fill(gradient, 0);
      Arrays.fill(hessian, 0);
      cost.value(position, gradient, hessian);
      Site site = system.matrix.site(k, 0, curved);
      site.add(curved, gradient, hessian, 0, 0, 1);
      system.addGradient(site, all.members, gradient, 1);
    }
  }
}

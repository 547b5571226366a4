package dev.kinegen.runtime.internal.ipopt;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.kinegen.runtime.Kernel;
import dev.kinegen.runtime.KnotCost;
import dev.kinegen.runtime.PlannerSettings;
import dev.kinegen.runtime.SingularityCost;
import dev.kinegen.runtime.internal.solver.Motion;
import dev.kinegen.runtime.internal.solver.Problem;
import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TranscriptionTest {
  private static final int KNOTS = 6;
  private static final PlannerSettings NO_COST =
      PlannerSettings.defaults().withCost(SingularityCost.NONE);

  /** sin(q1) q2^2. */
  private static final KnotCost COUPLED =
      new KnotCost() {
        @Override
        public double value(double[] q) {
          return Math.sin(q[0]) * q[1] * q[1];
        }

        @Override
        public double value(double[] q, double[] gradient, double[] hessian) {
          gradient[0] = Math.cos(q[0]) * q[1] * q[1];
          gradient[1] = 2 * Math.sin(q[0]) * q[1];
          hessian[0] = -value(q);
          hessian[1] = 2 * Math.cos(q[0]) * q[1];
          hessian[2] = hessian[1];
          hessian[3] = 2 * Math.sin(q[0]);
          return value(q);
        }
      };

  private final SplittableRandom random = new SplittableRandom(1);

  @Test
  void sevenJointsHaveThePapersVariables() {
    Transcription program = new Transcription(new Problem(arm(7), NO_COST));

    assertEquals(631, program.lower().length);
    assertEquals(
        14 * 29, program.constraints().stream().filter(row -> row.lower() == row.upper()).count());
  }

  @Test
  void everySplineKeepsTheDynamicsAndComesBackUnchanged() {
    Problem problem = movingEnds();
    Motion motion = problem.newMotion();
    Arrays.setAll(motion.points(), at -> random.nextDouble(-1, 1));
    problem.pinEnds(motion, 0.3);
    Transcription program = new Transcription(problem);

    double[] x = program.variables(motion);
    Motion back = problem.newMotion();
    program.toMotion(x, back);

    for (Constraint row : program.constraints()) {
      assertTrue(row.lower() < row.upper() || Math.abs(row.value(x)) < 1e-14);
    }
    assertArrayEquals(motion.points(), back.points(), 1e-14);
    assertEquals(0.3, back.step(), 1e-15);
  }

  /** The two final times lie on either side of the step at which braking begins to count. */
  @ParameterizedTest
  @ValueSource(doubles = {0.7, 9})
  void derivativesMatchDifferences(double finalTime) {
    Transcription program = new Transcription(movingEnds());
    double[] x = random.doubles(program.lower().length, -1, 1).toArray();
    x[Layout.FINAL_TIME] = finalTime;
    double[] multipliers = random.doubles(program.constraints().size(), -1, 1).toArray();
    Triplets jacobian = new Triplets();
    program.jacobian(x, jacobian);
    Triplets hessian = new Triplets();
    program.hessian(x, 0.7, multipliers, hessian);

    for (int variable = 0; variable < x.length; variable++) {
      double slope = difference(at -> new double[] {program.objective(at)}, x, variable)[0];
      assertEquals(slope, program.gradient(x)[variable], 1e-7);
      assertArrayEquals(
          difference(program::constraintValues, x, variable),
          column(jacobian, variable, multipliers.length),
          1e-7);
      double[] lowerTriangle =
          difference(at -> lagrangianGradient(program, at, 0.7, multipliers), x, variable);
      Arrays.fill(lowerTriangle, 0, variable, 0);
      assertArrayEquals(lowerTriangle, column(hessian, variable, x.length), 1e-7);
    }
  }

  private static Problem movingEnds() {
    PlannerSettings settings =
        NO_COST.withKnots(KNOTS).withTimeWeight(2).withEffortWeight(0.3).withKnotCost(COUPLED);
    Problem problem = new Problem(arm(2), settings);
    problem.setStart(new double[] {1.8, -1.7}, new double[] {0.6, -0.5});
    problem.setGoal(new double[] {-1.9, 0.3}, new double[] {0.4, 0});
    return problem;
  }

  private static double[] lagrangianGradient(
      Transcription program, double[] x, double factor, double[] multipliers) {
    double[] gradient = Arrays.stream(program.gradient(x)).map(entry -> factor * entry).toArray();
    Triplets jacobian = new Triplets();
    program.jacobian(x, jacobian);
    for (int at = 0; at < jacobian.size; at++) {
      gradient[jacobian.columns[at]] += multipliers[jacobian.rows[at]] * jacobian.values[at];
    }
    return gradient;
  }

  private static double[] difference(
      Function<double[], double[]> function, double[] x, int variable) {
    double[] moved = x.clone();
    moved[variable] = x[variable] + 1e-5;
    double[] slope = function.apply(moved);
    moved[variable] = x[variable] - 1e-5;
    double[] behind = function.apply(moved);
    Arrays.setAll(slope, index -> (slope[index] - behind[index]) / 2e-5);
    return slope;
  }

  private static double[] column(Triplets matrix, int index, int height) {
    double[] column = new double[height];
    for (int at = 0; at < matrix.size; at++) {
      column[matrix.rows[at]] += matrix.columns[at] == index ? matrix.values[at] : 0;
    }
    return column;
  }

  private static Kernel arm(int joints) {
    return (Kernel)
        Proxy.newProxyInstance(
            Kernel.class.getClassLoader(),
            new Class<?>[] {Kernel.class},
            (proxy, method, arguments) ->
                switch (method.getName()) {
                  case "joints" -> joints;
                  case "minPosition" -> -2.0;
                  case "maxPosition", "maxVelocity", "maxAcceleration" -> 2.0;
                  default -> throw new UnsupportedOperationException(method.getName());
                });
  }
}

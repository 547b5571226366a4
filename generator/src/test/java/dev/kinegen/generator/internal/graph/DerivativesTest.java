package dev.kinegen.generator.internal.graph;

import static dev.kinegen.generator.internal.graph.RandomGraphs.JOINTS;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DerivativesTest {
  private static final double STEP = 1e-6;

  @ParameterizedTest
  @ValueSource(ints = {1, 2, JOINTS})
  void everyStrategyAgreesWithDifferences(int forwardJoints) {
    Random random = new Random(2);
    for (int trial = 0; trial < 50; trial++) {
      Graph graph = new Graph();
      Derivatives derivatives = new Derivatives(graph, JOINTS);
      WeightedHessian weighted = new WeightedHessian(graph, derivatives, forwardJoints);
      List<Node> terms = new ArrayList<>();
      for (Node root : RandomGraphs.roots(graph, random)) {
        Node weight = graph.constant(random.nextDouble(-1, 1));
        weighted.include(weight, root);
        terms.add(graph.multiply(weight, root));
      }
      Symmetric hessian = new Symmetric(graph, JOINTS);
      weighted.moveTo(hessian);
      Node sum = graph.sum(terms);
      List<Node> gradient = derivatives.gradient(sum);
      double[] q = RandomGraphs.configuration(random);
      assertArrayEquals(differences(List.of(sum), q), RandomGraphs.values(gradient, q), 1e-6);
      assertArrayEquals(differences(gradient, q), RandomGraphs.values(hessian.entries(), q), 1e-6);
    }
  }

  private static double[] differences(List<Node> nodes, double[] q) {
    double[] slopes = new double[JOINTS * nodes.size()];
    for (int joint = 0; joint < JOINTS; joint++) {
      double[] moved = Arrays.copyOf(q, JOINTS);
      moved[joint] = q[joint] + STEP;
      double[] ahead = RandomGraphs.values(nodes, moved);
      moved[joint] = q[joint] - STEP;
      double[] behind = RandomGraphs.values(nodes, moved);
      for (int index = 0; index < nodes.size(); index++) {
        slopes[joint * nodes.size() + index] = (ahead[index] - behind[index]) / (2 * STEP);
      }
    }
    return slopes;
  }
}

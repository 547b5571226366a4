package dev.kinegen.generator.internal.emit;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import dev.kinegen.generator.internal.emit.ConditionMethods.Written;
import dev.kinegen.generator.internal.graph.Graph;
import dev.kinegen.generator.internal.graph.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import javax.lang.model.element.Modifier;

/**
 * Writes the methods for the potential. They find all exponents first, and leave out the terms that
 * are lost in the rounding of the largest. Short conditions share one pass; long ones get a loop.
 */
record PotentialMethods(Members members, Graph graph, List<Written> conditions) {
  private static final String JAVADOC =
      "Returns weight times the sum over the conditions of exp(eta1 - eta2 psi)";

  /** The bytecode for one term, besides its exponent and the sines and cosines that it passes. */
  private static final int TERM_BYTES = 150;

  /** The operations of a term, with the exponential as one. */
  private static final int TERM_OPERATIONS = 4;

  void add() {
    MethodSpec.Builder value =
        members.exposed("potential", JAVADOC + ".", "q[]", "weight", "eta1", "eta2");
    MethodSpec.Builder fused =
        members.exposed(
            "potential",
            JAVADOC + ",\nand writes its gradient and Hessian.",
            "q[]",
            "weight",
            "eta1",
            "eta2",
            "gradient[]",
            "hessian[]");
    boolean onePass =
        conditions.stream().allMatch(condition -> condition.adding().isPresent())
            && Members.fits(exponents(true), TERM_BYTES * conditions.size());
    if (!onePass) {
      members.add(Members.scratch("exponents", conditions.size(), "One for each condition."));
    }
    Cost valueCost = onePass ? onePass(value, false) : loop(value, false);
    Cost fusedCost = onePass ? onePass(fused, true) : loop(fused, true);
    members.add(value.returns(double.class), "potential, at most", valueCost);
    members.add(fused.returns(double.class), "potential with derivatives, at most", fusedCost);
    members.add(
        Members.helper("cutoff", "largest")
            .addModifiers(Modifier.STATIC)
            .returns(double.class)
            .addJavadoc(
                "A term with a lower exponent is under 1e-18 of the largest, or near underflow.\n")
            .addStatement("return $T.max(largest - 42, -690)", Math.class));
  }

  /**
   * The results are the exponents, and then each condition's sines and cosines if they are used.
   */
  private Routine exponents(boolean derivatives) {
    List<Node> results = new ArrayList<>();
    for (Written condition : conditions) {
      Node fall = graph.multiply(graph.input("eta2"), condition.psi().jet().value());
      results.add(graph.subtract(graph.input("eta1"), fall));
    }
    if (derivatives) {
      conditions.forEach(
          condition -> results.addAll(condition.adding().orElseThrow().jointLeaves()));
    }
    return Routine.fromQ(graph, List.of(), results);
  }

  private Cost onePass(MethodSpec.Builder method, boolean derivatives) {
    Routine routine = exponents(derivatives);
    List<CodeBlock> results = members.write(method, "exponents", routine);
    for (int index = 0; index < conditions.size(); index++) {
      method.addStatement("double exponent$L = $L", index, results.get(index));
    }
    if (!conditions.isEmpty()) {
      method.addStatement("double cutoff = cutoff($L)", largest(0, conditions.size()));
    }
    start(method, derivatives);
    Cost cost = routine.cost().plus(TERM_OPERATIONS * conditions.size());
    int next = conditions.size();
    for (int index = 0; index < conditions.size(); index++) {
      startTerm(method, "exponent" + index);
      if (derivatives) {
        Routine adding = conditions.get(index).adding().orElseThrow();
        int end = next + adding.jointLeaves().size();
        List<CodeBlock> arguments = new ArrayList<>(results.subList(next, end));
        addDerivatives(method, "addPsi" + index, arguments);
        cost = cost.plus(adding.cost());
        next = end;
      }
      method.endControlFlow();
    }
    method.addStatement("return sum");
    return cost;
  }

  private Cost loop(MethodSpec.Builder method, boolean derivatives) {
    String each = "for (int condition = 0; condition < CONDITIONS; condition++)";
    method
        .addStatement("double largest = $T.NEGATIVE_INFINITY", Double.class)
        .beginControlFlow(each)
        .addStatement("exponents[condition] = eta1 - eta2 * psi(condition, q)")
        .addStatement("largest = $T.max(largest, exponents[condition])", Math.class)
        .endControlFlow()
        .addStatement("double cutoff = cutoff(largest)");
    start(method, derivatives);
    startTerm(method.beginControlFlow(each), "exponents[condition]");
    if (derivatives) {
      addDerivatives(method, "addPsi", List.of(CodeBlock.of("condition, q")));
    }
    method.endControlFlow().endControlFlow().addStatement("return sum");
    return total(Written::valueCost)
        .plus(derivatives ? total(Written::fusedCost) : Cost.NONE)
        .plus((TERM_OPERATIONS + 2) * conditions.size());
  }

  private static void start(MethodSpec.Builder method, boolean derivatives) {
    if (derivatives) {
      method.addStatement("clear(gradient, hessian)");
    }
    method.addStatement("double sum = 0");
  }

  /** The test is negated so that NaN is not left out. */
  private static void startTerm(MethodSpec.Builder method, String exponent) {
    method
        .beginControlFlow("if (!($L < cutoff))", exponent)
        .addStatement("double term = weight * $T.exp($L)", Math.class, exponent)
        .addStatement("sum += term");
  }

  private static void addDerivatives(
      MethodSpec.Builder method, String name, List<CodeBlock> first) {
    List<CodeBlock> arguments = new ArrayList<>(first);
    arguments.add(CodeBlock.of("-eta2 * term, eta2 * eta2 * term, gradient, hessian"));
    method.addStatement("$L($L)", name, CodeBlock.join(arguments, ",$W"));
  }

  private static CodeBlock largest(int from, int to) {
    if (to - from == 1) {
      return CodeBlock.of("exponent$L", from);
    }
    int middle = (from + to) / 2;
    return CodeBlock.of("$T.max($L,$W$L)", Math.class, largest(from, middle), largest(middle, to));
  }

  private Cost total(Function<Written, Cost> cost) {
    return conditions.stream().map(cost).reduce(Cost.NONE, Cost::plus);
  }
}

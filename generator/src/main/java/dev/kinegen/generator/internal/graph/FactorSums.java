package dev.kinegen.generator.internal.graph;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The pass that turns a x + b + a y into a (x + y) + b, where nothing else needs a x or a y. */
public final class FactorSums {
  private final Graph graph;
  private final Map<Node, Integer> uses;
  private final Map<Node, Node> rebuilt = new HashMap<>();

  /** A term of a sum, as one or two rebuilt factors. */
  private record Term(boolean negated, List<Node> factors) {}

  private FactorSums(Graph graph, List<Node> roots) {
    this.graph = graph;
    uses = Nodes.uses(roots);
  }

  /** Repeats while it saves operations. */
  public static List<Node> apply(Graph graph, List<Node> roots) {
    List<Node> factored = new FactorSums(graph, roots).run(roots);
    return Nodes.operations(factored) < Nodes.operations(roots) ? apply(graph, factored) : roots;
  }

  private List<Node> run(List<Node> roots) {
    List<Node> order = Nodes.inOrder(roots);
    Set<Node> partialSums = new HashSet<>();
    for (Node node : order) {
      if (isSum(node)) {
        node.operands().stream().filter(this::isUsedOnce).forEach(partialSums::add);
      }
    }
    for (Node node : order) {
      List<Term> terms = isSum(node) && !partialSums.contains(node) ? terms(node) : List.of();
      rebuilt.put(
          node,
          commonFactor(terms).isPresent()
              ? factored(terms)
              : graph.rebuild(node, Nodes.lookUp(node.operands(), rebuilt)));
    }
    return Nodes.lookUp(roots, rebuilt);
  }

  private List<Term> terms(Node sum) {
    List<Term> terms = new ArrayList<>();
    Deque<Node> open = new ArrayDeque<>(List.of(sum));
    while (!open.isEmpty()) {
      Node signed = open.pop();
      Node node = signed.unsigned();
      if (node.equals(sum) || (isSum(node) && isUsedOnce(node))) {
        open.push(graph.signed(node.right(), signed.isNegated() != (node.op() == Op.SUBTRACT)));
        open.push(graph.signed(node.left(), signed.isNegated()));
      } else {
        boolean splits = node.op() == Op.MULTIPLY && isUsedOnce(node);
        terms.add(term(signed.isNegated(), splits ? node.operands() : List.of(node)));
      }
    }
    return terms;
  }

  private Term term(boolean negated, List<Node> factors) {
    List<Node> current = Nodes.lookUp(factors, rebuilt);
    boolean flips = current.stream().filter(Node::isNegated).count() == 1;
    return new Term(negated != flips, current.stream().map(Node::unsigned).toList());
  }

  private Node factored(List<Term> terms) {
    List<Term> rest = new ArrayList<>(terms);
    List<Node> parts = new ArrayList<>();
    for (Optional<Node> next = commonFactor(rest); next.isPresent(); next = commonFactor(rest)) {
      Node factor = next.get();
      List<Node> cofactors = new ArrayList<>();
      for (Term term : List.copyOf(rest)) {
        if (term.factors().size() == 2 && term.factors().contains(factor)) {
          Node other = term.factors().get(1 - term.factors().indexOf(factor));
          cofactors.add(graph.signed(other, term.negated()));
          rest.remove(term);
        }
      }
      parts.add(graph.multiply(factor, graph.sum(cofactors)));
    }
    for (Term term : rest) {
      Node product = term.factors().stream().reduce(graph.one(), graph::multiply);
      parts.add(graph.signed(product, term.negated()));
    }
    return graph.sum(parts);
  }

  private static Optional<Node> commonFactor(List<Term> terms) {
    Map<Node, Integer> counts = new LinkedHashMap<>();
    for (Term term : terms) {
      if (term.factors().size() == 2) {
        term.factors().stream().distinct().forEach(factor -> counts.merge(factor, 1, Integer::sum));
      }
    }
    return counts.entrySet().stream()
        .filter(entry -> entry.getValue() > 1)
        .reduce((best, other) -> other.getValue() > best.getValue() ? other : best)
        .map(Map.Entry::getKey);
  }

  private boolean isUsedOnce(Node node) {
    return uses.getOrDefault(node, 0) == 1;
  }

  private static boolean isSum(Node node) {
    return node.op() == Op.ADD || node.op() == Op.SUBTRACT;
  }
}

package dev.kinegen.generator.internal.emit;

import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import dev.kinegen.generator.internal.graph.Graph;
import dev.kinegen.generator.internal.graph.Node;
import dev.kinegen.generator.internal.lower.Jet;
import dev.kinegen.generator.internal.lower.Manipulability;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.Modifier;

/**
 * Writes the methods for m, m^2 and the cost made from m. Each is whole in itself, unless that
 * would take several methods: then they share one computation, which leaves its parts in fields.
 */
final class ManipulabilityMethods {
  private static final String DERIVATIVES = " and writes its gradient and Hessian";

  private final Members members;
  private final Graph graph;
  private final Routine square;
  private final Map<Node, Node> fields = new LinkedHashMap<>();
  private final Manipulability m;
  private Cost sharedCost = Cost.NONE;

  ManipulabilityMethods(Members members, Manipulability whole) {
    this.members = members;
    graph = whole.graph();
    square = Routine.fromQ(graph, List.of(), List.of(whole.square()));
    boolean isShort = Members.fits(routine(cost(whole)), 0);
    m = isShort ? whole : whole.withParts(this::field);
  }

  /** m for a method that has called {@link #prepare}. */
  Manipulability prepared() {
    return m;
  }

  /** Starts a method that uses the derivatives of m, and returns what that costs. */
  Cost prepare(MethodSpec.Builder method) {
    if (!fields.isEmpty()) {
      method.addStatement("differentiate(q)");
    }
    return sharedCost;
  }

  Cost valueCost() {
    return square.cost().plus(1);
  }

  void add() {
    if (!fields.isEmpty()) {
      addShared();
    }
    members.add(
        members
            .exposed("manipulability", "Returns m.", "q[]")
            .returns(double.class)
            .addStatement("return $T.sqrt(squaredManipulability(q))", Math.class),
        "manipulability",
        valueCost());
    String zeros = ", which are zeros where m is 0.";
    addFused("manipulability", "Returns m" + DERIVATIVES + zeros, m.plain(), "q[]");
    members.add(
        members.returning(
            members.exposed("squaredManipulability", "Returns m^2.", "q[]"), "square", square),
        "squaredManipulability",
        square.cost());
    addFused("squaredManipulability", "Returns m^2" + DERIVATIVES + ".", m.squared(), "q[]");
    String cost = "Returns weight / (m + epsilon)";
    members.add(
        members
            .exposed("manipulabilityCost", cost + ".", "q[]", "weight", "epsilon")
            .returns(double.class)
            .addStatement("return weight / (manipulability(q) + epsilon)"),
        "manipulabilityCost",
        valueCost().plus(2));
    addFused("manipulabilityCost", cost + DERIVATIVES + zeros, cost(m), "q[]", "weight", "epsilon");
  }

  private void addFused(String name, String javadoc, Jet jet, String... inputs) {
    MethodSpec.Builder method =
        members
            .exposed(name, javadoc, inputs)
            .addParameter(double[].class, "gradient")
            .addParameter(double[].class, "hessian");
    Routine routine = routine(jet);
    Cost cost = prepare(method).plus(routine.cost());
    members.add(members.returning(method, name, routine), name + " with derivatives", cost);
  }

  private void addShared() {
    List<Store> stores =
        fields.entrySet().stream()
            .map(field -> new Store(field.getValue().name() + " = ", field.getKey()))
            .toList();
    for (Node field : fields.values()) {
      members.add(FieldSpec.builder(double.class, field.name(), Modifier.PRIVATE).build());
    }
    Routine routine = Routine.fromQ(graph, stores, List.of());
    sharedCost = routine.cost();
    MethodSpec.Builder method =
        Members.helper("differentiate", "q[]")
            .addJavadoc("Leaves what m's derivatives are made of in the fields.\n");
    members.add(members.returning(method, "differentiate", routine));
  }

  private Node field(Node part) {
    return part.isConstant()
        ? part
        : fields.computeIfAbsent(part, key -> graph.input("shared" + fields.size()));
  }

  private Jet cost(Manipulability of) {
    return of.cost(graph.input("weight"), graph.input("epsilon"));
  }

  private Routine routine(Jet jet) {
    return Routine.fromQ(graph, Store.derivatives(jet), List.of(jet.value()));
  }
}

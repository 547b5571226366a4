package dev.kinegen.generator.internal.emit;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.kinegen.generator.internal.graph.Node;
import dev.kinegen.generator.internal.graph.Op;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;

/** Collects the members of a kernel's class, and writes routines into methods. */
final class Members {
  /** HotSpot neither compiles a method of 8,000 bytes, nor inlines into one beyond that size. */
  private static final int METHOD_BYTES = 7_600;

  private static final List<String> ARRAYS =
      List.of("values", "pose", "jacobian", "gradient", "hessian");

  private final boolean standalone;
  private final List<FieldSpec> fields = new ArrayList<>();
  private final List<MethodSpec> methods = new ArrayList<>();
  private final List<MethodSpec> parts = new ArrayList<>();
  private final Map<String, Cost> costs = new LinkedHashMap<>();
  private int workSlots;
  private boolean takesSines;

  Members(boolean standalone) {
    this.standalone = standalone;
  }

  /** Starts a method of the interface, given its parameters as for {@link #helper}. */
  MethodSpec.Builder exposed(String name, String javadoc, String... parameters) {
    MethodSpec.Builder method =
        declare(name, parameters).addModifiers(Modifier.PUBLIC).addJavadoc("$L\n", javadoc);
    return standalone ? method : method.addAnnotation(Override.class);
  }

  /** Starts a private method. A parameter is a double, unless written as "q[]" or "#joint". */
  static MethodSpec.Builder helper(String name, String... parameters) {
    return declare(name, parameters).addModifiers(Modifier.PRIVATE);
  }

  private static MethodSpec.Builder declare(String name, String... parameters) {
    MethodSpec.Builder method = MethodSpec.methodBuilder(name);
    for (String parameter : parameters) {
      Class<?> scalar = parameter.startsWith("#") ? int.class : double.class;
      method.addParameter(
          parameter.endsWith("[]") ? double[].class : scalar, parameter.replaceAll("\\W", ""));
    }
    return method;
  }

  void add(MethodSpec.Builder method) {
    methods.add(method.build());
  }

  /** Adds a method, with a line in the table of operation counts. */
  void add(MethodSpec.Builder method, String title, Cost cost) {
    costs.put(title, cost);
    add(method);
  }

  void add(FieldSpec field) {
    fields.add(field);
  }

  Map<String, Cost> costs() {
    return costs;
  }

  /** Whether a routine fits into one method, beside other code of the given size. */
  static boolean fits(Routine routine, int otherBytes) {
    return fits(routine, new Listing(routine.stores(), routine.results()), otherBytes);
  }

  private static boolean fits(Routine routine, Listing listing, int otherBytes) {
    int bytes =
        Stream.concat(
                listing.lines().stream().map(Listing.Line::text),
                routine.results().stream().map(listing::expression))
            .mapToInt(Text::bytes)
            .sum();
    return bytes + routine.cost().angles() * SineTable.BYTES_PER_ANGLE + otherBytes <= METHOD_BYTES;
  }

  /** Writes a routine, and a return statement if it has a result. */
  MethodSpec.Builder returning(MethodSpec.Builder method, String stem, Routine routine) {
    write(method, stem, routine)
        .forEach(result -> method.returns(double.class).addStatement("return $L", result));
    return method;
  }

  /** Writes a routine and returns its results. If it needs parts, the stem names them. */
  List<CodeBlock> write(MethodSpec.Builder method, String stem, Routine routine) {
    if (routine.readsQ()) {
      readJoints(method, routine.jointLeaves());
    }
    Listing listing = new Listing(routine.stores(), routine.results());
    List<Text> results = routine.results().stream().map(listing::expression).toList();
    if (fits(routine, listing, 0)) {
      listing.lines().forEach(line -> method.addStatement(line.text().code()));
    } else {
      callParts(method, stem, new Parts(listing, results));
    }
    return results.stream().map(Text::code).toList();
  }

  private void readJoints(MethodSpec.Builder method, List<Node> leaves) {
    int previous = -1;
    for (Node leaf : leaves) {
      if (leaf.op() == Op.POSITION) {
        method.addStatement("double $L = q[$L]", Listing.leafName(leaf), leaf.joint());
        continue;
      }
      if (leaf.joint() != previous) {
        method.addCode(SineTable.split(leaf.wave()));
      }
      method.addStatement("double $L = $L", Listing.leafName(leaf), SineTable.value(leaf.wave()));
      previous = leaf.joint();
      takesSines = true;
    }
  }

  private void callParts(MethodSpec.Builder method, String stem, Parts cut) {
    workSlots = Math.max(workSlots, Math.max(1, cut.slotCount()));
    cut.opening().forEach(text -> method.addStatement(text.code()));
    int number = 0;
    for (List<Text> body : cut.bodies()) {
      String name = stem + "Part" + ++number;
      List<String> arrays = new ArrayList<>(List.of("work"));
      ARRAYS.stream()
          .filter(array -> body.stream().anyMatch(text -> text.format().startsWith(array + "[")))
          .forEach(arrays::add);
      MethodSpec.Builder part =
          helper(name, arrays.stream().map(array -> array + "[]").toArray(String[]::new));
      body.forEach(text -> part.addStatement(text.code()));
      parts.add(part.build());
      method.addStatement("$L($L)", name, String.join(", ", arrays));
    }
    cut.closing().forEach(text -> method.addStatement(text.code()));
  }

  /** Starts a private static method that returns a double. */
  static MethodSpec.Builder function(String name, String javadoc, String... parameters) {
    return helper(name, parameters)
        .addModifiers(Modifier.STATIC)
        .addJavadoc("$L\n", javadoc)
        .returns(double.class);
  }

  static FieldSpec.Builder constant(Class<?> type, String name, String javadoc) {
    return FieldSpec.builder(type, name, Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
        .addJavadoc("$L\n", javadoc);
  }

  static FieldSpec scratch(String name, int size, String javadoc) {
    return FieldSpec.builder(double[].class, name, Modifier.PRIVATE, Modifier.FINAL)
        .addJavadoc("$L\n", javadoc)
        .initializer("new double[$L]", size)
        .build();
  }

  /** Adds everything to a class, with the public methods first. */
  void moveTo(TypeSpec.Builder type) {
    type.addFields(fields);
    type.addField(
        constant(double.class, "ROUNDER", "Adding this leaves the nearest integer in the low bits.")
            .initializer("0x1.8p52")
            .build());
    if (workSlots > 0) {
      type.addField(
          scratch("work", workSlots, "Carries values between the parts of a long method."));
    }
    methods.stream().filter(Members::isPublic).forEach(type::addMethod);
    methods.stream().filter(method -> !isPublic(method)).forEach(type::addMethod);
    if (takesSines) {
      SineTable.addTo(type);
    }
    ExpTable.addTo(type);
    type.addMethods(parts);
  }

  private static boolean isPublic(MethodSpec method) {
    return method.modifiers().contains(Modifier.PUBLIC);
  }
}

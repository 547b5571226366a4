package dev.kinegen.generator.internal.model;

import dev.kinegen.generator.internal.expr.Evaluator;
import dev.kinegen.generator.internal.expr.Expr;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A serial arm. Joints are numbered in the order of their rows.
 *
 * @param source what messages call the description, usually its path; never part of a kernel
 * @param parameters named constants in the file's order; their values hold no names
 * @param task the rows that count, distinct and in the Jacobian's order
 */
public record Robot(
    String source,
    String name,
    String description,
    Convention convention,
    Map<String, Expr> parameters,
    List<TaskRow> task,
    List<Link> links) {
  public static final int MAX_JOINTS = 12;

  public Robot {
    parameters = Collections.unmodifiableMap(new LinkedHashMap<>(parameters));
    task = task.stream().distinct().sorted().toList();
    links = List.copyOf(links);
  }

  public List<Joint> joints() {
    return links.stream().flatMap(link -> link.joint().stream()).toList();
  }

  /** The value of a cell, limit or parameter. */
  public double value(Expr constant) {
    return new Evaluator(parameters).value(constant);
  }

  public Limits limits(int index) {
    Joint joint = joints().get(index);
    return new Limits(
        joint.min().map(this::value).orElse(Double.NEGATIVE_INFINITY),
        joint.max().map(this::value).orElse(Double.POSITIVE_INFINITY),
        joint.velocity().map(this::value).orElse(Double.POSITIVE_INFINITY),
        joint.acceleration().map(this::value).orElse(Double.POSITIVE_INFINITY));
  }
}

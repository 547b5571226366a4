package dev.kinegen.generator.internal.derivation;

import java.util.List;

/**
 * A set of singular configurations: those where all the equations hold.
 *
 * @param name unique within the arm
 * @param joints those that the equations depend on, ascending
 * @param surface whether it is one equation that changes sign across its zeros
 * @param example a configuration in the set, within the limits if any is; empty if none was found
 */
public record Condition(
    String name,
    List<Equation> equations,
    List<Integer> joints,
    boolean surface,
    boolean withinLimits,
    List<Double> example) {}

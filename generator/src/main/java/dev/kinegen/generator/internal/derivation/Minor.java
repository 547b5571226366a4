package dev.kinegen.generator.internal.derivation;

import java.util.List;

/**
 * A maximal minor of the task's Jacobian: a constant times factors. A power is a repeat, and
 * factors that minors share are equal values.
 */
public record Minor(double constant, List<Polynomial> factors) {}

package dev.kinegen.generator.internal.derivation;

import dev.kinegen.generator.internal.expr.Expr;

/** Names an intermediate result for the formulas after it. */
public record Definition(String name, Expr value) {}

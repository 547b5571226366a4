package dev.kinegen.cli.internal.formula;

import java.util.List;

/** The building blocks of typeset mathematics, each of type T. */
interface Notation<T> {
  T number(String digits);

  /** A letter, a Greek letter's name or a word. */
  T identifier(String name);

  T ellipsis();

  /** One of {@code + - = , /}, "neg" for a leading minus, or a delimiter that keeps its size. */
  T operator(String sign);

  T subscript(T base, T index);

  T power(T base, T exponent);

  T fraction(T above, T below);

  T squareRoot(T radicand);

  /** An upright name such as sin. */
  T function(String name);

  /** Content between delimiters, which may grow with it. */
  T fenced(String open, T content, String close);

  /** The gap between two factors. */
  T times();

  T row(List<T> parts);
}

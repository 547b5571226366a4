package dev.kinegen.generator.internal.read.cell;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** The numbers, names and signs of a cell, read from left to right. */
final class Tokens {
  private static final Pattern NUMBER =
      Pattern.compile("(?:[0-9]+\\.?[0-9]*|\\.[0-9]+)(?:[eE][-+]?[0-9]+)?");
  private static final Pattern NAME = Pattern.compile("[A-Za-z][A-Za-z0-9_]*");
  private static final Pattern TOKEN = Pattern.compile(NUMBER + "|" + NAME + "|\\S");

  private final List<String> tokens;
  private int position;

  Tokens(String plain) {
    tokens = TOKEN.matcher(plain).results().map(MatchResult::group).toList();
  }

  static boolean isNumber(String token) {
    return NUMBER.matcher(token).matches();
  }

  static boolean isName(String token) {
    return NAME.matcher(token).matches();
  }

  /** The token so many places ahead, which is empty past the end. */
  String peek(int ahead) {
    return position + ahead < tokens.size() ? tokens.get(position + ahead) : "";
  }

  String next() {
    String token = peek(0);
    position++;
    return token;
  }

  boolean skip(String token) {
    boolean isNext = peek(0).equals(token);
    position += isNext ? 1 : 0;
    return isNext;
  }

  /** Passes the token, where the empty one is the cell's end. */
  void expect(String token) {
    if (!skip(token)) {
      throw unexpected(next());
    }
  }

  static CellException unexpected(String token) {
    if (token.equals(",")) {
      return new CellException("it has a comma; write decimals with a point, and no thousands");
    }
    String cause = token.isEmpty() ? "it ends too early" : "'" + token + "' is out of place";
    return new CellException(
        cause + "; write a formula of numbers, units, parameters, pi and sqrt");
  }
}

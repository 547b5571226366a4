package dev.kinegen.generator.internal.read.table;

import dev.kinegen.generator.internal.read.cell.Dimension;
import dev.kinegen.generator.internal.read.cell.Notation;
import dev.kinegen.generator.internal.read.cell.Unit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One cell of a table's header.
 *
 * @param units those of the column's bare numbers; limits can have one for each type of joint
 * @param seconds the power of time that the units are per
 * @param isPrevious whether the subscript is i-1
 * @param fit how well the text names the role
 */
record Heading(
    String typed, Role role, List<Unit> units, int seconds, boolean isPrevious, Fit fit) {
  /** Where a heading has words that mean nothing here. */
  enum Fit {
    WHOLE,
    WORDS_BEFORE,
    /** They stand where a unit would, so the column cannot be read. */
    WORDS_AFTER
  }

  private static final int LONGEST = 100;
  private static final Pattern PREVIOUS = Pattern.compile("[ijkn] ?- ?1(?![0-9])|im1|_prev");
  private static final Pattern UNIT =
      Pattern.compile(
          "(?<![a-z])(?:in +(?=[a-z]))?([a-z]+)(?![a-z])"
              + "(?:(?:[ _/*]|per)+s(?:ec(?:ond)?)?(?![a-z])[ ^-]*+([12])?)?");
  private static final Pattern FILLER = Pattern.compile("link|joint|parameters?|values?|^dh");

  static Heading of(String typed) {
    if (typed.length() > LONGEST) {
      return new Heading(typed, Role.UNKNOWN, List.of(), 0, false, Fit.WHOLE);
    }
    String plain =
        Notation.plain(typed.replaceAll("(?<=[a-z])(?=(Deg|Rad|Mm)$)", " "))
            .toLowerCase(Locale.ROOT)
            .replace("rev/min", "rev/s")
            .replaceFirst("^q ?\\^? ?-(?! ?[a-z])", "min ")
            .replaceFirst("^q ?\\^? ?\\+", "max ");
    Matcher previous = PREVIOUS.matcher(plain);
    boolean isPrevious = previous.find();
    List<Unit> units = new ArrayList<>();
    int seconds = 0;
    StringBuilder rest = new StringBuilder();
    Matcher word = UNIT.matcher(previous.replaceAll(" "));
    while (word.find()) {
      Optional<Unit> unit = Unit.named(word.group(1));
      if (unit.isPresent() && (unit.get() != Unit.REV || typed.matches("(?is).*rpm.*"))) {
        units.add(unit.get());
        seconds = word.end() == word.end(1) ? seconds : "2".equals(word.group(2)) ? 2 : 1;
        word.appendReplacement(rest, " ");
      }
    }
    List<String> words = words(word.appendTail(rest).toString(), units.size() > 1);
    Role role = role(String.join("", words), seconds);
    Heading heading =
        new Heading(
            typed, role, units.stream().distinct().toList(), seconds, isPrevious, Fit.WHOLE);
    return role == Role.UNKNOWN ? heading.bySymbol(words) : heading;
  }

  private static List<String> words(String text, boolean hasTwoUnits) {
    return Arrays.stream(text.split("[^\\p{L}\\p{N}\\p{So}?%\"]+"))
        .filter(word -> !word.isEmpty() && !(hasTwoUnits && word.equals("or")))
        .toList();
  }

  private static Role role(String name, int seconds) {
    if (name.matches("linkoffset[ijkn]?")) {
      return Role.D;
    }
    Role role = Role.named(FILLER.matcher(name).replaceAll(""));
    boolean isRate = seconds > 0 && (role == Role.MAX || role == Role.RANGE);
    return !isRate ? role : seconds == 1 ? Role.VELOCITY : Role.ACCELERATION;
  }

  /** A heading such as "Länge a" or "a (ft)", which has one known name among other words. */
  private Heading bySymbol(List<String> words) {
    List<String> symbols = words.stream().filter(word -> isSymbol(Role.named(word))).toList();
    if (symbols.size() != 1 || words.size() > 4) {
      return this;
    }
    boolean isLast = words.get(words.size() - 1).equals(symbols.get(0));
    boolean isFirst = words.get(0).equals(symbols.get(0));
    Role named = Role.named(symbols.get(0));
    if (!(isFirst || isLast) || !(Role.GEOMETRY.contains(named) || named == Role.OFFSET)) {
      return this;
    }
    return new Heading(
        typed, named, units, seconds, isPrevious, isFirst ? Fit.WORDS_AFTER : Fit.WORDS_BEFORE);
  }

  private static boolean isSymbol(Role role) {
    return role == Role.R || role.column().isPresent();
  }

  Optional<Unit> unit(Dimension dimension) {
    return units.stream()
        .filter(unit -> unit.dimension().isAngular() == dimension.isAngular())
        .findFirst();
  }

  /** Whether a cell holds only a unit, as those in a second header row do. */
  static boolean isUnit(String cell) {
    Heading heading = of(cell);
    return heading.role == Role.INDEX && !heading.units.isEmpty();
  }
}

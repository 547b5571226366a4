package dev.kinegen.cli.internal.formula;

import dev.kinegen.cli.internal.io.PlainText;
import dev.kinegen.generator.internal.expr.Expr;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** Writes formulas and text for LaTeX with amsmath. */
public final class Latex {
  /** About as many characters of plain text as fill a line when typeset. */
  private static final int LINE_WIDTH = 96;

  /** What pdflatex can set in its default fonts: ASCII, the usual accents and a few signs. */
  private static final Pattern BUILT_IN =
      Pattern.compile(
          "\\p{ASCII}|[A-Za-z][\\u0300-\\u0303\\u0308\\u030a\\u030c\\u0327]|[ßøØæÆłŁ°µ±×–—‘’“”]");

  private static final int END_OF_LATIN_A = 0x180;

  private final Typesetter<String> typesetter;

  /** Takes the names of the arm's parameters. */
  public Latex(Set<String> parameters) {
    typesetter = new Typesetter<>(new Markup(), parameters);
  }

  /** A formula for math mode, on one line. */
  public String formula(Expr expr) {
    return typesetter.whole(expr);
  }

  /** "left = right" as rows of an align environment. */
  public String equation(Expr left, Expr right) {
    StringBuilder rows = new StringBuilder("&");
    int width = 0;
    for (Typesetter.Piece<String> piece : typesetter.equation(left, right)) {
      if (width > 0 && width + piece.width() > LINE_WIDTH) {
        rows.append(" \\\\\n&\\qquad {}");
        width = 0;
      }
      rows.append(piece.content());
      width += piece.width();
    }
    return rows.toString();
  }

  /** A user's text, which stays text. */
  public static String text(String text) {
    StringBuilder escaped = new StringBuilder();
    PlainText.oneLine(text).codePoints().forEach(c -> escaped.append(escape(c)));
    return escaped.toString();
  }

  /**
   * Lines for the preamble that give a stand-in for each character at which pdflatex would stop.
   */
  public static String declarations(String body) {
    StringBuilder lines = new StringBuilder();
    body.codePoints()
        .distinct()
        .filter(c -> !isBuiltIn(c))
        .forEach(c -> lines.append(declaration(c)));
    return lines.isEmpty() ? "" : "\\ifdefined\\DeclareUnicodeCharacter\n" + lines + "\\fi\n";
  }

  private static boolean isBuiltIn(int c) {
    String character = Character.toString(c);
    return BUILT_IN
        .matcher(
            c < END_OF_LATIN_A ? Normalizer.normalize(character, Normalizer.Form.NFD) : character)
        .matches();
  }

  private static String declaration(int c) {
    String code = String.format(Locale.ROOT, "%04X", c);
    String standIn =
        GreekLetters.name(c).map(name -> "\\ensuremath{\\" + name + "}").orElse("[U+" + code + "]");
    return "\\DeclareUnicodeCharacter{" + code + "}{" + standIn + "}\n";
  }

  private static String escape(int c) {
    return switch (c) {
      case '#', '$', '%', '&', '_', '{', '}' -> "\\" + Character.toString(c);
      case '[', ']', '*' -> "{" + Character.toString(c) + "}";
      case '\\' -> "\\textbackslash{}";
      case '^' -> "\\textasciicircum{}";
      case '~' -> "\\textasciitilde{}";
      case '<' -> "\\textless{}";
      case '>' -> "\\textgreater{}";
      case '|' -> "\\textbar{}";
      default -> Character.toString(c);
    };
  }

  private static final class Markup implements Notation<String> {
    @Override
    public String number(String digits) {
      return digits;
    }

    @Override
    public String identifier(String name) {
      if (GreekLetters.letter(name).isPresent()) {
        return "{\\" + name + "}";
      }
      return name.matches("[A-Za-z]") ? name : "\\textrm{" + text(name) + "}";
    }

    @Override
    public String ellipsis() {
      return "\\cdots ";
    }

    @Override
    public String operator(String sign) {
      return switch (sign) {
        case "neg" -> "-";
        case "+", "-", "=" -> " " + sign + " ";
        default -> sign;
      };
    }

    @Override
    public String subscript(String base, String index) {
      return base + "_{" + index + "}";
    }

    @Override
    public String power(String base, String exponent) {
      return base + "^{" + exponent + "}";
    }

    @Override
    public String fraction(String above, String below) {
      return "\\tfrac{" + above + "}{" + below + "}";
    }

    @Override
    public String squareRoot(String radicand) {
      return "\\sqrt{" + radicand + "}";
    }

    @Override
    public String function(String name) {
      return name.equals("sin") || name.equals("cos")
          ? "\\" + name
          : "\\operatorname{" + name + "}";
    }

    @Override
    public String fenced(String open, String content, String close) {
      return "\\left" + open + content + "\\right" + close;
    }

    @Override
    public String times() {
      return "\\,";
    }

    @Override
    public String row(List<String> parts) {
      return String.join("", parts);
    }
  }
}

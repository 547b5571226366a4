package dev.kinegen.cli.internal.formula;

import static j2html.TagCreator.div;
import static j2html.TagCreator.each;
import static j2html.TagCreator.tag;

import dev.kinegen.generator.internal.expr.Expr;
import j2html.tags.DomContent;
import java.util.List;
import java.util.Set;

/** Writes formulas as MathML. */
public final class MathMl {
  private final Typesetter<DomContent> typesetter;

  /** Takes the names of the arm's parameters. */
  public MathMl(Set<String> parameters) {
    typesetter = new Typesetter<>(new Markup(), parameters);
  }

  /** A formula on one line. */
  public DomContent formula(Expr expr) {
    return tag("math").with(typesetter.whole(expr));
  }

  /** "left = right". Browsers do not break a math element, so each piece is one of its own. */
  public DomContent equation(Expr left, Expr right) {
    return div(each(typesetter.equation(left, right), piece -> tag("math").with(piece.content())))
        .withClass("equation");
  }

  private static final class Markup implements Notation<DomContent> {
    @Override
    public DomContent number(String digits) {
      return tag("mn").withText(digits);
    }

    @Override
    public DomContent identifier(String name) {
      return tag("mi").withText(GreekLetters.letter(name).orElse(name));
    }

    @Override
    public DomContent ellipsis() {
      return tag("mi").withText("⋯");
    }

    @Override
    public DomContent operator(String sign) {
      return switch (sign) {
        case "neg" -> tag("mo").attr("form", "prefix").withText("−");
        case "+", "-", "=" -> tag("mo").attr("form", "infix").withText(sign.replace('-', '−'));
        case "," -> tag("mo").withText(sign);
        default -> tag("mtext").withText(sign);
      };
    }

    @Override
    public DomContent subscript(DomContent base, DomContent index) {
      return tag("msub").with(base, index);
    }

    @Override
    public DomContent power(DomContent base, DomContent exponent) {
      return tag("msup").with(base, exponent);
    }

    @Override
    public DomContent fraction(DomContent above, DomContent below) {
      return tag("mfrac").with(above, below);
    }

    @Override
    public DomContent squareRoot(DomContent radicand) {
      return tag("msqrt").with(radicand);
    }

    @Override
    public DomContent function(String name) {
      return tag("mi").withClass("function").withText(name);
    }

    @Override
    public DomContent fenced(String open, DomContent content, String close) {
      // Without a font for mathematics, browsers stretch delimiters badly.
      return row(List.of(operator(open), content, operator(close)));
    }

    @Override
    public DomContent times() {
      return tag("mspace").attr("width", "0.2em");
    }

    @Override
    public DomContent row(List<DomContent> parts) {
      return parts.size() == 1 ? parts.get(0) : tag("mrow").with(parts);
    }
  }
}

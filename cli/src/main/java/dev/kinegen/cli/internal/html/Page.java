package dev.kinegen.cli.internal.html;

import static j2html.TagCreator.body;
import static j2html.TagCreator.dd;
import static j2html.TagCreator.div;
import static j2html.TagCreator.dl;
import static j2html.TagCreator.dt;
import static j2html.TagCreator.each;
import static j2html.TagCreator.figcaption;
import static j2html.TagCreator.footer;
import static j2html.TagCreator.h1;
import static j2html.TagCreator.h2;
import static j2html.TagCreator.head;
import static j2html.TagCreator.header;
import static j2html.TagCreator.html;
import static j2html.TagCreator.main;
import static j2html.TagCreator.meta;
import static j2html.TagCreator.p;
import static j2html.TagCreator.rawHtml;
import static j2html.TagCreator.style;
import static j2html.TagCreator.td;
import static j2html.TagCreator.th;
import static j2html.TagCreator.title;
import static j2html.TagCreator.tr;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.kinegen.cli.internal.io.PlainText;
import dev.kinegen.cli.internal.io.Resources;
import j2html.TagCreator;
import j2html.tags.DomContent;
import java.util.List;

/** The frame and the common parts of the reports. */
public final class Page {
  private Page() {}

  /** A whole document about one arm. */
  public static String of(String kind, String arm, List<String> lead, List<DomContent> sections) {
    String name = PlainText.oneLine(arm);
    String css = new String(Resources.read(Page.class, "page.css"), UTF_8);
    return "<!DOCTYPE html>\n"
        + html(
                head(
                    meta().withCharset("utf-8"),
                    meta().withName("viewport").withContent("width=device-width, initial-scale=1"),
                    title(name + ": " + kind),
                    style(rawHtml(css))),
                body(
                    header(
                        p(kind).withClass("kind"),
                        h1(name),
                        each(lead, line -> p(PlainText.oneLine(line)).withClass("muted"))),
                    main().with(sections),
                    footer("Made by kinegen. Values are in metres, radians and seconds.")))
            .attr("lang", "en")
            .render()
        + "\n";
  }

  public static DomContent section(String heading, DomContent... content) {
    return TagCreator.section(h2(heading)).with(content);
  }

  public static DomContent figure(DomContent drawing, String caption) {
    return TagCreator.figure(drawing, figcaption(caption));
  }

  /** Something that the reader must not miss. */
  public static DomContent note(String text) {
    return p(text).withClass("note");
  }

  public static DomContent remark(String text) {
    return p(text).withClass("muted");
  }

  /** Headline figures, each a label and a value. */
  public static DomContent facts(List<List<String>> facts) {
    return dl(each(facts, fact -> div(dt(fact.get(0)), dd(fact.get(1))))).withClass("facts");
  }

  /** A table whose first row is its header. */
  public static DomContent table(List<List<DomContent>> rows) {
    return div(TagCreator.table(
                tr(each(rows.get(0), cell -> th(cell))),
                each(rows.subList(1, rows.size()), row -> tr(each(row, cell -> td(cell)))))
            .withClass("data"))
        .withClass("scroll");
  }

  public static DomContent textTable(List<List<String>> rows) {
    return table(
        rows.stream().map(row -> row.stream().<DomContent>map(TagCreator::text).toList()).toList());
  }
}

package org.goalpost.report;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Base64;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.goalpost.report.chart.Ink;
import org.goalpost.report.chart.Picture;
import org.goalpost.report.sheet.Sheet;
import org.goalpost.report.sheet.Sheet.Column;

/** One HTML file that needs no other, and no script. All that is put in it stays text. */
public final class HtmlPage {
  private static final int MOST_ROWS = 2000;

  private final String title;
  private final StringBuilder body = new StringBuilder();

  /** Begins a page with its main heading. */
  public HtmlPage(String title) {
    this.title = title;
    add("h1", title);
  }

  /** Begins a part of the page. */
  public void heading(String text) {
    add("h2", text);
  }

  /** A remark in grey. */
  public void aside(String text) {
    add("p class=\"aside\"", text);
  }

  /** A statement that stands out. */
  public void verdict(String text) {
    add("p class=\"verdict\"", text);
  }

  /** A doubt that stands out. */
  public void warning(String text) {
    add("p class=\"warning\"", text);
  }

  /** Sets pictures and tables beside each other, as far as there is room. */
  public void row(Runnable content) {
    within("<div class=\"row\">", content, "</div>");
  }

  /** A part that the reader can fold away. */
  public void folder(String summary, boolean open, Runnable content) {
    String opening = open ? "<details open>" : "<details>";
    within(opening + Markup.element("summary", summary), content, "</details>");
  }

  /** A table under a caption, which may be empty. Of a long one, the page says what it left out. */
  public void table(String caption, Sheet sheet) {
    captioned(
        caption,
        () -> {
          within("<div class=\"scroll\"><table>", () -> rows(sheet), "</table></div>");
          if (sheet.rows() > MOST_ROWS) {
            aside(
                String.format(
                    Locale.ROOT,
                    "These are the first %,d of %,d rows. The saved result has them all.",
                    MOST_ROWS,
                    sheet.rows()));
          }
        });
  }

  /** A picture under its title, about this many pixels wide. */
  public void picture(Picture picture, int width) {
    picture(picture, width, solution -> "");
  }

  /** The same, with a tool tip on the mark of each solution. */
  void picture(Picture picture, int width, IntFunction<String> toolTip) {
    captioned(picture.title(), () -> body.append(markup(picture, width, toolTip)));
  }

  /** The whole file. */
  public String html() {
    return """
        <!DOCTYPE html>
        <html lang="en">
        <head>
        <meta charset="utf-8">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src data:">
        %s
        <style>
        :root { color-scheme: light dark; %s }
        @media screen and (prefers-color-scheme: dark) { :root { %s } }
        %s</style>
        </head>
        <body>
        %s</body>
        </html>
        """
        .formatted(Markup.element("title", title), inks(false), inks(true), styleSheet(), body);
  }

  private static String markup(Picture picture, int width, IntFunction<String> toolTip) {
    if (picture instanceof Picture.Drawing drawing) {
      SvgSurface surface = new SvgSurface(toolTip);
      int wide = Math.max(width, drawing.leastWidth(surface));
      int high = drawing.height(wide, surface);
      drawing.draw(surface, wide, high);
      return "<div class=\"wide\">" + surface.toSvg(wide, high, picture.title()) + "</div>";
    }
    // As an image, its ids and styles cannot reach the rest of the page.
    byte[] svg = ((Picture.Svg) picture).text().getBytes(StandardCharsets.UTF_8);
    return "<img alt=\"%s\" src=\"data:image/svg+xml;base64,%s\">"
        .formatted(Markup.escape(picture.title()), Base64.getEncoder().encodeToString(svg));
  }

  private void rows(Sheet sheet) {
    for (int row = -1; row < Math.min(MOST_ROWS, sheet.rows()); row++) {
      body.append("<tr>");
      for (Column column : sheet.columns()) {
        String opening = (row < 0 ? "th" : "td") + (column.numeric() ? " class=\"number\"" : "");
        body.append(Markup.element(opening, row < 0 ? column.title() : column.text(row)));
      }
      body.append("</tr>\n");
    }
  }

  private void captioned(String caption, Runnable content) {
    String heading = caption.isEmpty() ? "" : Markup.element("h3", caption);
    within("<section>" + heading, content, "</section>");
  }

  private void within(String opening, Runnable content, String closing) {
    body.append(opening);
    content.run();
    body.append(closing).append('\n');
  }

  private void add(String opening, String text) {
    body.append(Markup.element(opening, text)).append('\n');
  }

  private static String inks(boolean dark) {
    return Arrays.stream(Ink.values())
        .map(ink -> "--%s: #%06x;".formatted(ink.name().toLowerCase(Locale.ROOT), ink.rgb(dark)))
        .collect(Collectors.joining(" "));
  }

  private static String styleSheet() {
    try (InputStream in = HtmlPage.class.getResourceAsStream("report.css")) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}

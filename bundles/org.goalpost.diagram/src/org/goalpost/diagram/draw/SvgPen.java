package org.goalpost.diagram.draw;

import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;
import org.goalpost.core.text.Numbers;
import org.goalpost.diagram.scene.Box;
import org.goalpost.diagram.scene.Drawing;
import org.goalpost.diagram.scene.Type;
import org.goalpost.report.Markup;

/** Writes a drawing as one {@code svg} element that needs nothing else. */
public final class SvgPen implements Pen {
  private static final double MARGIN = 16;
  private static final double CAPTION = 22;

  private final StringBuilder body = new StringBuilder();
  private final Set<Ink> used = EnumSet.noneOf(Ink.class);

  private int lastPathEnd = -1;

  private SvgPen() {}

  /**
   * The picture, under a caption.
   *
   * @param themed whether it turns dark where its viewer asks for that, which only browsers do well
   */
  public static String picture(Drawing drawing, String caption, boolean themed) {
    Box content = drawing.bounds().orElse(new Box(0, 0, 0, 0));
    Box line = new Box(content.x(), content.y() - CAPTION - 6, Type.TITLE.width(caption), CAPTION);
    Box area = content.union(line).grown(MARGIN);
    var pen = new SvgPen();
    pen.fill(area, 0, Ink.BACKGROUND);
    pen.text(caption, line.x(), line.y() + 6, Type.TITLE, Ink.TEXT);
    new Painter(pen, drawing, 1).all(area);
    return String.format(
        Locale.ROOT,
        """
        <svg xmlns="http://www.w3.org/2000/svg" viewBox="%s %s %s %s" width="%3$s" height="%4$s" \
        role="img" font-family="sans-serif">
        <title>%s</title>
        %s%s</svg>
        """,
        number(area.x()),
        number(area.y()),
        number(area.width()),
        number(area.height()),
        Markup.escape(caption),
        themed ? pen.darkRules() : "",
        pen.body);
  }

  @Override
  public void fill(Box box, double radius, Ink ink) {
    body.append(rect(box, radius) + paint("fill", ink) + "/>\n");
  }

  @Override
  public void outline(Box box, double radius, Ink ink, double width, boolean dashed) {
    body.append(
        rect(box, radius)
            + stroke(ink, width)
            + (dashed ? " stroke-dasharray=\"4 3\"" : "")
            + "/>\n");
  }

  @Override
  public void curve(double[] path, Ink ink, double width) {
    path(points(path, 'C'), stroke(ink, width));
  }

  @Override
  public void polygon(double[] points, Ink ink) {
    path(points(points, 'L') + "Z", paint("fill", ink));
  }

  @Override
  public void text(String text, double x, double y, Type type, Ink ink) {
    body.append("<text x=\"" + number(x) + "\" y=\"" + number(y + 0.36 * type.size()) + "\"");
    body.append(
        " font-size=\""
            + number(type.size())
            + "\""
            + (type.isBold() ? " font-weight=\"bold\"" : ""));
    body.append(paint("fill", ink) + ">" + Markup.escape(text) + "</text>\n");
  }

  @Override
  public double width(String text, Type type) {
    return type.width(text);
  }

  @Override
  public void group(String description, Runnable parts) {
    body.append("<g><title>" + Markup.escape(description) + "</title>\n");
    parts.run();
    body.append("</g>\n");
  }

  /** Paths of one style in a row share an element, since some viewers take only 2,000. */
  private void path(String steps, String style) {
    String end = "\"" + style + "/>\n";
    int start = body.length() - end.length();
    if (body.length() == lastPathEnd && body.indexOf(end, start) == start) {
      body.setLength(start);
    } else {
      body.append("<path d=\"");
    }
    lastPathEnd = body.append(steps).append(end).length();
  }

  private String darkRules() {
    var rules = new StringBuilder();
    for (Ink ink : used) {
      for (String part : new String[] {"fill", "stroke"}) {
        rules.append("." + style(part, ink) + "{" + part + ":" + colour(ink, true) + "}");
      }
    }
    return "<style>@media (prefers-color-scheme: dark) {" + rules + "}</style>\n";
  }

  private String stroke(Ink ink, double width) {
    return " fill=\"none\" stroke-width=\"" + number(width) + "\"" + paint("stroke", ink);
  }

  private String paint(String part, Ink ink) {
    used.add(ink);
    return " " + part + "=\"" + colour(ink, false) + "\" class=\"" + style(part, ink) + "\"";
  }

  private static String style(String part, Ink ink) {
    return part + "-" + ink.name().toLowerCase(Locale.ROOT);
  }

  private static String colour(Ink ink, boolean dark) {
    return "#" + Integer.toHexString(0x1000000 | ink.rgb(dark)).substring(1);
  }

  private static String rect(Box box, double radius) {
    return "<rect x=\""
        + number(box.x())
        + "\" y=\""
        + number(box.y())
        + "\" width=\""
        + number(box.width())
        + "\" height=\""
        + number(box.height())
        + "\" rx=\""
        + number(radius)
        + "\"";
  }

  private static String points(double[] points, char command) {
    var text = new StringBuilder();
    for (int i = 0; i < points.length; i++) {
      text.append(i == 0 ? 'M' : i == 2 ? command : ' ').append(number(points[i]));
    }
    return text.toString();
  }

  private static String number(double value) {
    return Numbers.exact(Math.round(10 * value) / 10.0);
  }
}

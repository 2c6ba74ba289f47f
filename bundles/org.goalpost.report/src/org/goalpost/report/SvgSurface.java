package org.goalpost.report;

import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.goalpost.report.chart.Ink;
import org.goalpost.report.chart.Surface;

/** Writes a chart as an {@code svg} element, whose colours come from the page's style sheet. */
final class SvgSurface implements Surface {
  /** With more solutions than this, marks lose their tool tips and share one path. */
  private static final int FEW = 500;

  private static final double FONT_SIZE = 12;

  private final StringBuilder body = new StringBuilder();
  private final IntFunction<String> toolTip;

  SvgSurface(IntFunction<String> toolTip) {
    this.toolTip = toolTip;
  }

  /** What has been drawn. */
  String toSvg(int width, int height, String description) {
    return String.format(
        Locale.ROOT,
        "<svg viewBox=\"0 0 %d %d\" width=\"%1$d\" role=\"img\" aria-label=\"%s\">%s</svg>\n",
        width,
        height,
        Markup.escape(description),
        body);
  }

  @Override
  public void line(double x1, double y1, double x2, double y2, double width, Ink ink) {
    body.append("<path d=\"M" + point(x1, y1) + "L" + point(x2, y2) + "\"" + stroke(ink, width));
    body.append("/>");
  }

  @Override
  public void box(double x, double y, double width, double height, Ink ink) {
    body.append("<path d=\"M" + point(x, y) + "h" + number(width) + "v" + number(height));
    body.append("h" + number(-width) + "z\"" + fill(ink) + "/>");
  }

  @Override
  public void curve(double[] x, double[] y, double width, Ink ink) {
    body.append("<polyline" + points(x, y) + stroke(ink, width) + "/>");
  }

  @Override
  public void area(double[] x, double[] y, Ink ink) {
    body.append("<polygon" + points(x, y) + fill(ink) + "/>");
  }

  @Override
  public void dot(double x, double y, double radius, Ink ink) {
    body.append(circle(x, y, radius, ink)).append("/>");
  }

  @Override
  public void text(String text, double x, double y, Anchor anchor, Ink ink) {
    String place = "x=\"" + number(x) + "\" y=\"" + number(y + 0.35 * FONT_SIZE) + "\"";
    String side = " text-anchor=\"" + anchor.name().toLowerCase(Locale.ROOT) + "\"";
    body.append(Markup.element("text " + place + side + fill(ink), text));
  }

  @Override
  public void dots(int[] solutions, double[] x, double[] y, double radius, Ink ink) {
    if (ink == Ink.GRID) {
      return; // A report has no brushes, so every grey mark would be covered.
    }
    if (solutions.length <= FEW) {
      for (int i : solutions) {
        body.append(circle(x[i], y[i], radius, ink) + ">" + title(i) + "</circle>");
      }
      return;
    }
    Set<String> marks = new LinkedHashSet<>();
    for (int i : solutions) {
      marks.add("M" + Math.round(x[i]) + " " + Math.round(y[i]) + "h0");
    }
    body.append("<path d=\"" + String.join("", marks) + "\" stroke-linecap=\"round\"");
    body.append(stroke(ink, 2 * radius) + "/>");
  }

  @Override
  public void polylines(int[] solutions, double[] x, double[][] y, Ink ink) {
    if (ink == Ink.GRID) {
      return;
    }
    boolean few = solutions.length <= FEW;
    double opacity = Math.max(0.03, Math.min(0.7, 5 / Math.sqrt(solutions.length)));
    body.append("<g class=\"lines\"" + stroke(ink, 1.2));
    body.append(String.format(Locale.ROOT, " stroke-opacity=\"%.2f\">", opacity));
    for (int i : solutions) {
      body.append("<path d=\"M");
      for (int k = 0; k < x.length; k++) {
        body.append(k == 0 ? "" : " ").append(point(x[k], few ? y[k][i] : Math.round(y[k][i])));
      }
      body.append(few ? "\">" + title(i) + "</path>" : "\"/>");
    }
    body.append("</g>");
  }

  /** The reader's fonts are not known, so this errs on the wide side. */
  @Override
  public double width(String text) {
    return text.codePoints().mapToDouble(letter -> letter < 0x2e80 ? 0.62 : 1).sum() * FONT_SIZE;
  }

  @Override
  public double lineHeight() {
    return 1.4 * FONT_SIZE;
  }

  private String title(int solution) {
    return Markup.element("title", toolTip.apply(solution));
  }

  private static String circle(double x, double y, double radius, Ink ink) {
    return "<circle cx=\""
        + number(x)
        + "\" cy=\""
        + number(y)
        + "\" r=\""
        + number(radius)
        + "\""
        + fill(ink);
  }

  private static String fill(Ink ink) {
    return " fill=\"" + colour(ink) + "\"";
  }

  private static String stroke(Ink ink, double width) {
    return " fill=\"none\" stroke=\"" + colour(ink) + "\" stroke-width=\"" + number(width) + "\"";
  }

  private static String colour(Ink ink) {
    return "var(--" + ink.name().toLowerCase(Locale.ROOT) + ")";
  }

  private static String points(double[] x, double[] y) {
    return IntStream.range(0, x.length)
        .mapToObj(i -> point(x[i], y[i]))
        .collect(Collectors.joining(" ", " points=\"", "\""));
  }

  private static String point(double x, double y) {
    return number(x) + " " + number(y);
  }

  private static String number(double value) {
    long tenths = Math.round(10 * value);
    return tenths % 10 == 0 ? Long.toString(tenths / 10) : Double.toString(tenths / 10.0);
  }
}

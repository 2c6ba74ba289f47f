package org.goalpost.ui.results;

import java.util.Arrays;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.LineAttributes;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.graphics.Path;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.goalpost.report.chart.Density;
import org.goalpost.report.chart.Ink;
import org.goalpost.report.chart.Surface;
import org.goalpost.ui.Theme;

/** Draws a chart on the screen, in the colours of the theme. */
public final class GcSurface implements Surface {
  /** More marks than these are counted into a picture, instead of being drawn one by one. */
  private static final int MOST_DOTS = 1000;

  private static final int MOST_LINES = 300;

  private final GC gc;
  private final Point size;
  private final Rectangle visible;
  private final boolean dark = Theme.isDark();

  /** A surface of this size, whose origin is that of the graphics context. */
  public GcSurface(GC gc, Point size) {
    this.gc = gc;
    this.size = size;
    visible = gc.getClipping();
    gc.setAntialias(SWT.ON);
  }

  @Override
  public void line(double x1, double y1, double x2, double y2, double width, Ink ink) {
    if (width == 1 && (x1 == x2 || y1 == y2)) {
      // On whole pixels, so that a rule is sharp.
      box(Math.min(x1, x2), Math.min(y1, y2), Math.abs(x2 - x1) + 1, Math.abs(y2 - y1) + 1, ink);
    } else {
      curve(new double[] {x1, x2}, new double[] {y1, y2}, width, ink);
    }
  }

  @Override
  public void box(double x, double y, double width, double height, Ink ink) {
    gc.setBackground(colour(ink));
    int left = (int) Math.round(x);
    int top = (int) Math.round(y);
    gc.fillRectangle(
        left, top, (int) Math.round(x + width) - left, (int) Math.round(y + height) - top);
  }

  @Override
  public void curve(double[] x, double[] y, double width, Ink ink) {
    gc.setForeground(colour(ink));
    gc.setLineAttributes(new LineAttributes((float) width, SWT.CAP_FLAT, SWT.JOIN_ROUND));
    trace(path -> through(path, x, y), gc::drawPath);
  }

  @Override
  public void area(double[] x, double[] y, Ink ink) {
    gc.setBackground(colour(ink));
    trace(path -> through(path, x, y), gc::fillPath);
  }

  @Override
  public void dot(double x, double y, double radius, Ink ink) {
    gc.setBackground(colour(ink));
    float side = (float) (2 * radius);
    trace(
        path -> path.addArc((float) (x - radius), (float) (y - radius), side, side, 0, 360),
        gc::fillPath);
  }

  @Override
  public void text(String text, double x, double y, Anchor anchor, Ink ink) {
    Point extent = gc.stringExtent(text);
    double left = x - anchor.ordinal() * extent.x / 2.0;
    gc.setForeground(colour(ink));
    gc.drawString(text, (int) Math.round(left), (int) Math.round(y - extent.y / 2.0), true);
  }

  @Override
  public void dots(int[] solutions, double[] x, double[] y, double radius, Ink ink) {
    if (solutions.length > MOST_DOTS) {
      shade(density -> density.dots(solutions, x, y, radius), ink);
      return;
    }
    for (int solution : solutions) {
      dot(x[solution], y[solution], radius, ink);
    }
  }

  @Override
  public void polylines(int[] solutions, double[] x, double[][] y, Ink ink) {
    if (solutions.length > MOST_LINES) {
      shade(density -> density.polylines(solutions, x, y), ink);
      return;
    }
    gc.setAlpha(solutions.length > 60 ? 130 : 200);
    for (int solution : solutions) {
      curve(x, Arrays.stream(y).mapToDouble(axis -> axis[solution]).toArray(), 1.3, ink);
    }
    gc.setAlpha(255);
  }

  @Override
  public double width(String text) {
    return gc.stringExtent(text).x;
  }

  @Override
  public double lineHeight() {
    return gc.getFontMetrics().getHeight() + 2;
  }

  @Override
  public boolean shows(double top, double bottom) {
    return bottom >= visible.y && top <= visible.y + visible.height;
  }

  private void shade(Consumer<Density> marks, Ink ink) {
    Density density = new Density(size.x, size.y);
    marks.accept(density);
    ImageData data = new ImageData(size.x, size.y, 8, new PaletteData(colour(ink).getRGB()));
    data.alphaData = density.opacity();
    Image image = new Image(gc.getDevice(), data);
    gc.drawImage(image, 0, 0);
    image.dispose();
  }

  private void trace(Consumer<Path> outline, Consumer<Path> paint) {
    Path path = new Path(gc.getDevice());
    try {
      outline.accept(path);
      paint.accept(path);
    } finally {
      path.dispose();
    }
  }

  private static void through(Path path, double[] x, double[] y) {
    for (int i = 0; i < x.length; i++) {
      if (i == 0) {
        path.moveTo((float) x[i], (float) y[i]);
      } else {
        path.lineTo((float) x[i], (float) y[i]);
      }
    }
  }

  private Color colour(Ink ink) {
    return Theme.color(ink, dark);
  }
}

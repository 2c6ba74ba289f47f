package org.goalpost.ui.results;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.swt.SWT;
import org.eclipse.swt.SWTException;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.Transform;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.ScrollBar;
import org.goalpost.report.chart.Picture;
import org.goalpost.ui.Log;
import org.goalpost.ui.Theme;
import org.jspecify.annotations.Nullable;

/** Shows a picture as large as there is room for, and scrolls if that is too little. */
public final class PictureCanvas extends Canvas {
  private static final double LONGEST_SIDE = 2400;

  /** The platform's renderer refuses a picture with more. */
  private static final int MOST_ELEMENTS = 2000;

  private static final Pattern ELEMENT = Pattern.compile("<[a-z]");
  private static final Pattern SIZE =
      Pattern.compile("width=\"(\\d+\\.?\\d*)\" height=\"(\\d+\\.?\\d*)\"");
  private static final Pattern DARK_RULES =
      Pattern.compile("@media \\(prefers-color-scheme: dark\\) \\{((?:[^{}]*\\{[^{}]*})*)\\s*}");

  private @Nullable Picture picture;
  private @Nullable Image rendered;
  private Point extent = new Point(0, 0);

  /** An empty canvas. */
  public PictureCanvas(Composite parent) {
    super(parent, SWT.NO_BACKGROUND | SWT.H_SCROLL | SWT.V_SCROLL);
    addListener(SWT.Paint, event -> paint(event.gc));
    addListener(SWT.Resize, event -> measure());
    addListener(SWT.Dispose, event -> forget());
    getHorizontalBar().addListener(SWT.Selection, event -> redraw());
    getVerticalBar().addListener(SWT.Selection, event -> redraw());
    Theme.onChange(this, this::render);
  }

  /** Replaces the picture. */
  public void show(Picture next) {
    if (next == picture) {
      return;
    }
    picture = next;
    render();
  }

  private void render() {
    forget();
    if (picture instanceof Picture.Svg svg && !isTooDetailed(svg)) {
      // The platform's renderer knows neither media queries nor lists of fonts.
      String text =
          DARK_RULES
              .matcher(limited(svg.text()))
              .replaceAll(Theme.isDark() ? "$1" : "")
              .replaceFirst("font-family=\"[^\"]*\"", "font-family=\"SansSerif\"");
      try {
        rendered =
            new Image(
                getDisplay(), new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)));
      } catch (SWTException e) {
        Log.error("The picture " + svg.title() + " cannot be drawn", e);
      }
    }
    measure();
  }

  private static boolean isTooDetailed(Picture.Svg svg) {
    return ELEMENT.matcher(svg.text()).results().count() > MOST_ELEMENTS;
  }

  /** Shrinks the stated size of a picture whose pixels would fill the memory. */
  private static String limited(String svg) {
    Matcher size = SIZE.matcher(svg);
    if (!size.find()) {
      return svg;
    }
    double width = Double.parseDouble(size.group(1));
    double height = Double.parseDouble(size.group(2));
    double scale = Math.min(1, LONGEST_SIDE / Math.max(width, height));
    return size.replaceFirst(
        "width=\"" + Math.ceil(scale * width) + "\" height=\"" + Math.ceil(scale * height) + "\"");
  }

  private void measure() {
    Rectangle room = getClientArea();
    extent = new Point(room.width, room.height);
    if (picture instanceof Picture.Drawing drawing) {
      GC gc = new GC(this);
      GcSurface ruler = new GcSurface(gc, extent);
      extent.x = Math.max(room.width, drawing.leastWidth(ruler));
      extent.y = Math.max(room.height, drawing.leastHeight(ruler));
      gc.dispose();
    }
    fit(getHorizontalBar(), extent.x, room.width);
    fit(getVerticalBar(), extent.y, room.height);
    redraw();
  }

  private static void fit(ScrollBar bar, int whole, int seen) {
    bar.setValues(bar.getSelection(), 0, whole, seen, 20, seen);
    bar.setVisible(whole > seen);
  }

  private void paint(GC gc) {
    Rectangle room = getClientArea();
    gc.setBackground(Theme.BACKGROUND.color());
    gc.fillRectangle(room);
    if (rendered != null) {
      Rectangle own = rendered.getBounds();
      double scale =
          Math.min(1, Math.min(1.0 * room.width / own.width, 1.0 * room.height / own.height));
      int width = (int) (scale * own.width);
      int height = (int) (scale * own.height);
      gc.setInterpolation(SWT.HIGH);
      gc.drawImage(
          rendered,
          0,
          0,
          own.width,
          own.height,
          (room.width - width) / 2,
          (room.height - height) / 2,
          width,
          height);
    } else if (picture instanceof Picture.Svg svg && isTooDetailed(svg)) {
      gc.setForeground(Theme.MUTED.color());
      gc.drawText("This picture has too much detail for here.\nThe report shows it.", 12, 12, true);
    } else if (picture instanceof Picture.Drawing drawing) {
      Transform shift = new Transform(getDisplay());
      try {
        shift.translate(-getHorizontalBar().getSelection(), -getVerticalBar().getSelection());
        gc.setTransform(shift);
        drawing.draw(new GcSurface(gc, extent), extent.x, extent.y);
      } finally {
        shift.dispose();
      }
    }
  }

  private void forget() {
    if (rendered != null) {
      rendered.dispose();
      rendered = null;
    }
  }
}

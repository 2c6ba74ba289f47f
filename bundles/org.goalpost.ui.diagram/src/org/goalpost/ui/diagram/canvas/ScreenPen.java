package org.goalpost.ui.diagram.canvas;

import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.LineAttributes;
import org.eclipse.swt.graphics.Path;
import org.eclipse.swt.graphics.Transform;
import org.goalpost.diagram.draw.Ink;
import org.goalpost.diagram.draw.Pen;
import org.goalpost.diagram.scene.Box;
import org.goalpost.diagram.scene.Type;
import org.goalpost.ui.Theme;

/** Draws through a viewport, until it is closed. */
final class ScreenPen implements Pen, AutoCloseable {
  /** How far the control points of a cubic quarter circle are from the corner, in radii. */
  private static final float ROUND = 0.448f;

  private final GC gc;
  private final Fonts fonts;
  private final Viewport view;
  private final Transform transform;
  private final boolean dark = Theme.isDark();

  ScreenPen(GC gc, Fonts fonts, Viewport view) {
    this.gc = gc;
    this.fonts = fonts;
    this.view = view;
    gc.setAntialias(SWT.ON);
    transform = new Transform(gc.getDevice());
    transform.scale((float) view.zoom(), (float) view.zoom());
    transform.translate((float) -view.origin().x(), (float) -view.origin().y());
    gc.setTransform(transform);
  }

  static Color color(Ink ink, boolean dark) {
    return Theme.color(ink.rgb(dark));
  }

  /** From 0 for invisible to 255 for opaque. */
  void setAlpha(int alpha) {
    gc.setAlpha(alpha);
  }

  @Override
  public void fill(Box box, double radius, Ink ink) {
    fill(rounded(box, radius), ink);
  }

  @Override
  public void outline(Box box, double radius, Ink ink, double width, boolean dashed) {
    stroke(rounded(box, radius), ink, width, dashed);
  }

  @Override
  public void curve(double[] p, Ink ink, double width) {
    Path path = new Path(gc.getDevice());
    path.moveTo((float) p[0], (float) p[1]);
    for (int i = 2; i < p.length; i += 6) {
      path.cubicTo(
          (float) p[i],
          (float) p[i + 1],
          (float) p[i + 2],
          (float) p[i + 3],
          (float) p[i + 4],
          (float) p[i + 5]);
    }
    stroke(path, ink, width, false);
  }

  @Override
  public void polygon(double[] points, Ink ink) {
    Path path = new Path(gc.getDevice());
    path.moveTo((float) points[0], (float) points[1]);
    for (int i = 2; i < points.length; i += 2) {
      path.lineTo((float) points[i], (float) points[i + 1]);
    }
    path.close();
    fill(path, ink);
  }

  @Override
  public void text(String text, double x, double y, Type type, Ink ink) {
    Box at = view.toScreen(new Box(x, y, 0, 0));
    gc.setTransform(null);
    gc.setFont(fonts.get(type, view.zoom()));
    gc.setForeground(color(ink, dark));
    double top = at.y() - gc.stringExtent(text).y / 2.0;
    gc.drawString(text, (int) Math.round(at.x()), (int) Math.round(top), true);
    gc.setTransform(transform);
  }

  @Override
  public double width(String text, Type type) {
    gc.setFont(fonts.get(type, view.zoom()));
    return gc.stringExtent(text).x / view.zoom();
  }

  @Override
  public void close() {
    gc.setTransform(null);
    transform.dispose();
  }

  private void fill(Path path, Ink ink) {
    gc.setBackground(color(ink, dark));
    gc.fillPath(path);
    path.dispose();
  }

  private void stroke(Path path, Ink ink, double width, boolean dashed) {
    var line = new LineAttributes((float) width);
    if (dashed) {
      line.style = SWT.LINE_CUSTOM;
      line.dash = new float[] {4, 3};
    }
    gc.setLineAttributes(line);
    gc.setForeground(color(ink, dark));
    gc.drawPath(path);
    path.dispose();
  }

  private Path rounded(Box box, double radius) {
    float left = (float) box.x();
    float top = (float) box.y();
    float right = (float) box.right();
    float bottom = (float) box.bottom();
    float r = (float) Math.min(radius, Math.min(box.width(), box.height()) / 2);
    float c = r * ROUND;
    Path path = new Path(gc.getDevice());
    path.moveTo(left + r, top);
    path.lineTo(right - r, top);
    path.cubicTo(right - c, top, right, top + c, right, top + r);
    path.lineTo(right, bottom - r);
    path.cubicTo(right, bottom - c, right - c, bottom, right - r, bottom);
    path.lineTo(left + r, bottom);
    path.cubicTo(left + c, bottom, left, bottom - c, left, bottom - r);
    path.lineTo(left, top + r);
    path.cubicTo(left, top + c, left + c, top, left + r, top);
    path.close();
    return path;
  }
}

package org.goalpost.diagram.draw;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import org.goalpost.diagram.scene.Band;
import org.goalpost.diagram.scene.Box;
import org.goalpost.diagram.scene.Drawing;
import org.goalpost.diagram.scene.Edge;
import org.goalpost.diagram.scene.Mark;
import org.goalpost.diagram.scene.Node;
import org.goalpost.diagram.scene.Point;
import org.goalpost.diagram.scene.Route;
import org.goalpost.diagram.scene.Type;
import org.goalpost.diagram.source.Element;
import org.goalpost.diagram.source.Kind;

/** Draws a diagram, the same on the screen and in a picture. */
public final class Painter {
  public static final double RADIUS = 6;

  /** Below this zoom no text could be read. */
  private static final double LEGIBLE = 0.3;

  /** Below this zoom only names can. */
  private static final double DETAILED = 0.42;

  /** With more links they are drawn faintly, so that the sites stay in front. */
  private static final int CROWD = 300;

  private final Pen pen;
  private final Drawing drawing;
  private final double zoom;

  public Painter(Pen pen, Drawing drawing, double zoom) {
    this.pen = pen;
    this.drawing = drawing;
    this.zoom = zoom;
  }

  /** Draws the bands, and then all else that is in an area. */
  public void all(Box area) {
    drawing.bands().forEach(this::band);
    some(area, node -> true, edge -> true);
  }

  /** Draws the chosen edges and nodes of an area. */
  public void some(Box area, Predicate<Element> nodes, Predicate<Edge> edges) {
    Box reach = area.grown(10);
    List<Integer> shown = new ArrayList<>();
    for (int i = 0; i < drawing.edges().size(); i++) {
      if (drawing.routes().get(i).bounds().intersects(reach)
          && edges.test(drawing.edges().get(i))) {
        shown.add(i);
      }
    }
    shown.sort(Comparator.comparing(i -> drawing.edges().get(i).style() != Edge.Style.IDLE));
    shown.forEach(i -> line(i, ink(drawing.edges().get(i)), 0));
    shown.forEach(i -> head(i, ink(drawing.edges().get(i)), 0));
    for (int i : shown) {
      if (drawing.routes().get(i).labelled() || drawing.edges().get(i).mark() != Mark.NONE) {
        label(i, drawing.edges().get(i).style() == Edge.Style.FLOWING ? Ink.TEXT : Ink.MUTED);
      }
    }
    for (int i = 0; i < drawing.nodes().size(); i++) {
      Node node = drawing.nodes().get(i);
      Box box = drawing.boxes().get(i);
      if (box.intersects(reach) && nodes.test(node.element())) {
        pen.group(node.element().toString(), () -> node(node, box));
      }
    }
  }

  /** Draws an edge again, so that it stands out; its label too, even if that has no room. */
  public void stress(int edge, Ink ink, boolean forceLabel) {
    line(edge, ink, 0.8);
    head(edge, ink, 0.8);
    if (forceLabel || drawing.routes().get(edge).labelled()) {
      label(edge, ink);
    }
  }

  /** Draws a node's mark again, over whatever has covered it. */
  public void badge(Element element) {
    drawing.node(element).ifPresent(i -> badge(drawing.nodes().get(i), drawing.boxes().get(i)));
  }

  private void badge(Node node, Box box) {
    badge(node.mark(), new Point(box.right() - 34, box.y() - 1));
  }

  private void band(Band band) {
    Box box = band.box();
    double y = box.y() + 6 + Node.HEADER / 2;
    if (band.vacant()) {
      pen.outline(box, RADIUS, Ink.LINE, 1, true);
      pen.text("Drag a goal here", box.x() + 110, y, Type.DETAIL, Ink.MUTED);
    } else {
      pen.fill(box, RADIUS, Ink.BAND);
    }
    String title = pen.fit(band.title(), Type.TITLE, 94);
    pen.text(title, box.x() + Node.PADDING, y, Type.TITLE, Ink.MUTED);
  }

  private Ink ink(Edge edge) {
    if (edge.mark() == Mark.ERROR) {
      return Ink.BAD;
    }
    return switch (edge.style()) {
      case FLOWING -> Ink.BLUE;
      case IDLE -> Ink.FAINT;
      default -> drawing.edges().size() > CROWD ? Ink.FAINT : Ink.LINE;
    };
  }

  private double width(int edge, double extra) {
    return Math.max(drawing.edges().get(edge).width(), 0.8 / zoom) + extra / Math.min(1, zoom);
  }

  /** The line stops inside its arrow head, or a wide one would blunt the tip. */
  private void line(int edge, Ink ink, double extra) {
    Route route = drawing.routes().get(edge);
    double[] path = route.path().clone();
    path[path.length - 2] -= route.heading() * 7;
    path[path.length - 4] -= route.heading() * 4;
    pen.curve(path, ink, width(edge, extra));
  }

  private void head(int edge, Ink ink, double extra) {
    if (zoom >= LEGIBLE) {
      Route route = drawing.routes().get(edge);
      Point tip = route.end();
      double back = tip.x() - route.heading() * 8;
      double half = 2.6 + width(edge, extra) * 0.55;
      pen.polygon(new double[] {tip.x(), tip.y(), back, tip.y() - half, back, tip.y() + half}, ink);
    }
  }

  private void label(int index, Ink ink) {
    Edge edge = drawing.edges().get(index);
    Route route = drawing.routes().get(index);
    Box box = route.label();
    if (zoom >= DETAILED && !edge.label().isEmpty()) {
      pen.fill(box, 4, Ink.BACKGROUND);
      double x = box.centre().x() - pen.width(edge.label(), Type.DETAIL) / 2;
      pen.text(edge.label(), x, box.centre().y(), Type.DETAIL, ink);
    }
    badge(edge.mark(), route.at(0.5));
  }

  private void node(Node node, Box box) {
    Kind kind = node.element().kind();
    boolean closed = node.outcome().verdict() == Node.Verdict.CLOSED;
    Ink ink = closed ? Ink.LINE : Ink.of(kind);
    if (zoom < LEGIBLE) {
      pen.fill(box, RADIUS, node.mark() == Mark.ERROR ? Ink.BAD : closed ? Ink.FAINT : ink);
      return;
    }
    pen.fill(box, RADIUS, closed ? Ink.BACKGROUND : ink.tint());
    if (box.height() > Node.HEADER && !closed) {
      double top = box.y() + Node.HEADER;
      pen.fill(new Box(box.x(), top, box.width(), box.height() - Node.HEADER), RADIUS, Ink.CARD);
      pen.fill(new Box(box.x(), top, box.width(), RADIUS), 0, Ink.CARD);
    }
    boolean faulty = node.mark() == Mark.ERROR;
    pen.outline(
        box, RADIUS, faulty ? Ink.BAD : ink, faulty ? 2 : 1.1, closed || kind == Kind.UNKNOWN_SITE);
    Symbols.draw(pen, kind, box.x() + 7, box.y() + 4, ink);
    header(node, box, closed);
    double y = box.y() + Node.HEADER + 3 + Node.LINE / 2;
    for (String line : zoom < DETAILED ? List.<String>of() : node.lines()) {
      String text = pen.fit(line, Type.DETAIL, box.width() - Node.PADDING);
      pen.text(text, box.x() + Node.PADDING, y, Type.DETAIL, Ink.MUTED);
      y += Node.LINE;
    }
    node.outcome().share().ifPresent(share -> bar(box, share, ink, node.outcome().verdict()));
    badge(node, box);
  }

  private void header(Node node, Box box, boolean closed) {
    double y = box.y() + Node.HEADER / 2;
    double end = box.right() - 4;
    String note = node.outcome().note();
    if (!note.isEmpty()) {
      end -= pen.width(note, Type.DETAIL) + 4;
      Ink ink =
          switch (node.outcome().verdict()) {
            case MET -> Ink.GOOD;
            case MISSED -> Ink.BAD;
            default -> Ink.MUTED;
          };
      pen.text(note, end, y, Type.DETAIL, ink);
    }
    double x = box.x() + Node.INDENT;
    pen.text(
        pen.fit(node.title(), Type.TITLE, end - x),
        x,
        y,
        Type.TITLE,
        closed ? Ink.MUTED : Ink.TEXT);
  }

  private void bar(Box box, double share, Ink ink, Node.Verdict verdict) {
    Box track =
        new Box(box.x() + Node.PADDING, box.bottom() - 9, box.width() - 2 * Node.PADDING, 4);
    pen.fill(track, 2, verdict == Node.Verdict.MISSED ? Ink.BAD : Ink.FAINT);
    pen.fill(new Box(track.x(), track.y(), track.width() * Math.min(1, share), 4), 2, ink);
  }

  /** An error is a disc and a warning a triangle. */
  private void badge(Mark mark, Point at) {
    if (mark == Mark.NONE) {
      return;
    }
    double x = at.x();
    double y = at.y();
    if (mark == Mark.ERROR) {
      pen.fill(Box.around(at, 7.5), 7.5, Ink.BAD);
    } else {
      pen.polygon(new double[] {x, y - 9, x + 8.5, y + 6.5, x - 8.5, y + 6.5}, Ink.WARNING);
    }
    pen.fill(new Box(x - 1, y - 4.5, 2, 5.5), 0, Ink.BACKGROUND);
    pen.fill(new Box(x - 1, y + 2.5, 2, 2), 0, Ink.BACKGROUND);
  }
}

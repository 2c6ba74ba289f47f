package org.goalpost.report.treatment;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.goalpost.dose.Dwell;
import org.goalpost.dose.Setup;
import org.goalpost.dose.Solid;
import org.goalpost.dose.Structure;
import org.goalpost.dose.Vector;
import org.goalpost.report.chart.Ink;
import org.goalpost.report.chart.Legend;
import org.goalpost.report.chart.Picture;
import org.goalpost.report.chart.Surface;

/** Isodose lines over the contours, in the three planes through one place. */
public final class Isodoses implements Picture.Drawing {
  private record Level(int percent, double width, Ink ink) {}

  private record Line(List<Vector> places, double width, Ink ink) {}

  /** A plane, seen as images of patients are: the front or the head is at the top. */
  private record Plane(String name, int normal, Vector across, Vector down) {}

  private static final List<Level> LEVELS =
      List.of(
          new Level(200, 1.2, Ink.BAD),
          new Level(150, 1.2, Ink.SELECTED),
          new Level(100, 2, Ink.TEXT),
          new Level(50, 1.2, Ink.MUTED));
  private static final List<Plane> PLANES =
      List.of(
          new Plane("axial", 2, new Vector(1, 0, 0), new Vector(0, 1, 0)),
          new Plane("coronal", 1, new Vector(1, 0, 0), new Vector(0, 0, -1)),
          new Plane("sagittal", 0, new Vector(0, 1, 0), new Vector(0, 0, -1)));
  private static final double GAP = 8;
  private static final double MARGIN_MM = 30;
  private static final double NEAR_MM = 2.5;

  private final Setup setup;
  private final Vector focus;
  private final Vector centre;
  private final double span;
  private final List<Structure> regions;
  private final List<List<Line>> lines = new ArrayList<>();

  private Isodoses(Setup setup, Vector focus) {
    this.setup = setup;
    this.focus = focus;
    Solid.Box box = field(setup);
    centre = box.centre();
    span = Math.max(box.size().x(), Math.max(box.size().y(), box.size().z())) + 2 * MARGIN_MM;
    regions = setup.structures().stream().filter(s -> s.role() != Structure.Role.POINT).toList();
  }

  /** Works out the lines for some dwell times. */
  public static Isodoses of(Setup setup, Vector focus, double[] times) {
    Isodoses picture = new Isodoses(setup, focus);
    PLANES.forEach(plane -> picture.lines.add(picture.trace(plane, times)));
    return picture;
  }

  /** The middle of the dwell positions. */
  public static Vector middle(Setup setup) {
    return Solid.Box.around(setup.implant().dwells().stream().map(Dwell::position).toList())
        .centre();
  }

  /** The place that a pixel shows; the present one if it is in no plane. */
  public Vector placeAt(double x, double y, int width, int height, Surface ruler) {
    double side = side(width, height, ruler);
    for (int k = 0; k < PLANES.size(); k++) {
      double across = (x - left(k, side, width)) / side;
      double down = (y - top(ruler)) / side;
      if (across >= 0 && across <= 1 && down >= 0 && down <= 1) {
        Plane plane = PLANES.get(k);
        return corner(plane)
            .plus(plane.across.times(span * across))
            .plus(plane.down.times(span * down));
      }
    }
    return focus;
  }

  @Override
  public String title() {
    return "Isodose lines";
  }

  @Override
  public int height(int width, Surface ruler) {
    return (int) ((width - 4 * GAP) / 3 + 2 * top(ruler) + legend().height(width, ruler));
  }

  @Override
  public int leastWidth(Surface ruler) {
    return 160;
  }

  @Override
  public void draw(Surface surface, int width, int height) {
    double side = side(width, height, surface);
    for (int k = 0; k < PLANES.size(); k++) {
      drawPlane(surface, k, left(k, side, width), side);
    }
    double y = 1.5 * top(surface) + side;
    double x = GAP;
    for (Level level : LEVELS) {
      String label = level.percent + "%";
      surface.line(x, y, x + 14, y, level.width, level.ink);
      surface.text(label, x + 18, y, Surface.Anchor.START, Ink.TEXT);
      x += 28 + surface.width(label);
    }
    String scale =
        String.format(Locale.ROOT, "of %.2f Gy; %.0f mm across", setup.prescription(), span);
    surface.text(surface.fit(scale, width - x), x, y, Surface.Anchor.START, Ink.MUTED);
    legend()
        .draw(surface, width, (int) (2 * top(surface) + side + legend().height(width, surface)));
  }

  private void drawPlane(Surface surface, int k, double left, double side) {
    Plane plane = PLANES.get(k);
    double top = top(surface);
    String heading =
        String.format(
            Locale.ROOT,
            "%s, %c = %d mm",
            plane.name,
            "xyz".charAt(plane.normal),
            Math.round(focus.along(plane.normal)));
    surface.text(surface.fit(heading, side), left, top / 2, Surface.Anchor.START, Ink.TEXT);
    surface.box(left, top, side, side, Ink.SURFACE);
    double x = left + side * share(plane, plane.across, focus);
    double y = top + side * share(plane, plane.down, focus);
    surface.line(x, top, x, top + side - 1, 1, Ink.GRID);
    surface.line(left, y, left + side - 1, y, 1, Ink.GRID);
    for (Line line : lines.get(k)) {
      surface.curve(
          line.places.stream()
              .mapToDouble(p -> left + side * share(plane, plane.across, p))
              .toArray(),
          line.places.stream().mapToDouble(p -> top + side * share(plane, plane.down, p)).toArray(),
          line.width,
          line.ink);
    }
    for (Dwell dwell : setup.implant().dwells()) {
      Vector at = dwell.position();
      if (Math.abs(at.minus(focus).along(plane.normal)) <= NEAR_MM) {
        surface.dot(
            left + side * share(plane, plane.across, at),
            top + side * share(plane, plane.down, at),
            1.8,
            Ink.TEXT);
      }
    }
  }

  private List<Line> trace(Plane plane, double[] times) {
    Cut cut = new Cut(corner(plane), plane.across.times(span), plane.down.times(span));
    List<Line> found = new ArrayList<>();
    for (int s = 0; s < regions.size(); s++) {
      for (List<Vector> outline : regions.get(s).solid().map(cut::outline).orElse(List.of())) {
        found.add(new Line(outline, 3, Ink.series(s)));
      }
    }
    double[] doses = setup.implant().doses(cut.nodes(), times);
    for (Level level : LEVELS) {
      cut.isodose(doses, setup.prescription() * level.percent / 100)
          .forEach(places -> found.add(new Line(places, level.width, level.ink)));
    }
    return found;
  }

  private static Solid.Box field(Setup setup) {
    Stream<Vector> targets =
        setup.structures().stream()
            .filter(structure -> structure.role() == Structure.Role.TARGET)
            .flatMap(structure -> structure.coarse().places().stream());
    return Solid.Box.around(
        Stream.concat(targets, setup.implant().dwells().stream().map(Dwell::position)).toList());
  }

  private Vector corner(Plane plane) {
    Vector offset = centre.minus(focus);
    return focus
        .plus(plane.across.times(offset.dot(plane.across) - span / 2))
        .plus(plane.down.times(offset.dot(plane.down) - span / 2));
  }

  private double share(Plane plane, Vector direction, Vector place) {
    return place.minus(corner(plane)).dot(direction) / span;
  }

  private double side(int width, int height, Surface ruler) {
    double room = height - 2 * top(ruler) - legend().height(width, ruler);
    return Math.max(20, Math.min((width - 4 * GAP) / 3, room));
  }

  private static double left(int plane, double side, int width) {
    return GAP + plane * Math.min(side + 4 * GAP, (width - GAP) / 3);
  }

  private static double top(Surface ruler) {
    return 1.3 * ruler.lineHeight();
  }

  private Legend legend() {
    return new Legend("", regions.stream().map(Structure::name).toList());
  }
}

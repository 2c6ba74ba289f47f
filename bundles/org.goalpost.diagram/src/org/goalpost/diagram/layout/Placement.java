package org.goalpost.diagram.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.goalpost.diagram.scene.Box;
import org.goalpost.diagram.scene.Drawing;
import org.goalpost.diagram.scene.NetworkScene;
import org.goalpost.diagram.scene.Node;
import org.goalpost.diagram.scene.Point;
import org.goalpost.diagram.scene.Scene;
import org.goalpost.diagram.source.Kind;

/** Finds room for sites that have no position, and moves none that has one. */
public final class Placement {
  private static final double TIER_GAP = 80;

  private record Placed(Kind kind, Box box) {}

  private final List<Placed> placed = new ArrayList<>();

  private Placement() {}

  /** A corner for every site: the known one, or else a free one among its kind. */
  public static Map<String, Point> complete(Scene scene, Map<String, Point> known) {
    var placement = new Placement();
    Map<String, Point> corners = new LinkedHashMap<>();
    for (Node node : scene.nodes()) {
      Point corner = known.get(node.element().name());
      if (corner != null) {
        corners.put(node.element().name(), placement.put(node, corner));
      }
    }
    if (corners.isEmpty()) {
      return NetworkLayout.of(scene);
    }
    for (Node node : scene.nodes()) {
      corners.computeIfAbsent(
          node.element().name(),
          name ->
              placement.put(
                  node, placement.free(node.element().kind(), node.width(), node.height())));
    }
    return corners;
  }

  /** The drawing of a network whose sites all have a corner. */
  public static Drawing draw(Scene scene, Map<String, Point> corners) {
    return Drawing.of(scene, List.of(), site -> Objects.requireNonNull(corners.get(site.name())));
  }

  /** A free corner for a new site. */
  public static Point forNew(Drawing drawing, Kind kind) {
    return of(drawing).free(kind, NetworkScene.SITE.width(), NetworkScene.SITE.height());
  }

  /** The corner of a box that is pushed down until it covers no site. */
  public static Point below(Drawing drawing, Box box) {
    return of(drawing).below(box);
  }

  private static Placement of(Drawing drawing) {
    var placement = new Placement();
    for (int i = 0; i < drawing.nodes().size(); i++) {
      placement.put(drawing.nodes().get(i), drawing.boxes().get(i).corner());
    }
    return placement;
  }

  private Point put(Node node, Point corner) {
    Box box = new Box(corner.x(), corner.y(), node.width(), node.height());
    placed.add(new Placed(node.element().kind(), box));
    return corner;
  }

  private Point free(Kind kind, double width, double height) {
    Point start = start(Tiers.order(kind), width);
    return below(new Box(start.x(), start.y(), width, height));
  }

  private Point below(Box wanted) {
    Box box = wanted;
    for (Optional<Box> hit = obstacle(box); hit.isPresent(); hit = obstacle(box)) {
      box = new Box(box.x(), hit.get().bottom() + NetworkLayout.GAP, box.width(), box.height());
    }
    return box.corner();
  }

  /** At the lowest site of the same kind, or else beside the kinds before or after it. */
  private Point start(int order, double width) {
    double top = placed.stream().mapToDouble(other -> other.box().y()).min().orElse(0);
    return boxes(order, 0).stream()
        .max(Comparator.comparingDouble(Box::bottom))
        .map(Box::corner)
        .or(() -> union(order, -1).map(before -> new Point(before.right() + TIER_GAP, top)))
        .or(() -> union(order, 1).map(after -> new Point(after.x() - TIER_GAP - width, top)))
        .orElse(new Point(0, 0));
  }

  private Optional<Box> union(int order, int side) {
    return boxes(order, side).stream().reduce(Box::union);
  }

  private List<Box> boxes(int order, int side) {
    return placed.stream()
        .filter(other -> Integer.signum(Tiers.order(other.kind()) - order) == side)
        .map(Placed::box)
        .toList();
  }

  private Optional<Box> obstacle(Box box) {
    Box wanted = box.grown(NetworkLayout.GAP / 2);
    return placed.stream().map(Placed::box).filter(wanted::intersects).findFirst();
  }
}

package org.goalpost.diagram.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.goalpost.diagram.scene.Band;
import org.goalpost.diagram.scene.Box;
import org.goalpost.diagram.scene.Drawing;
import org.goalpost.diagram.scene.Edge;
import org.goalpost.diagram.scene.GoalScene.Level;
import org.goalpost.diagram.scene.Node;
import org.goalpost.diagram.scene.Point;
import org.goalpost.diagram.scene.Scene;
import org.goalpost.diagram.source.Element;

/**
 * Stacks the levels of a goal diagram, and puts what they depend on in columns to their right. A
 * goal's place means its priority, so there are no positions to keep.
 */
public final class GoalLayout {
  private static final double TITLES = 102;
  private static final double GAP = 6;
  private static final double COLUMN_GAP = 64;

  private final Scene scene;
  private final Map<Element, Node> nodes = new HashMap<>();
  private final Map<Element, Point> corners = new HashMap<>();
  private final List<Band> bands = new ArrayList<>();

  private GoalLayout(Scene scene) {
    this.scene = scene;
    scene.nodes().forEach(node -> nodes.put(node.element(), node));
  }

  public static Drawing of(Scene scene, List<Level> levels) {
    var layout = new GoalLayout(scene);
    double x = layout.stack(levels);
    for (Map<Node, Double> next = layout.nextColumn();
        !next.isEmpty();
        next = layout.nextColumn()) {
      x = layout.column(next, x + COLUMN_GAP);
    }
    return Drawing.of(
        scene, layout.bands, node -> Objects.requireNonNull(layout.corners.get(node)));
  }

  /** Returns the right edge of the bands. */
  private double stack(List<Level> levels) {
    double width = TITLES + GAP + (scene.nodes().isEmpty() ? 0 : scene.nodes().get(0).width());
    double top = 0;
    for (Level level : levels) {
      double y = top + GAP;
      for (Element member : level.members()) {
        corners.put(member, new Point(TITLES, y));
        y += Objects.requireNonNull(nodes.get(member)).height() + GAP;
      }
      y = Math.max(y, top + Node.HEADER + 2 * GAP);
      Box box = new Box(0, top, width, y - top);
      bands.add(new Band(level.title(), level.priority(), box, level.members().isEmpty()));
      top = y + GAP;
    }
    return width;
  }

  /** The nodes that something placed depends on, each with the mean height of those that do. */
  private Map<Node, Double> nextColumn() {
    Map<Node, Double> heights = new HashMap<>();
    Map<Node, Integer> counts = new HashMap<>();
    for (Edge edge : scene.edges()) {
      Node input = scene.nodes().get(edge.from());
      Node user = scene.nodes().get(edge.to());
      Point corner = corners.get(user.element());
      if (corner != null && !corners.containsKey(input.element())) {
        heights.merge(input, corner.y() + user.height() / 2, Double::sum);
        counts.merge(input, 1, Integer::sum);
      }
    }
    heights.replaceAll((node, sum) -> sum / counts.getOrDefault(node, 1));
    return heights;
  }

  /** Returns the right edge of the column. */
  private double column(Map<Node, Double> heights, double x) {
    List<Node> column = new ArrayList<>(heights.keySet());
    column.sort(
        Comparator.comparingDouble((Node node) -> heights.getOrDefault(node, 0.0))
            .thenComparing(Node::title));
    double free = 0;
    double right = x;
    for (Node node : column) {
      double y = Math.max(free, Math.rint(heights.getOrDefault(node, 0.0) - node.height() / 2));
      corners.put(node.element(), new Point(x, y));
      free = y + node.height() + 2 * GAP;
      right = Math.max(right, x + node.width());
    }
    return right;
  }
}

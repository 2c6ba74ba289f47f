package org.goalpost.diagram.scene;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.goalpost.diagram.source.Element;
import org.jspecify.annotations.Nullable;

/** A scene with a box for each node and a route for each edge. It never changes. */
public final class Drawing {
  private final Scene scene;
  private final List<Band> bands;
  private final List<Box> boxes;
  private final List<Route> routes;
  private final Map<Element, Integer> places;
  private @Nullable Box bounds;

  private Drawing(Scene scene, List<Band> bands, List<Box> boxes, Map<Element, Integer> places) {
    this.scene = scene;
    this.bands = bands;
    this.boxes = boxes;
    this.places = places;
    this.routes = Router.routes(scene.edges(), boxes);
  }

  /** Puts the top left corner of each node where a function says. */
  public static Drawing of(Scene scene, List<Band> bands, Function<Element, Point> corners) {
    List<Box> boxes = new ArrayList<>();
    Map<Element, Integer> places = new HashMap<>();
    for (Node node : scene.nodes()) {
      Point corner = corners.apply(node.element());
      places.put(node.element(), boxes.size());
      boxes.add(new Box(corner.x(), corner.y(), node.width(), node.height()));
    }
    for (int i = 0; i < scene.edges().size(); i++) {
      places.put(scene.edges().get(i).element(), -1 - i);
    }
    places.remove(Element.MODEL);
    return new Drawing(scene, bands, boxes, places);
  }

  /** The drawing with some nodes shifted. */
  public Drawing moved(Set<Element> nodes, double dx, double dy) {
    List<Box> shifted = new ArrayList<>(boxes);
    nodes.forEach(node -> node(node).ifPresent(i -> shifted.set(i, boxes.get(i).moved(dx, dy))));
    return new Drawing(scene, bands, shifted, places);
  }

  public List<Node> nodes() {
    return scene.nodes();
  }

  public List<Edge> edges() {
    return scene.edges();
  }

  public List<Band> bands() {
    return bands;
  }

  /** In the order of the nodes. */
  public List<Box> boxes() {
    return boxes;
  }

  /** In the order of the edges. */
  public List<Route> routes() {
    return routes;
  }

  /** An element's place among the nodes. */
  public Optional<Integer> node(Element element) {
    return Optional.ofNullable(places.get(element)).filter(place -> place >= 0);
  }

  public Optional<Box> box(Element element) {
    return node(element).map(boxes::get);
  }

  public Optional<Route> route(Element link) {
    return Optional.ofNullable(places.get(link)).filter(i -> i < 0).map(i -> routes.get(-1 - i));
  }

  /** Whether an edge starts or ends at one of some nodes. */
  public boolean touches(Edge edge, Set<Element> some) {
    return !some.isEmpty()
        && (some.contains(nodes().get(edge.from()).element())
            || some.contains(nodes().get(edge.to()).element()));
  }

  /** The box round everything; none if nothing is drawn. */
  public Optional<Box> bounds() {
    if (bounds == null) {
      bounds =
          Stream.of(
                  boxes.stream(), bands.stream().map(Band::box), routes.stream().map(Route::bounds))
              .flatMap(all -> all)
              .reduce(Box::union)
              .orElse(null);
    }
    return Optional.ofNullable(bounds);
  }

  /** The box round those of some elements that are drawn. */
  public Optional<Box> bounds(Collection<Element> elements) {
    return elements.stream()
        .flatMap(element -> box(element).or(() -> route(element).map(Route::bounds)).stream())
        .reduce(Box::union);
  }

  /** The topmost node at a point. */
  public Optional<Element> nodeAt(Point point) {
    for (int i = boxes.size() - 1; i >= 0; i--) {
      if (boxes.get(i).contains(point)) {
        return Optional.of(nodes().get(i).element());
      }
    }
    return Optional.empty();
  }

  /** The node at a point, or else the nearest link within reach. */
  public Optional<Element> elementAt(Point point, double reach) {
    Optional<Element> found = nodeAt(point);
    if (found.isPresent()) {
      return found;
    }
    double least = reach;
    for (int i = 0; i < routes.size(); i++) {
      Optional<Double> distance = routes.get(i).distance(point, least);
      if (distance.isPresent() && edges().get(i).style() != Edge.Style.DEPENDENCY) {
        least = distance.get();
        found = Optional.of(edges().get(i).element());
      }
    }
    return found;
  }

  /** The nodes that an area touches. */
  public List<Element> nodesIn(Box area) {
    List<Element> found = new ArrayList<>();
    for (int i = 0; i < boxes.size(); i++) {
      if (boxes.get(i).intersects(area)) {
        found.add(nodes().get(i).element());
      }
    }
    return found;
  }

  /** The next node from a point in a direction; one straight ahead beats a nearer one aside. */
  public Optional<Element> neighbour(Point from, int dx, int dy) {
    Optional<Element> found = Optional.empty();
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < boxes.size(); i++) {
      Box box = boxes.get(i);
      double x = box.centre().x() - from.x();
      double y = box.centre().y() - from.y();
      double ahead = x * dx + y * dy;
      double cost = ahead + 3 * Math.abs(x * dy + y * dx);
      if (ahead > (dx == 0 ? box.height() : box.width()) / 2 && cost < least) {
        least = cost;
        found = Optional.of(nodes().get(i).element());
      }
    }
    return found;
  }
}

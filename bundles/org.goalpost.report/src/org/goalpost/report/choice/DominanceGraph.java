package org.goalpost.report.choice;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.goalpost.report.chart.Ink;
import org.goalpost.report.chart.Picture;
import org.goalpost.report.chart.Surface;
import org.goalpost.report.chart.Surface.Anchor;

/** Who dominates whom, from left to right. An arrow that follows from two others is left out. */
final class DominanceGraph implements Picture.Drawing {
  /** One pair; {@code cautious} if only those averse to risk agree on it. */
  record Edge(String better, String worse, boolean cautious) {}

  private record Panel(String title, List<List<String>> layers, List<Edge> edges) {
    double height(Surface ruler) {
      return (layers.stream().mapToInt(List::size).max().orElse(0) + 1.3) * pitch(ruler);
    }
  }

  private static final double MARGIN = 10;
  private static final double GAP = 36;

  private final List<Panel> panels = new ArrayList<>();
  private final Set<String> names = new LinkedHashSet<>();
  private final String picked;

  DominanceGraph(Map<String, List<Edge>> graphs, List<String> known, String picked) {
    this.picked = picked;
    names.addAll(known);
    graphs.values().stream()
        .flatMap(List::stream)
        .forEach(edge -> names.addAll(List.of(edge.better(), edge.worse())));
    graphs.forEach(
        (title, edges) ->
            panels.add(layOut(title + (edges.isEmpty() ? ": none dominates another" : ""), edges)));
  }

  @Override
  public String title() {
    return "Dominance graph";
  }

  @Override
  public int leastWidth(Surface ruler) {
    int layers = panels.stream().mapToInt(panel -> panel.layers().size()).max().orElse(1);
    return (int) Math.max(280, layers * (boxWidth(ruler) + GAP));
  }

  @Override
  public int leastHeight(Surface ruler) {
    return (int) (MARGIN + panels.stream().mapToDouble(panel -> panel.height(ruler)).sum());
  }

  @Override
  public int height(int width, Surface ruler) {
    return leastHeight(ruler);
  }

  @Override
  public void draw(Surface surface, int width, int height) {
    double top = 0;
    for (Panel panel : panels) {
      draw(surface, panel, width, top);
      top += panel.height(surface);
    }
  }

  private void draw(Surface surface, Panel panel, int width, double top) {
    double box = boxWidth(surface);
    double pitch = pitch(surface);
    double stride =
        Math.min(
            box + 3 * GAP, (width - 2 * MARGIN - box) / Math.max(1, panel.layers().size() - 1));
    surface.text(
        surface.fit(panel.title(), width - 2 * MARGIN),
        MARGIN,
        top + pitch / 2,
        Anchor.START,
        Ink.MUTED);
    Map<String, double[]> places = new LinkedHashMap<>();
    for (int column = 0; column < panel.layers().size(); column++) {
      List<String> layer = panel.layers().get(column);
      for (int row = 0; row < layer.size(); row++) {
        places.put(
            layer.get(row), new double[] {MARGIN + column * stride, top + (row + 1.5) * pitch});
      }
    }
    for (Edge edge : panel.edges()) {
      double[] from = places.get(edge.better());
      double[] to = places.get(edge.worse());
      if (from != null && to != null) {
        Ink ink = edge.cautious() ? Ink.VIOLET : Ink.MUTED;
        // A long arrow runs between the rows, so that it seems to touch no box on its way.
        boolean direct = to[0] - from[0] < 1.5 * stride;
        double lane = from[1] + pitch / 2;
        double[] x = {
          from[0] + box, from[0] + stride - GAP / 2, to[0] - stride + box + GAP / 4, to[0] - 7
        };
        surface.curve(
            direct ? new double[] {x[0], x[3]} : x,
            direct ? new double[] {from[1], to[1]} : new double[] {from[1], lane, lane, to[1]},
            1.3,
            ink);
        surface.area(
            new double[] {to[0], to[0] - 8, to[0] - 8},
            new double[] {to[1], to[1] - 4, to[1] + 4},
            ink);
      }
    }
    double half = surface.lineHeight() / 2 + 2;
    places.forEach(
        (name, at) -> {
          boolean chosen = name.equals(picked);
          surface.box(at[0], at[1] - half, box, 2 * half, chosen ? Ink.SELECTED : Ink.GRID);
          surface.text(
              surface.fit(name, box - 8),
              at[0] + box / 2,
              at[1],
              Anchor.MIDDLE,
              chosen ? Ink.BACKGROUND : Ink.TEXT);
        });
  }

  /** Dominance is transitive, so whoever has fewer dominators can be placed first. */
  private Panel layOut(String title, List<Edge> edges) {
    Map<String, Set<String>> above = new HashMap<>();
    edges.forEach(
        edge ->
            above.computeIfAbsent(edge.worse(), name -> new LinkedHashSet<>()).add(edge.better()));
    Map<String, Integer> depths = new HashMap<>();
    List<List<String>> layers = new ArrayList<>();
    List<String> order = new ArrayList<>(names);
    order.sort(Comparator.comparingInt(name -> above.getOrDefault(name, Set.of()).size()));
    for (String name : order) {
      int depth =
          above.getOrDefault(name, Set.of()).stream()
              .mapToInt(better -> depths.getOrDefault(better, -1) + 1)
              .max()
              .orElse(0);
      depths.put(name, depth);
      if (depth == layers.size()) {
        layers.add(new ArrayList<>());
      }
      layers.get(depth).add(name);
    }
    List<Edge> direct =
        edges.stream()
            .filter(
                edge ->
                    above.getOrDefault(edge.worse(), Set.of()).stream()
                        .noneMatch(
                            between ->
                                above.getOrDefault(between, Set.of()).contains(edge.better())))
            .toList();
    return new Panel(title, edges.isEmpty() ? List.of() : layers, direct);
  }

  private double boxWidth(Surface ruler) {
    return Math.min(140, names.stream().mapToDouble(ruler::width).max().orElse(0)) + 14;
  }

  private static double pitch(Surface ruler) {
    return ruler.lineHeight() + 14;
  }
}

package org.goalpost.diagram.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.eclipse.elk.alg.layered.LayeredLayoutProvider;
import org.eclipse.elk.alg.layered.options.CycleBreakingStrategy;
import org.eclipse.elk.alg.layered.options.GreedySwitchType;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.alg.layered.options.LayeringStrategy;
import org.eclipse.elk.alg.layered.options.NodePlacementStrategy;
import org.eclipse.elk.alg.layered.options.OrderingStrategy;
import org.eclipse.elk.core.data.LayoutMetaDataService;
import org.eclipse.elk.core.options.Direction;
import org.eclipse.elk.core.options.EdgeRouting;
import org.eclipse.elk.core.util.NullElkProgressMonitor;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.util.ElkGraphUtil;
import org.goalpost.diagram.scene.Edge;
import org.goalpost.diagram.scene.Node;
import org.goalpost.diagram.scene.Point;
import org.goalpost.diagram.scene.Scene;
import org.goalpost.diagram.scene.Type;

/**
 * Lays a network out in tiers from left to right. ELK's layered algorithm orders each tier so that
 * few links cross, and keeps the order of the text where that costs nothing.
 */
public final class NetworkLayout {
  /** The space between two sites of a tier. */
  static final double GAP = 14;

  /**
   * With more links, ELK sees only a few for each site: its time grows faster than their number.
   */
  private static final int MANY_LINKS = 400;

  private static final int LINKS_PER_SITE = 2;

  /** A longer tier is folded into several columns. */
  private static final int LONGEST_COLUMN = 40;

  private NetworkLayout() {}

  /** The top left corner of each site, by its name. */
  public static Map<String, Point> of(Scene scene) {
    Map<String, Point> corners = new LinkedHashMap<>();
    if (scene.nodes().isEmpty()) {
      return corners;
    }
    int[] tiers = Tiers.of(scene);
    double[] tops = tops(scene, tiers);
    List<List<Integer>> members = new ArrayList<>();
    for (int tier = 0; tier <= Arrays.stream(tiers).max().orElse(0); tier++) {
      members.add(new ArrayList<>());
    }
    IntStream.range(0, tiers.length)
        .boxed()
        .sorted(Comparator.comparingDouble(node -> tops[node]))
        .forEach(node -> members.get(tiers[node]).add(node));
    boolean folded = members.stream().anyMatch(tier -> tier.size() > LONGEST_COLUMN);
    int rows =
        folded ? (int) Math.max(LONGEST_COLUMN / 2, 1.3 * Math.sqrt(tiers.length)) : LONGEST_COLUMN;
    double pitch = scene.nodes().stream().mapToDouble(Node::height).max().orElse(0) + GAP;
    double height = folded ? rows * pitch : Arrays.stream(tops).max().orElse(0);
    double[] labels = new double[members.size()];
    for (Edge edge : scene.edges()) {
      int tier = tiers[edge.from()];
      labels[tier] = Math.max(labels[tier], Math.min(160, Type.DETAIL.width(edge.label())));
    }
    double x = 0;
    for (int t = 0; t < members.size(); t++) {
      List<Integer> tier = members.get(t);
      double width = tier.stream().mapToDouble(i -> scene.nodes().get(i).width()).max().orElse(0);
      int columns = (tier.size() + rows - 1) / rows;
      double top = (height - Math.ceil((double) tier.size() / columns) * pitch) / 2;
      for (int i = 0; i < tier.size(); i++) {
        int row = i / columns;
        double y = folded ? top + row * pitch : tops[tier.get(i)];
        String name = scene.nodes().get(tier.get(i)).element().name();
        corners.put(name, new Point(Math.rint(x + i % columns * (width + GAP)), Math.rint(y)));
      }
      // Links that climb far need a wide gap to be told apart.
      x +=
          columns * (width + GAP)
              + Math.max(30, labels[t])
              + Math.max(60, Math.min(0.42 * height, 150 + height / 6));
    }
    return corners;
  }

  private static double[] tops(Scene scene, int[] tiers) {
    boolean large = scene.edges().size() > MANY_LINKS;
    // Where almost everything is linked no order saves crossings, and that of the text is known.
    boolean dense = large && 3L * scene.edges().size() > possibleLinks(tiers);
    ElkNode graph = graph(large && !dense);
    List<ElkNode> nodes = new ArrayList<>();
    for (Node site : scene.nodes()) {
      ElkNode node = ElkGraphUtil.createNode(graph);
      node.setDimensions(1, site.height());
      node.setX(100.0 * tiers[nodes.size()]);
      nodes.add(node);
    }
    int[] seen = new int[nodes.size()];
    for (Edge edge : dense ? List.<Edge>of() : scene.edges()) {
      boolean wanted = !large || Math.min(seen[edge.from()], seen[edge.to()]) < LINKS_PER_SITE;
      if (wanted && tiers[edge.from()] != tiers[edge.to()]) {
        seen[edge.from()]++;
        seen[edge.to()]++;
        ElkGraphUtil.createSimpleEdge(nodes.get(edge.from()), nodes.get(edge.to()));
      }
    }
    new LayeredLayoutProvider().layout(graph, new NullElkProgressMonitor());
    double top = nodes.stream().mapToDouble(ElkNode::getY).min().orElse(0);
    return nodes.stream().mapToDouble(node -> node.getY() - top).toArray();
  }

  private static long possibleLinks(int[] tiers) {
    long[] sizes = new long[tiers.length + 1];
    Arrays.stream(tiers).forEach(tier -> sizes[tier]++);
    return Arrays.stream(tiers).mapToLong(tier -> sizes[tier + 1]).sum();
  }

  private static ElkNode graph(boolean large) {
    // ELK cannot copy the default values of its options before this service has started.
    LayoutMetaDataService.getInstance();
    ElkNode graph = ElkGraphUtil.createGraph();
    graph.setProperty(LayeredOptions.DIRECTION, Direction.RIGHT);
    graph.setProperty(LayeredOptions.SEPARATE_CONNECTED_COMPONENTS, false);
    graph.setProperty(LayeredOptions.CYCLE_BREAKING_STRATEGY, CycleBreakingStrategy.INTERACTIVE);
    graph.setProperty(LayeredOptions.LAYERING_STRATEGY, LayeringStrategy.INTERACTIVE);
    graph.setProperty(LayeredOptions.NODE_PLACEMENT_STRATEGY, NodePlacementStrategy.SIMPLE);
    graph.setProperty(LayeredOptions.EDGE_ROUTING, EdgeRouting.POLYLINE);
    graph.setProperty(LayeredOptions.SPACING_NODE_NODE, GAP);
    graph.setProperty(LayeredOptions.SPACING_EDGE_EDGE, 2.0);
    if (large) {
      graph.setProperty(LayeredOptions.THOROUGHNESS, 1);
      graph.setProperty(
          LayeredOptions.CROSSING_MINIMIZATION_GREEDY_SWITCH_TYPE, GreedySwitchType.OFF);
    } else {
      graph.setProperty(
          LayeredOptions.CONSIDER_MODEL_ORDER_STRATEGY, OrderingStrategy.NODES_AND_EDGES);
    }
    return graph;
  }
}

package org.goalpost.core.schedule;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Compiles a block's short rows into a diagram. A node stands for the partial sums of the rows that
 * have begun and not ended. Nodes whose sums differ only in rows that end at this step form a
 * group, in which the same choice leads to the same node.
 */
final class DiagramBuilder {
  private static final int MOST_NODES = 600;

  private record Node(int group, long open) {}

  private record Layer(List<Node> nodes, List<int[]> next) {}

  private static final Comparator<Node> FEWEST_ARCS_FIRST =
      Comparator.comparingInt(Node::group).thenComparingInt(node -> Long.bitCount(node.open()));

  private final List<Layer> layers = new ArrayList<>();
  private List<Stretch> carried = List.of();
  private List<int[]> sums = List.of(new int[0]);

  private DiagramBuilder() {}

  /** Empty if the diagram would be too wide, or the rows leave no path. */
  static Optional<Diagram> build(Cells cells, int block, List<Stretch> rows) {
    List<List<Stretch>> starting = new ArrayList<>();
    IntStream.range(0, cells.steps).forEach(step -> starting.add(new ArrayList<>()));
    rows.forEach(row -> starting.get(row.from).add(row));
    DiagramBuilder builder = new DiagramBuilder();
    for (int step = 0; step < cells.steps; step++) {
      builder.add(step, cells.size(block * cells.steps + step), starting.get(step));
      if (builder.sums.isEmpty() || builder.sums.size() > MOST_NODES) {
        return Optional.empty();
      }
    }
    return Optional.of(builder.reduced());
  }

  private void add(int step, int choices, List<Stretch> starting) {
    long common = (1L << choices) - 1;
    for (Stretch row : starting) {
      common &= row.allowed(step, 0);
    }
    int[] staying =
        IntStream.range(0, carried.size()).filter(r -> carried.get(r).to > step + 1).toArray();
    Stretch[] onward = new Stretch[staying.length + starting.size()];
    int count = 0;
    for (int r : staying) {
      onward[count++] = carried.get(r);
    }
    for (Stretch row : starting) {
      onward[count] = row;
      count += row.to > step + 1 ? 1 : 0;
    }
    Numbering groups = new Numbering();
    Numbering following = new Numbering();
    Layer layer = new Layer(new ArrayList<>(), new ArrayList<>());
    for (int[] sum : sums) {
      long open = common;
      for (int r = 0; r < sum.length; r++) {
        open &= sum[r] == Stretch.SAFE ? -1L : carried.get(r).allowed(step, sum[r]);
      }
      int[] kept = new int[staying.length];
      Arrays.setAll(kept, i -> sum[staying[i]]);
      int group = groups.of(kept);
      if (group == layer.next().size()) {
        layer.next().add(filled(choices));
      }
      int[] next = layer.next().get(group);
      for (long left = open; left != 0; left &= left - 1) {
        int c = Long.numberOfTrailingZeros(left);
        if (next[c] == Cells.NONE) {
          int[] after = Arrays.copyOf(kept, count);
          for (int r = 0; r < count; r++) {
            after[r] = onward[r].after(step, after[r], c);
          }
          next[c] = following.of(after);
        }
      }
      layer.nodes().add(new Node(group, open));
    }
    layers.add(layer);
    carried = Arrays.asList(onward).subList(0, count);
    sums = following.all;
  }

  /** From the end backwards: drops dead ends, and merges nodes with the same arcs. */
  private Diagram reduced() {
    Diagram diagram = new Diagram(layers.size());
    int[] renamed = {0};
    for (int step = layers.size() - 1; step >= 0; step--) {
      Layer layer = layers.get(step);
      Numbering groups = new Numbering();
      Node[] live = new Node[layer.next().size()];
      for (int g = 0; g < live.length; g++) {
        int[] next = layer.next().get(g);
        long open = 0;
        for (int c = 0; c < next.length; c++) {
          next[c] = next[c] == Cells.NONE ? Cells.NONE : renamed[next[c]];
          open |= next[c] == Cells.NONE ? 0 : 1L << c;
        }
        live[g] = new Node(groups.of(next), open);
      }
      List<Node> old =
          layer.nodes().stream()
              .map(n -> new Node(live[n.group()].group(), live[n.group()].open() & n.open()))
              .toList();
      List<Node> nodes =
          old.stream().filter(n -> n.open() != 0).distinct().sorted(FEWEST_ARCS_FIRST).toList();
      Map<Node, Integer> numbers = new HashMap<>();
      nodes.forEach(node -> numbers.put(node, numbers.size()));
      renamed = old.stream().mapToInt(node -> numbers.getOrDefault(node, Cells.NONE)).toArray();
      diagram.open[step] = nodes.stream().mapToLong(Node::open).toArray();
      diagram.next[step] = nodes.stream().map(n -> groups.all.get(n.group())).toArray(int[][]::new);
      diagram.base[step] = IntStream.range(0, nodes.size()).map(n -> base(nodes, n)).toArray();
    }
    return diagram;
  }

  private static int base(List<Node> nodes, int n) {
    Node node = nodes.get(n);
    for (int other = n - 1; other >= 0 && nodes.get(other).group() == node.group(); other--) {
      if ((nodes.get(other).open() & ~node.open()) == 0) {
        return other;
      }
    }
    return Cells.NONE;
  }

  private static int[] filled(int length) {
    int[] none = new int[length];
    Arrays.fill(none, Cells.NONE);
    return none;
  }

  /** Gives equal arrays the same number, from 0 in the order of their first sight. */
  private static final class Numbering {
    private final Map<IntBuffer, Integer> numbers = new HashMap<>();
    private final List<int[]> all = new ArrayList<>();

    int of(int[] values) {
      Integer known = numbers.putIfAbsent(IntBuffer.wrap(values), all.size());
      if (known != null) {
        return known;
      }
      all.add(values);
      return all.size() - 1;
    }
  }
}

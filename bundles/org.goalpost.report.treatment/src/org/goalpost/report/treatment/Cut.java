package org.goalpost.report.treatment;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.goalpost.dose.Solid;
import org.goalpost.dose.Vector;

/** A square grid on a plane, and the lines on it by marching squares. */
final class Cut {
  private static final int SIDE = 72;
  private static final int HALVINGS = 6;

  /** Two neighbouring nodes, one on each side of a line. */
  private record Edge(int from, int to) {}

  /** Where between its nodes a line crosses an edge, from 0 to 1. */
  private interface Crossing {
    double share(Edge edge);
  }

  private final List<Vector> nodes;

  /** The grid from a corner along two sides. */
  Cut(Vector corner, Vector across, Vector down) {
    nodes =
        IntStream.range(0, SIDE * SIDE)
            .mapToObj(
                n ->
                    corner
                        .plus(across.times(n % SIDE / (SIDE - 1.0)))
                        .plus(down.times(Math.floorDiv(n, SIDE) / (SIDE - 1.0))))
            .toList();
  }

  List<Vector> nodes() {
    return nodes;
  }

  /** The lines of one dose. Dose falls nearly as a power, so its logarithm is interpolated. */
  List<List<Vector>> isodose(double[] doses, double level) {
    return lines(
        n -> doses[n] >= level,
        e -> Math.log(level / doses[e.from]) / Math.log(doses[e.to] / doses[e.from]));
  }

  List<List<Vector>> outline(Solid solid) {
    boolean[] inside = new boolean[nodes.size()];
    IntStream.range(0, inside.length).forEach(n -> inside[n] = solid.contains(nodes.get(n)));
    return lines(
        n -> inside[n],
        edge -> {
          double share = 0.5;
          for (int k = 2; k <= HALVINGS; k++) {
            share +=
                Math.scalb(solid.contains(at(edge, share)) == inside[edge.from] ? 1.0 : -1.0, -k);
          }
          return share;
        });
  }

  private List<List<Vector>> lines(IntPredicate inside, Crossing crossing) {
    Map<Edge, List<Edge>> links = new LinkedHashMap<>();
    for (int n = 0; n + SIDE < nodes.size(); n++) {
      if (n % SIDE < SIDE - 1) {
        List<Edge> crossed =
            new ArrayList<>(
                List.of(
                    new Edge(n, n + 1),
                    new Edge(n + 1, n + SIDE + 1),
                    new Edge(n + SIDE, n + SIDE + 1),
                    new Edge(n, n + SIDE)));
        crossed.removeIf(edge -> inside.test(edge.from) == inside.test(edge.to));
        for (int k = 0; k < crossed.size(); k++) {
          links.computeIfAbsent(crossed.get(k), e -> new ArrayList<>()).add(crossed.get(k ^ 1));
        }
      }
    }
    List<List<Vector>> lines = new ArrayList<>();
    for (Edge start : links.keySet()) {
      Deque<Edge> chain = new ArrayDeque<>(follow(start, links));
      follow(start, links).stream().skip(1).forEach(chain::addFirst);
      if (chain.size() > 1) {
        lines.add(chain.stream().map(edge -> at(edge, crossing.share(edge))).toList());
      }
    }
    return lines;
  }

  /** Walks one way from an edge, and uses up the links on the way. */
  private static List<Edge> follow(Edge start, Map<Edge, List<Edge>> links) {
    List<Edge> chain = new ArrayList<>(List.of(start));
    Edge at = start;
    while (!links.getOrDefault(at, List.of()).isEmpty()) {
      Edge next = links.getOrDefault(at, new ArrayList<>()).remove(0);
      links.getOrDefault(next, new ArrayList<>()).remove(at);
      chain.add(next);
      at = next;
    }
    return chain;
  }

  private Vector at(Edge edge, double share) {
    return nodes.get(edge.from).times(1 - share).plus(nodes.get(edge.to).times(share));
  }
}

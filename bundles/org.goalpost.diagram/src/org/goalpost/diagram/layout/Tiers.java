package org.goalpost.diagram.layout;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.goalpost.diagram.scene.Edge;
import org.goalpost.diagram.scene.Scene;
import org.goalpost.diagram.source.Kind;

/**
 * Gives each site its column: by its kind first, and within a kind after the sites that feed it.
 */
final class Tiers {
  private Tiers() {}

  /** For each node, its column; the columns in use are numbered from 0 without gaps. */
  static int[] of(Scene scene) {
    int count = scene.nodes().size();
    int[] depth = depthsWithinKind(scene);
    int[] rank = new int[count];
    Arrays.setAll(rank, i -> order(kind(scene, i)) * count + depth[i]);
    int[] used = Arrays.stream(rank).distinct().sorted().toArray();
    return Arrays.stream(rank).map(each -> Arrays.binarySearch(used, each)).toArray();
  }

  /** The place of a kind of site from left to right. */
  static int order(Kind kind) {
    return Kind.SITES.indexOf(kind == Kind.UNKNOWN_SITE ? Kind.CUSTOMER : kind);
  }

  /** The longest path to each node from its own kind. Sites on a cycle stay where they are. */
  private static int[] depthsWithinKind(Scene scene) {
    int count = scene.nodes().size();
    int[] waiting = new int[count];
    List<List<Integer>> next = new ArrayList<>();
    scene.nodes().forEach(node -> next.add(new ArrayList<>()));
    for (Edge edge : scene.edges()) {
      if (kind(scene, edge.from()) == kind(scene, edge.to())) {
        next.get(edge.from()).add(edge.to());
        waiting[edge.to()]++;
      }
    }
    Deque<Integer> ready = new ArrayDeque<>();
    for (int node = 0; node < count; node++) {
      if (waiting[node] == 0) {
        ready.add(node);
      }
    }
    int[] depth = new int[count];
    while (!ready.isEmpty()) {
      int node = ready.remove();
      for (int fed : next.get(node)) {
        depth[fed] = Math.max(depth[fed], depth[node] + 1);
        if (--waiting[fed] == 0) {
          ready.add(fed);
        }
      }
    }
    return depth;
  }

  private static Kind kind(Scene scene, int node) {
    return scene.nodes().get(node).element().kind();
  }
}

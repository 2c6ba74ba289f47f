package org.goalpost.method.ranking.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.goalpost.core.Table;
import org.goalpost.core.problem.Sense;

/** An order by score. Those that tie share a rank, and the next ranks are skipped: 1, 1, 3. */
public final class Ranking {
  private final double[] scores;
  private final int[] ranks;
  private final List<List<Integer>> groups = new ArrayList<>();

  /**
   * Sorts scores.
   *
   * @param tolerance scores tie that differ by no more than this share of their size
   */
  public Ranking(double[] scores, Sense sense, double tolerance) {
    this.scores = scores.clone();
    ranks = new int[scores.length];
    List<Integer> order =
        IntStream.range(0, scores.length)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> sense.sign() * scores[i]))
            .toList();
    int start = 0;
    for (int end = 1; end <= order.size(); end++) {
      double first = scores[order.get(start)];
      if (end == order.size()
          || Math.abs(scores[order.get(end)] - first) > tolerance * Math.abs(first)) {
        groups.add(order.subList(start, end).stream().sorted().toList());
        for (int row : order.subList(start, end)) {
          ranks[row] = start + 1;
        }
        start = end;
      }
    }
  }

  /** From 1. */
  public int rank(int row) {
    return ranks[row];
  }

  /** As given. */
  public double score(int row) {
    return scores[row];
  }

  /** Those of rank 1. */
  public List<Integer> winners() {
    return groups.get(0);
  }

  /** Those of the last rank. */
  public List<Integer> losers() {
    return groups.get(groups.size() - 1);
  }

  /** Each group of two or more that share a rank, the best first. */
  public List<List<Integer>> ties() {
    return groups.stream().filter(group -> group.size() > 1).toList();
  }

  /** The best first. */
  public List<Integer> order() {
    return groups.stream().flatMap(List::stream).toList();
  }

  /** The table {@code ranking}. */
  public Table table(Contest contest) {
    return new Table(
        List.of("alternative", "score", "rank"),
        order().stream().map(i -> List.<Object>of(contest.name(i), scores[i], ranks[i])).toList());
  }
}

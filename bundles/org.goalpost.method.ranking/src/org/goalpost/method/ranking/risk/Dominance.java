package org.goalpost.method.ranking.risk;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.goalpost.core.Table;
import org.goalpost.core.problem.Sense;
import org.goalpost.method.ranking.risk.Lottery.Degree;
import org.goalpost.method.ranking.table.Contest;

/** Stochastic dominance among the alternatives of a contest, for someone averse to risk. */
public final class Dominance {
  /** Beyond this, tables of pairs are too long to read or draw. */
  private static final int MOST_TABULATED = 60;

  private final Contest contest;
  private final Map<Integer, List<Lottery>> columns = new ConcurrentHashMap<>();

  /** Compares on demand. */
  public Dominance(Contest contest) {
    this.contest = contest;
  }

  /** The pairs in which one is at least as good on every criterion, and all distributions. */
  public Map<String, Table> overview() {
    Map<String, Table> tables = new LinkedHashMap<>();
    if (contest.size() <= MOST_TABULATED) {
      List<List<Object>> pairs = new ArrayList<>();
      for (int worse : contest.all()) {
        dominators(worse).forEach(i -> pairs.add(List.of(contest.name(i), contest.name(worse))));
      }
      tables.put("dominance", new Table(List.of("better", "worse"), pairs));
      Table distributions = distributions();
      if (!distributions.rows().isEmpty()) {
        tables.put("distributions", distributions);
      }
    }
    return tables;
  }

  /** The same, with the pairs of each criterion. */
  Map<String, Table> details() {
    Map<String, Table> tables = overview();
    if (contest.size() <= MOST_TABULATED) {
      List<List<Object>> pairs = new ArrayList<>();
      for (int j = 0; j < contest.criteria().size(); j++) {
        for (int better : contest.all()) {
          for (int worse : contest.all()) {
            Degree degree = gains(better, j).over(gains(worse, j));
            if (degree != Degree.NONE) {
              String word = degree.name().toLowerCase(Locale.ROOT);
              String name = contest.criteria().get(j).name();
              pairs.add(List.of(name, contest.name(better), contest.name(worse), word));
            }
          }
        }
      }
      tables.put(
          "dominance by criterion",
          new Table(List.of("criterion", "better", "worse", "degree"), pairs));
    }
    return tables;
  }

  /** An alternative's outcomes, negated where less is better. */
  Lottery gains(int row, int criterion) {
    return columns.computeIfAbsent(criterion, this::column).get(row);
  }

  /** An alternative's outcomes as the user gave them. */
  Lottery values(int row, int criterion) {
    return contest.criteria().get(criterion).sense() == Sense.MAXIMIZE
        ? gains(row, criterion)
        : Lottery.of(contest.rows().get(row).values().get(criterion), 1);
  }

  boolean beats(int better, int worse, int criterion) {
    return gains(better, criterion).over(gains(worse, criterion)) != Degree.NONE;
  }

  /** Those that are better on some criterion, and better or the same on all. */
  List<Integer> dominators(int row) {
    int count = contest.criteria().size();
    return contest.all().stream()
        .filter(
            i ->
                IntStream.range(0, count)
                        .allMatch(j -> beats(i, row, j) || gains(i, j).isLike(gains(row, j)))
                    && IntStream.range(0, count).anyMatch(j -> beats(i, row, j)))
        .toList();
  }

  private List<Lottery> column(int criterion) {
    double sign = -contest.criteria().get(criterion).sense().sign();
    return contest.rows().stream()
        .map(row -> Lottery.of(row.values().get(criterion), sign))
        .toList();
  }

  private Table distributions() {
    List<List<Object>> rows = new ArrayList<>();
    for (int j = 0; j < contest.criteria().size(); j++) {
      if (columns.computeIfAbsent(j, this::column).stream().anyMatch(cell -> cell.size() > 1)) {
        for (int row : contest.all()) {
          Lottery values = values(row, j);
          BigInteger below = BigInteger.ZERO;
          for (int k = 0; k < values.size(); k++) {
            below = below.add(values.count(k));
            String name = contest.criteria().get(j).name();
            rows.add(List.of(name, contest.name(row), values.value(k), values.share(below)));
          }
        }
      }
    }
    return new Table(List.of("criterion", "alternative", "outcome", "cumulative"), rows);
  }
}

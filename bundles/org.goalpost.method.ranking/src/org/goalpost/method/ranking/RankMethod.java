package org.goalpost.method.ranking;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.goalpost.core.Table;
import org.goalpost.core.method.Candidate;
import org.goalpost.core.method.Findings;
import org.goalpost.core.method.Method;
import org.goalpost.core.method.Option;
import org.goalpost.core.method.Run;
import org.goalpost.core.method.Status;
import org.goalpost.core.text.Numbers;
import org.goalpost.method.ranking.Stability.Limit;
import org.goalpost.method.ranking.risk.Dominance;
import org.goalpost.method.ranking.table.Contest;
import org.goalpost.method.ranking.table.Ranking;

/**
 * Ranking by extended goal programming (Voces, Diaz-Balteiro and Romero 2010). Their binary program
 * picks one row at a time, so solving it again and again is a sort by its achievement function.
 */
public final class RankMethod implements Method {
  private static final Option<Double> LAMBDA =
      Option.number(
          "lambda",
          0.5,
          0,
          1,
          "0 judges by the largest weighted miss, 1 by the sum of all misses.");
  private static final Option<String> VARY =
      Option.text(
          "vary",
          "",
          "The criterion across whose weight the ranks are shown. Without it, the one whose weight"
              + " is nearest to changing the winner.");
  private static final int STEPS = 10;

  /** How far one weight can move. */
  private record Leeway(int criterion, double weight, Optional<Limit> down, Optional<Limit> up) {
    double share() {
      double below = down.map(limit -> weight - limit.weight()).orElse(Double.POSITIVE_INFINITY);
      double above = up.map(limit -> limit.weight() - weight).orElse(Double.POSITIVE_INFINITY);
      return Math.min(below, above) / weight;
    }
  }

  @Override
  public List<Option<?>> options() {
    return List.of(LAMBDA, VARY);
  }

  @Override
  public Findings solve(Run run) {
    Contest contest = Contest.of(run.problem(), "rank");
    if (contest.size() == 0) {
      return Findings.none(Status.INFEASIBLE);
    }
    double lambda = run.option(LAMBDA);
    Misses misses = new Misses(contest);
    Ranking ranking = misses.ranking(lambda, misses.weights());
    int winner = Collections.max(ranking.winners(), Comparator.comparingDouble(misses::merit));
    Stability stability = new Stability(misses);
    List<Leeway> leeways = new ArrayList<>();
    for (int j = 0; j < contest.criteria().size(); j++) {
      leeways.add(
          new Leeway(
              j,
              misses.weights()[j],
              stability.limit(winner, j, lambda, false),
              stability.limit(winner, j, lambda, true)));
      if (misses.isFlat(j)) {
        run.warn(
            "All alternatives have the same "
                + contest.criterionNames().get(j)
                + ", so it does not count.");
      }
    }
    if (ranking.winners().size() > 1) {
      run.warn(contest.names(ranking.winners()) + " tie for first place.");
    }
    Leeway varied =
        run.option(VARY).isEmpty()
            ? Collections.min(leeways, Comparator.comparingDouble(Leeway::share))
            : leeways.get(contest.criterion(run.option(VARY)));
    double reach = varied.weight() > 0 ? 2 * varied.weight() : 1;
    Candidate first =
        contest
            .pick(winner, true)
            .achieving(List.of(ranking.score(winner)))
            .withTable("ranking", ranking.table(contest))
            .withTable("winner by lambda", reigns(contest, stability))
            .withTable("weight ranges", ranges(contest, leeways))
            .withTable(
                "ranks by lambda",
                across(contest, ranking, 1, at -> misses.ranking(at, misses.weights())))
            .withTable(
                "ranks by weight of " + contest.criterionNames().get(varied.criterion()),
                across(
                    contest,
                    ranking,
                    reach,
                    at -> misses.ranking(lambda, misses.weights(varied.criterion(), at))));
    for (Map.Entry<String, Table> table : new Dominance(contest).overview().entrySet()) {
      first = first.withTable(table.getKey(), table.getValue());
    }
    return contest.ranked(
        first,
        List.of(
            "A score is a weighted miss, so the lowest wins; lambda is "
                + Numbers.readable(lambda)
                + ".",
            "No other alternative is ahead of "
                + contest.name(winner)
                + " while one weight moves within its range."));
  }

  private static Table reigns(Contest contest, Stability stability) {
    return new Table(
        List.of("from", "to", "winner"),
        stability.reigns().stream()
            .map(reign -> List.<Object>of(reign.from(), reign.to(), contest.names(reign.winners())))
            .toList());
  }

  private static Table ranges(Contest contest, List<Leeway> leeways) {
    List<List<Object>> rows = new ArrayList<>();
    for (Leeway leeway : leeways) {
      rows.add(
          List.of(
              contest.criterionNames().get(leeway.criterion()),
              leeway.weight(),
              leeway.down().map(Limit::weight).orElse(0.0),
              leeway.down().map(limit -> contest.name(limit.rival())).orElse(""),
              leeway.up().<Object>map(Limit::weight).orElse("no limit"),
              leeway.up().map(limit -> contest.name(limit.rival())).orElse("")));
    }
    return new Table(
        List.of("criterion", "weight", "lowest", "ahead below", "highest", "ahead above"), rows);
  }

  private static Table across(
      Contest contest, Ranking present, double reach, DoubleFunction<Ranking> rankingAt) {
    List<String> columns = new ArrayList<>(List.of("alternative"));
    List<Ranking> rankings = new ArrayList<>();
    for (int step = 0; step <= STEPS; step++) {
      columns.add(Numbers.readable(reach * step / STEPS));
      rankings.add(rankingAt.apply(reach * step / STEPS));
    }
    List<List<Object>> rows = new ArrayList<>();
    for (int row : present.order()) {
      List<Object> cells = new ArrayList<>(List.of(contest.name(row)));
      rankings.forEach(ranking -> cells.add(ranking.rank(row)));
      rows.add(cells);
    }
    return new Table(columns, rows);
  }
}

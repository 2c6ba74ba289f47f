package org.goalpost.method.ranking;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.goalpost.core.InputException;
import org.goalpost.core.Table;
import org.goalpost.core.method.Candidate;
import org.goalpost.core.method.Findings;
import org.goalpost.core.method.Method;
import org.goalpost.core.method.Option;
import org.goalpost.core.method.Run;
import org.goalpost.core.method.Status;
import org.goalpost.core.text.Numbers;
import org.goalpost.method.ranking.table.Contest;
import org.goalpost.method.ranking.table.Ranking;

/** Maximin common weights, with the four objections of Tofallis (2010) checked on the data. */
public final class MaximinMethod implements Method {
  private enum Among {
    ALL,
    EFFICIENT
  }

  private static final Option<Among> AMONG =
      Option.choice(
          "among",
          Among.ALL,
          "efficient ranks only the alternatives that dea scores 1, so that the worst cannot set"
              + " the weights (Troutt's second stage).");
  private static final int MOST_TIES = 5;

  @Override
  public List<Option<?>> options() {
    return List.of(AMONG);
  }

  @Override
  public Findings solve(Run run) {
    Contest entrants = Contest.of(run.problem(), "maximin");
    if (entrants.size() == 0) {
      return Findings.none(Status.INFEASIBLE);
    }
    Units all = Units.of(entrants, "maximin");
    requireInputs(entrants, all);
    List<String> notes = new ArrayList<>(all.notes());
    notes.add("A score is weighted outputs over weighted inputs; 1 is best.");
    Contest contest = entrants;
    if (run.option(AMONG) == Among.EFFICIENT) {
      var found = Frontier.of(all, false, true, run::isStopped);
      if (found.size() < entrants.size()) {
        return Findings.none(Status.STOPPED);
      }
      contest =
          entrants.among(entrants.all().stream().filter(i -> found.get(i).score() == 1).toList());
      notes.add(
          "Only the "
              + contest.size()
              + " of "
              + entrants.size()
              + " that dea scores 1 are ranked.");
    }
    Units units = Units.of(contest, "maximin");
    Optional<CommonWeights> weights = CommonWeights.of(units, run);
    if (weights.isEmpty()) {
      return Findings.none(Status.STOPPED);
    }
    Ranking ranking = weights.get().ranking();
    run.warn(
        "The weights were set by the worst: %s, with a score of %s."
            .formatted(
                contest.names(ranking.losers()),
                Numbers.readable(ranking.score(ranking.losers().get(0)))));
    Candidate winner =
        contest
            .pick(undominated(units, ranking.winners()), true)
            .withTable("ranking", ranking.table(contest))
            .withTable("weights", weights(contest, units, weights.get(), run));
    warnOfTies(contest, ranking, run);
    Optional<Table> without = withoutWorst(contest, ranking, run, notes);
    if (weights.get().hasRivals()) {
      run.warn("Other weights serve the worst just as well, and may rank the rest differently.");
    }
    if (run.isStopped()) {
      run.warn("The run ended before this ranking had been fully checked.");
    }
    return entrants.ranked(
        without.map(table -> winner.withTable("without the worst", table)).orElse(winner), notes);
  }

  /** A weight of 0 can let a dominated alternative tie for first place. */
  private static int undominated(Units units, List<Integer> winners) {
    int best = winners.get(0);
    for (int unit : winners) {
      best = surplus(units, unit) > surplus(units, best) ? unit : best;
    }
    return best;
  }

  private static double surplus(Units units, int unit) {
    double[] row = units.data()[unit];
    return Arrays.stream(row).sum() - 2 * Arrays.stream(row, 0, units.inputs()).sum();
  }

  private static Table weights(Contest contest, Units units, CommonWeights weights, Run run) {
    List<List<Object>> rows = new ArrayList<>();
    List<String> ignored = new ArrayList<>();
    double outputs =
        IntStream.range(units.inputs(), units.columns()).mapToDouble(weights::weight).sum();
    for (int k = 0; k < units.columns(); k++) {
      if (units.criteria().get(k) >= 0) {
        String name = contest.criterionNames().get(units.criteria().get(k));
        boolean input = k < units.inputs();
        double share = weights.weight(k) / (input ? 1 : outputs);
        rows.add(
            List.of(name, input ? "input" : "output", weights.weight(k) / units.means()[k], share));
        if (share < 1e-9) {
          ignored.add(name);
        }
      }
    }
    if (!ignored.isEmpty()) {
      run.warn(
          "These criteria got no weight, and are ignored: " + String.join(", ", ignored) + ".");
    }
    return new Table(List.of("criterion", "side", "weight", "share of side"), rows);
  }

  private static void warnOfTies(Contest contest, Ranking ranking, Run run) {
    List<List<Integer>> ties = ranking.ties();
    if (!ties.isEmpty()) {
      String more = ties.size() > MOST_TIES ? "; and " + (ties.size() - MOST_TIES) + " more." : ".";
      run.warn(
          ties.stream()
              .limit(MOST_TIES)
              .map(tie -> contest.names(tie) + " tie at rank " + ranking.rank(tie.get(0)))
              .collect(Collectors.joining("; ", "", more)));
    }
  }

  private static Optional<Table> withoutWorst(
      Contest contest, Ranking before, Run run, List<String> notes) {
    List<Integer> kept = before.order().subList(0, contest.size() - before.losers().size());
    if (kept.size() < 2) {
      return Optional.empty();
    }
    Contest rest = contest.among(kept);
    Optional<Ranking> again =
        CommonWeights.of(Units.of(rest, "maximin"), run).map(CommonWeights::ranking);
    if (again.isEmpty()) {
      return Optional.empty();
    }
    Ranking after = again.get();
    List<List<Object>> rows = new ArrayList<>();
    int moved = 0;
    for (int i = 0; i < kept.size(); i++) {
      rows.add(List.of(rest.name(i), before.rank(kept.get(i)), after.rank(i), after.score(i)));
      moved += before.rank(kept.get(i)) == after.rank(i) ? 0 : 1;
    }
    String removal = "Without the worst (" + contest.names(before.losers()) + "), ";
    List<Integer> winners = after.winners().stream().map(kept::get).sorted().toList();
    if (moved == 0) {
      notes.add(removal + "the ranking stays as it is.");
    } else {
      run.warn(
          removal
              + "the ranking changes: "
              + Numbers.count(moved, "rank")
              + (moved == 1 ? " differs" : " differ")
              + (winners.equals(before.winners())
                  ? ", but not first place."
                  : ", and first place goes to %s instead of %s."
                      .formatted(contest.names(winners), contest.names(before.winners()))));
    }
    return Optional.of(new Table(List.of("alternative", "rank", "new rank", "new score"), rows));
  }

  /** Otherwise some weights would leave it with 0 over 0. */
  private static void requireInputs(Contest contest, Units units) {
    for (int i = 0; i < units.size(); i++) {
      for (int k = 0; k < units.inputs(); k++) {
        if (units.data()[i][k] == 0) {
          throw new InputException(
              contest.rows().get(i).location(),
              "%s of '%s' is 0, and maximin needs positive inputs"
                  .formatted(
                      contest.criterionNames().get(units.criteria().get(k)), contest.name(i)),
              "Use dea or rank.");
        }
      }
    }
  }
}

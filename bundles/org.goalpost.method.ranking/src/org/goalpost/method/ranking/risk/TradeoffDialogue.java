package org.goalpost.method.ranking.risk;

import java.util.List;
import java.util.Optional;
import org.goalpost.core.interactive.Dialogue;
import org.goalpost.core.interactive.Stage;
import org.goalpost.core.method.Option;
import org.goalpost.core.method.Run;
import org.goalpost.core.method.Status;
import org.goalpost.method.ranking.table.Contest;

/**
 * Trade-off analysis under risk (Nowak 2010). The first proposal is the alternative that fewest
 * others dominate on its weakest criterion; {@link Proposal} goes on from there.
 */
public final class TradeoffDialogue implements Dialogue {
  private static final Option<String> MEASURES =
      Option.text(
          "measures", "mean", "What is shown of each criterion at first: " + Measure.KINDS + ".");
  static final Option<Optional<Double>> BIG =
      Option.number(
              "big",
              1,
              1,
              Double.POSITIVE_INFINITY,
              "The rate that stands for a gain without a loss. Without it, a million times the"
                  + " steepest real rate.")
          .optional();

  @Override
  public List<Option<?>> options() {
    return List.of(MEASURES, BIG);
  }

  @Override
  public Stage start(Run run) {
    Contest contest = Contest.of(run.problem(), "tradeoff");
    if (contest.size() == 0) {
      return Stage.none(Status.INFEASIBLE);
    }
    List<List<Measure>> measures =
        contest.criteria().stream().map(c -> Measure.parse(run.option(MEASURES), c)).toList();
    Dominance dominance = new Dominance(contest);
    int best = 0;
    long[] fewest = {Long.MAX_VALUE, Long.MAX_VALUE};
    for (int row : contest.all()) {
      if (run.isStopped()) {
        return Stage.none(Status.STOPPED);
      }
      long most = 0;
      long sum = 0;
      for (int j = 0; j < measures.size() && most <= fewest[0]; j++) {
        int criterion = j;
        long count = contest.all().stream().filter(i -> dominance.beats(i, row, criterion)).count();
        most = Math.max(most, count);
        sum += count;
      }
      // The sum breaks ties, so that the start is never dominated.
      if (most < fewest[0] || (most == fewest[0] && sum < fewest[1])) {
        best = row;
        fewest = new long[] {most, sum};
      }
    }
    String note =
        "%s is the start: on no criterion do more than %d others dominate it."
            .formatted(contest.name(best), fewest[0]);
    return new Proposal(
        new Proposal.Setting(contest, dominance, dominance.details()),
        best,
        contest.all(),
        measures,
        List.of(),
        List.of(note));
  }
}

package org.goalpost.method.ranking;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.goalpost.core.Table;
import org.goalpost.core.method.Findings;
import org.goalpost.core.method.Method;
import org.goalpost.core.method.Option;
import org.goalpost.core.method.Run;
import org.goalpost.core.method.Status;
import org.goalpost.core.problem.Sense;
import org.goalpost.method.ranking.Frontier.Projection;
import org.goalpost.method.ranking.table.Contest;
import org.goalpost.method.ranking.table.Ranking;

/** Data envelopment analysis with constant (CCR) or variable (BCC) returns to scale. */
public final class DeaMethod implements Method {
  private enum Returns {
    CONSTANT,
    VARIABLE
  }

  private enum Orientation {
    INPUT,
    OUTPUT
  }

  private static final Option<Returns> RETURNS =
      Option.choice(
          "returns",
          Returns.CONSTANT,
          "Returns to scale. constant lets peers be scaled up or down; variable only mixes them.");
  private static final Option<Orientation> ORIENTATION =
      Option.choice(
          "orientation",
          Orientation.INPUT,
          "input asks how far the inputs could shrink, output how far the outputs could grow.");

  @Override
  public List<Option<?>> options() {
    return List.of(RETURNS, ORIENTATION);
  }

  @Override
  public Findings solve(Run run) {
    Contest contest = Contest.of(run.problem(), "dea");
    if (contest.size() == 0) {
      return Findings.none(Status.INFEASIBLE);
    }
    Units units = Units.of(contest, "dea");
    boolean byInput = run.option(ORIENTATION) == Orientation.INPUT;
    List<Projection> found =
        Frontier.of(units, run.option(RETURNS) == Returns.VARIABLE, byInput, run::isStopped);
    if (found.size() < contest.size()) {
      return Findings.none(Status.STOPPED);
    }
    double[] scores = found.stream().mapToDouble(Projection::score).toArray();
    Ranking ranking = new Ranking(scores, byInput ? Sense.MAXIMIZE : Sense.MINIMIZE, 1e-9);
    List<Integer> efficient =
        contest.all().stream().filter(i -> found.get(i).isEfficient()).toList();
    List<Integer> others =
        ranking.order().stream().filter(i -> !found.get(i).isEfficient()).toList();
    int[] followers = new int[contest.size()];
    List<List<Object>> peers = new ArrayList<>();
    for (int unit : others) {
      found
          .get(unit)
          .peers()
          .forEach(
              (peer, share) -> {
                followers[peer]++;
                peers.add(List.of(contest.name(unit), contest.name(peer), share));
              });
    }
    int shown = Collections.max(efficient, Comparator.comparingInt(i -> followers[i]));
    List<String> notes = new ArrayList<>(units.notes());
    notes.add(
        byInput
            ? "A score is the share of its inputs that an alternative would need; 1 is best."
            : "A score is the factor by which an alternative's outputs could grow; 1 is best.");
    if (efficient.size() > 1) {
      notes.add(
          "%s are efficient, and tie. %s is shown, since no other is a peer more often."
              .formatted(contest.names(efficient), contest.name(shown)));
    }
    List<Integer> weak = others.stream().filter(i -> scores[i] == 1).toList();
    if (!weak.isEmpty()) {
      run.warn(
          "A score of 1 hides slack, so these are not efficient: " + contest.names(weak) + ".");
    }
    if (contest.size() < 3 * contest.criteria().size()) {
      run.warn(
          "With fewer than three alternatives a criterion, many are efficient for lack of rivals.");
    }
    return contest.ranked(
        contest
            .pick(shown, true)
            .withTable("ranking", ranking.table(contest))
            .withTable("peers", new Table(List.of("alternative", "peer", "share"), peers))
            .withTable("targets", targets(contest, units, found, others, byInput)),
        notes);
  }

  private static Table targets(
      Contest contest, Units units, List<Projection> found, List<Integer> which, boolean byInput) {
    List<List<Object>> rows = new ArrayList<>();
    for (int unit : which) {
      for (int k = 0; k < units.columns(); k++) {
        int criterion = units.criteria().get(k);
        if (criterion >= 0) {
          boolean input = k < units.inputs();
          double value = contest.rows().get(unit).mean(criterion);
          double slack = found.get(unit).slacks()[k] * units.means()[k];
          double radial = input == byInput ? value * found.get(unit).score() : value;
          double target = input ? Math.max(0, radial - slack) : radial + slack;
          String name = contest.criteria().get(criterion).name();
          rows.add(List.of(contest.name(unit), name, value, target, slack));
        }
      }
    }
    return new Table(List.of("alternative", "criterion", "value", "target", "slack"), rows);
  }
}

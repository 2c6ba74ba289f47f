package org.goalpost.experiment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.BooleanSupplier;
import java.util.function.ToDoubleFunction;
import org.goalpost.analysis.Effort;
import org.goalpost.analysis.indicator.Closeness;
import org.goalpost.analysis.indicator.Estimate;
import org.goalpost.analysis.indicator.Hypervolume;
import org.goalpost.analysis.points.PointSet;
import org.goalpost.analysis.points.Space;
import org.goalpost.analysis.statistics.RankTest;
import org.goalpost.core.text.Numbers;
import org.goalpost.experiment.Outcome.Failed;
import org.goalpost.experiment.Outcome.Finished;
import org.goalpost.experiment.Plan.Case;
import org.goalpost.experiment.Plan.Contender;

/**
 * The contenders on one case, judged by the hypervolume of each run. All runs share one
 * normalisation and one reference point.
 *
 * @param exact whether the hypervolumes are exact, rather than sampled
 * @param p of the Kruskal-Wallis test
 */
record Contest(Case task, List<Entry> entries, boolean exact, double p) {
  /** A run that has a result; without a solution its hypervolume is 0. */
  record Measured(Finished run, double hypervolume) {}

  /** One contender's runs, by seed. It has no score if all of them failed. */
  record Entry(Contender contender, List<Measured> runs, List<Failed> failures, OptionalInt score) {
    /** In ascending order. */
    double[] volumes() {
      return runs.stream().mapToDouble(Measured::hypervolume).sorted().toArray();
    }
  }

  static final int SAMPLES = 100_000;

  /** Fronts that differ by rounding alone must tie, or ranks would make much of the difference. */
  private static final int DIGITS = 10;

  static Contest of(Plan plan, Case task, List<Outcome> all, BooleanSupplier stop) {
    List<Outcome> own =
        all.stream()
            .filter(outcome -> outcome.trial().task().label().equals(task.label()))
            .sorted(Comparator.comparingLong(outcome -> outcome.trial().seed()))
            .toList();
    List<PointSet> fronts =
        only(Finished.class, own).stream().flatMap(run -> run.front().stream()).toList();
    boolean exact = fronts.stream().allMatch(Contest::isSmall);
    ToDoubleFunction<PointSet> measure =
        fronts.isEmpty() ? front -> 0 : measure(fronts, exact, new Effort(stop));
    List<Entry> unscored = new ArrayList<>();
    for (Contender contender : plan.contenders()) {
      List<Outcome> runs =
          own.stream().filter(o -> o.trial().contender().equals(contender)).toList();
      List<Measured> measured =
          only(Finished.class, runs).stream()
              .map(run -> new Measured(run, run.front().stream().mapToDouble(measure).sum()))
              .toList();
      unscored.add(new Entry(contender, measured, only(Failed.class, runs), OptionalInt.empty()));
    }
    return scored(task, unscored, exact, plan.significance());
  }

  /** Where a hypervolume lies between the least of any run, at 0, and the greatest, at 1. */
  double scaled(double hypervolume) {
    var all = entries.stream().flatMapToDouble(e -> Arrays.stream(e.volumes())).summaryStatistics();
    double range = all.getMax() - all.getMin();
    return range > 0 ? (hypervolume - all.getMin()) / range : 1;
  }

  private static Contest scored(Case task, List<Entry> entries, boolean exact, double level) {
    double[][] samples =
        entries.stream().map(Entry::volumes).filter(v -> v.length > 0).toArray(double[][]::new);
    if (samples.length == 0) {
      return new Contest(task, entries, exact, 1);
    }
    RankTest test = RankTest.of(samples);
    var scores = Arrays.stream(test.scores(level)).iterator();
    List<Entry> scored = new ArrayList<>();
    for (Entry entry : entries) {
      OptionalInt score =
          entry.runs().isEmpty() ? OptionalInt.empty() : OptionalInt.of(scores.nextInt());
      scored.add(new Entry(entry.contender(), entry.runs(), entry.failures(), score));
    }
    return new Contest(task, scored, exact, test.p());
  }

  /** By size and not by the clock, so that the scores are the same on every machine. */
  private static boolean isSmall(PointSet front) {
    int objectives = front.objectives().size();
    int points = front.values().length;
    return objectives <= 6 || points <= 15 || (objectives <= 10 && points <= 200);
  }

  private static ToDoubleFunction<PointSet> measure(
      List<PointSet> fronts, boolean exact, Effort effort) {
    Space space = Space.of(fronts, true);
    double[] reference = space.point(space.reference());
    return front -> {
      double[][] points = Closeness.front(space.points(front));
      double volume =
          exact
              ? Hypervolume.of(points, reference, effort)
              : Estimate.of(points, reference, SAMPLES, 0, effort).value();
      return Numbers.significant(volume, DIGITS);
    };
  }

  private static <T extends Outcome> List<T> only(Class<T> kind, List<Outcome> outcomes) {
    return outcomes.stream().filter(kind::isInstance).map(kind::cast).toList();
  }
}

package org.goalpost.engine.uncertainty;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.goalpost.analysis.statistics.Interval;
import org.goalpost.core.problem.Constraint;
import org.goalpost.core.text.Numbers;
import org.goalpost.core.text.Words;
import org.goalpost.engine.uncertainty.Tryout.Score;
import org.goalpost.io.run.Sampling;
import org.goalpost.language.source.TwoStage;

/** Tries each design on scenarios that had no part in choosing it. */
final class FreshCheck {
  private static final List<String> COLUMNS =
      List.of(
          "solution", "figure", "in the sample", "on fresh scenarios", "from", "to", "scenarios");

  /** Enough batches for their spread to be known, each small enough to be solved quickly. */
  private static final int BATCHES = 20;

  private static final int LARGEST_BATCH = 100;

  private final TwoStage outline;
  private final Sampling terms;
  private final List<Aim> aims;
  private final Remarks remarks;
  private final boolean several;
  private final Map<Design, Score> scores = new IdentityHashMap<>();
  private final List<List<Object>> rows = new ArrayList<>();

  FreshCheck(TwoStage outline, boolean severalSolutions, Remarks remarks) {
    this.outline = outline;
    this.remarks = remarks;
    several = severalSolutions;
    terms = outline.sampling();
    aims = Aim.of(outline);
  }

  /** What depends on all scenarios together is only comparable between samples of one size. */
  static List<Batch> batches(TwoStage outline, long seed) {
    Sampling terms = outline.sampling();
    int size = Math.max(2, Math.min(LARGEST_BATCH, terms.check() / BATCHES));
    return Batch.fresh(seed, terms.check(), splits(outline) ? size : terms.size());
  }

  private static boolean splits(TwoStage outline) {
    return outline.separable()
        && outline.problem().goals().isEmpty()
        && Aim.of(outline).stream().allMatch(Aim::isAverage);
  }

  void run(StochasticModel model, List<Design> designs) {
    List<Batch> batches = batches(outline, model.seed());
    int all = batches.stream().mapToInt(Batch::size).sum();
    List<Design> untried = new ArrayList<>();
    for (int d = 0; d < designs.size(); d++) {
      StochasticModel turn = model.forShare(1.0 / (designs.size() - d));
      Design design = designs.get(d);
      String activity =
          "trying " + (several ? "solution " + design.label() : "the plan") + " on fresh scenarios";
      remarks.progress(activity);
      List<Figure> planned =
          new Tryout(turn, design.values(), OptionalInt.empty(), List.of())
              .in(List.of(Batch.plannedFor(model.seed(), terms.size())), done -> {})
              .figures();
      Score score =
          new Tryout(turn, design.values(), OptionalInt.empty(), planned)
              .in(batches, done -> remarks.progress(activity, done, all));
      if (score.batches() < 2 || planned.isEmpty()) {
        untried.add(design);
      } else {
        scores.put(design, score);
        tabulate(design, planned, score);
        warnOfFailures(design, score);
      }
    }
    if (!untried.isEmpty()) {
      String plans =
          untried.size() == 1 ? subject(untried.get(0)) + " was" : untried.size() + " plans were";
      remarks.cutShort(plans + " not tried on fresh scenarios", model);
    }
    remarks.table("check", COLUMNS, rows);
    if (!scores.isEmpty()) {
      explain(designs.get(0));
    }
  }

  Optional<Score> score(Design design) {
    return Optional.ofNullable(scores.get(design));
  }

  private void tabulate(Design design, List<Figure> planned, Score score) {
    int kept = score.scenarios() - score.failing().size();
    for (int k = 0; k < score.figures().size(); k++) {
      Interval fresh = score.figures().get(k).interval(terms.confidence());
      add(design, aims.get(k).name(), planned.get(k).value(), fresh, kept);
    }
    if (!score.failing().isEmpty()) {
      add(design, "share of scenarios that fail", 0, failures(score), score.scenarios());
    }
  }

  private void add(Design design, String figure, double planned, Interval fresh, int scenarios) {
    String label = several ? design.label() : "";
    rows.add(
        List.of(label, figure, planned, fresh.estimate(), fresh.from(), fresh.to(), scenarios));
  }

  private Interval failures(Score score) {
    return Interval.ofShare(score.failing().size(), score.scenarios(), terms.confidence());
  }

  private String subject(Design design) {
    return several ? "The plan of solution " + design.label() : "The plan";
  }

  private void warnOfFailures(Design design, Score score) {
    if (!score.failing().isEmpty()) {
      Interval share = failures(score);
      remarks.warn(
          "%s cannot keep the rules in %s of %s fresh scenarios (%s to %s of all), and its figures leave those out. Put a price on breaking the rule, as 'shortage' does, or plan for a larger sample."
              .formatted(
                  subject(design),
                  Numbers.readable(score.failing().size()),
                  Numbers.readable(score.scenarios()),
                  Numbers.percent(share.from()),
                  Numbers.percent(share.to())));
    }
    if (score.breaking() > 0) {
      List<String> rules =
          outline.pooledRules().stream()
              .map(Constraint::name)
              .map(FreshCheck::stem)
              .distinct()
              .toList();
      remarks.warn(
          "%s cannot keep %s in %d of %d fresh samples, and was run there without such rules. A tighter limit leaves a margin."
              .formatted(
                  subject(design),
                  rules.isEmpty()
                      ? "the goals' tolerances"
                      : "the rules on all scenarios together (" + Words.first(rules, 3) + ")",
                  score.breaking(),
                  score.batches()));
    }
  }

  private static String stem(String name) {
    return name.replaceFirst("\\[[^\\[]*#\\d+.*]$", "");
  }

  private void explain(Design first) {
    String confidence = Numbers.percent(terms.confidence());
    Optional<Score> only = score(first).filter(s -> !several && !s.figures().isEmpty());
    if (only.isPresent()) {
      Interval fresh = only.get().figures().get(0).interval(terms.confidence());
      remarks.note(
          "On %s fresh scenarios, %s is %s: between %s and %s, with %s confidence."
              .formatted(
                  Numbers.readable(only.get().scenarios() - only.get().failing().size()),
                  aims.get(0).name(),
                  Numbers.readable(fresh.estimate()),
                  Numbers.readable(fresh.from()),
                  Numbers.readable(fresh.to()),
                  confidence));
    } else {
      remarks.note(
          "In the check, each range holds the true figure with " + confidence + " confidence.");
    }
    if (aims.size() > 1
        && outline.problem().stages().design().length < outline.problem().variables().size()) {
      remarks.note(
          "The check keeps what is decided beforehand. Once a scenario is known, it decides the rest for "
              + (outline.problem().goals().isEmpty() ? "" : "the goals by priority, and then for ")
              + "the objectives in their order.");
    }
    List<String> others = aims.stream().filter(a -> !a.isAverage()).map(Aim::name).toList();
    if (!others.isEmpty()) {
      remarks.note(
          "For %s, the check gives the mean over fresh samples of %s scenarios each. A spread or a worst case is larger over all scenarios than in a sample."
              .formatted(Words.list(others, 5), Numbers.readable(terms.size())));
    }
  }
}

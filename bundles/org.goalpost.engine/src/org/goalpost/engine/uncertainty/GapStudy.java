package org.goalpost.engine.uncertainty;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.goalpost.analysis.statistics.Interval;
import org.goalpost.core.result.Result;
import org.goalpost.core.text.Numbers;
import org.goalpost.core.threads.Workers;
import org.goalpost.engine.uncertainty.Replication.Finding;
import org.goalpost.engine.uncertainty.Tryout.Score;
import org.goalpost.io.run.Sampling;
import org.goalpost.language.source.TwoStage;

/** Tells from {@link Replication}s how much better than a sample's plan the best one may be. */
final class GapStudy {
  private static final String NONE = "There is no interval on the gap";
  private static final List<String> GAP =
      List.of("objective", "solution", "estimate", "at most", "confidence", "replications");
  private static final List<String> REPLICATIONS =
      List.of("objective", "replication", "this plan", "best plan", "gap", "same plan", "proved");

  private final TwoStage outline;
  private final Sampling terms;
  private final Result result;
  private final Remarks remarks;
  private final Optional<RemoteReplications> remote;
  private final List<List<Object>> gaps = new ArrayList<>();
  private final List<List<Object>> details = new ArrayList<>();

  GapStudy(TwoStage outline, Result result, Optional<RemoteReplications> remote, Remarks remarks) {
    this.outline = outline;
    this.result = result;
    this.remote = remote;
    this.remarks = remarks;
    terms = outline.sampling();
  }

  void run(StochasticModel model, List<Design> designs, FreshCheck check) {
    List<Aim> aims = Aim.of(outline);
    int count = objectivesToBound();
    for (int k = 0; k < count; k++) {
      Aim aim = aims.get(k);
      int solution = Design.best(aim, result.solutions());
      Design design = Design.holding(solution, designs);
      Optional<Score> score = check.score(design);
      if (!aim.isAverage()) {
        remarks.note(
            NONE
                + " in "
                + aim.name()
                + ": it needs a sum of mean, downside and cvar of decisions.");
      } else if (score.isPresent() && !score.get().keepsRules()) {
        remarks.note(NONE + " in " + aim.name() + ", since the plan fails in some scenarios.");
      } else {
        StochasticModel turn = model.forShare(1.0 / (count - k));
        List<Figure> known = score.map(Score::figures).orElseGet(() -> planned(turn, design));
        if (known.isEmpty()) {
          remarks.cutShort(NONE + " in " + aim.name(), turn);
        } else {
          List<Finding> findings = replicate(turn, aim, design, known.get(k));
          conclude(aim, solution, known.get(k).value(), findings, turn);
        }
      }
    }
    remarks.table("gap", GAP, gaps);
    remarks.table("replications", REPLICATIONS, details);
  }

  /** Each end of a front is meant to be the best in one objective; a compromise is in none. */
  private int objectivesToBound() {
    int objectives = outline.problem().objectives().size();
    if (!outline.problem().goals().isEmpty() || objectives == 0) {
      remarks.note(NONE + ": it needs a model with objectives, and without goals.");
    } else if (!outline.separable()) {
      remarks.note(
          NONE
              + ": with a risk function in a rule, a sample's best plan gives no bound. Put a price on the risk in the objective instead.");
    } else if (result.solutions().size() > 1 || result.complete().isPresent()) {
      return objectives;
    } else if (objectives == 1 || result.method().equals("lexicographic")) {
      return 1;
    } else {
      remarks.note(NONE + " of a compromise. For one, write the compromise as one objective.");
    }
    return 0;
  }

  private List<Figure> planned(StochasticModel model, Design design) {
    return new Tryout(model, design.values(), OptionalInt.empty(), List.of())
        .in(List.of(Batch.plannedFor(model.seed(), terms.size())), done -> {})
        .figures();
  }

  private List<Finding> replicate(StochasticModel model, Aim aim, Design design, Figure known) {
    int count = terms.replications();
    int waves = (count + model.threads() - 1) / model.threads();
    double seconds = model.secondsLeft() / waves;
    String activity = "replications for the gap in " + aim.name();
    remarks.progress(activity, 0, count);
    var done = new AtomicInteger();
    return Workers.map(
        remote.isPresent() ? RemoteReplications.AT_ONCE : model.threads(),
        IntStream.rangeClosed(1, count).boxed().toList(),
        number -> {
          var task =
              new Replication(
                  number, terms.size(), aim.name(), design.values(), known.thresholds(), seconds);
          Finding finding =
              remote.isPresent() && !model.isSpent()
                  ? remote.get().run(task, model)
                  : task.run(model);
          remarks.progress(activity, done.incrementAndGet(), count);
          return finding;
        });
  }

  private void conclude(
      Aim aim, int solution, double value, List<Finding> findings, StochasticModel model) {
    long failed = findings.stream().filter(Finding::fails).count();
    if (failed > 0) {
      remarks.warn(
          "%s in %s: the plan cannot keep the rules in some scenarios of %s."
              .formatted(NONE, aim.name(), Numbers.count(failed, "replication")));
      return;
    }
    // The replications that take longest may be those with the largest gaps, so all must count.
    if (!findings.stream().allMatch(finding -> Double.isFinite(finding.gap()))) {
      remarks.cutShort(NONE + " in " + aim.name(), model);
      return;
    }
    boolean several = result.solutions().size() > 1;
    boolean proved = findings.stream().allMatch(Finding::proved);
    for (int r = 0; r < findings.size(); r++) {
      Finding found = findings.get(r);
      details.add(
          List.of(
              aim.name(),
              r + 1,
              aim.sign() * found.chosen() + 0.0,
              aim.sign() * found.bound() + 0.0,
              found.gap(),
              found.same() ? "yes" : "no",
              proved ? "" : found.proved() ? "yes" : "bound only"));
    }
    Interval gap =
        Interval.atMost(findings.stream().mapToDouble(Finding::gap).toArray(), terms.confidence());
    gaps.add(
        List.of(
            aim.name(),
            several ? solution + 1 : "",
            gap.estimate(),
            gap.to(),
            terms.confidence(),
            findings.size()));
    remarks.note(sentence(aim, several ? "solution " + (solution + 1) : "this one", value, gap));
    if (!proved) {
      double open = findings.stream().mapToDouble(Finding::open).average().orElseThrow();
      remarks.note(
          "Where a replication ended short of its proof, its bound stands for its best plan. Of the estimated gap of %s, up to %s is due to that; a smaller option gap or more time would tell."
              .formatted(
                  Numbers.readable(gap.estimate()),
                  Numbers.readable(Math.min(open, gap.estimate()))));
    }
  }

  private String sentence(Aim aim, String plan, double value, Interval gap) {
    String samples =
        Numbers.readable(terms.replications())
            + " more samples of "
            + Numbers.count(terms.size(), "scenario");
    if (gap.to() == 0) {
      return "In %s, no plan beat %s in %s. A risk too rare for those samples could still change that."
          .formatted(samples, plan, aim.name());
    }
    return "With %s confidence, no plan beats %s in %s by more than %s%s, judged from %s."
        .formatted(
            Numbers.percent(terms.confidence()),
            plan,
            aim.name(),
            Numbers.readable(gap.to()),
            value == 0 ? "" : " (" + Numbers.percent(gap.to() / Math.abs(value)) + ")",
            samples);
  }
}

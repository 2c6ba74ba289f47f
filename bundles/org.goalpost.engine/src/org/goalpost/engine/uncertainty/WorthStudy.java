package org.goalpost.engine.uncertainty;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.goalpost.analysis.statistics.Interval;
import org.goalpost.core.InputException;
import org.goalpost.core.decomposition.Designs;
import org.goalpost.core.method.Outcome;
import org.goalpost.core.problem.Expression;
import org.goalpost.core.problem.Objective;
import org.goalpost.core.problem.Problem;
import org.goalpost.core.problem.Stages;
import org.goalpost.core.text.Numbers;
import org.goalpost.core.text.Words;
import org.goalpost.engine.uncertainty.Tryout.Score;
import org.goalpost.language.source.Outlook;
import org.goalpost.language.source.TwoStage;

/**
 * What the uncertainty means for the first objective: the values of the stochastic solution and of
 * perfect information (Birge and Louveaux, 2011, chapter 4). For a sample, all plans are compared
 * on the same fresh scenarios.
 */
final class WorthStudy {
  private static final String STOCHASTIC = "value of the stochastic solution";
  private static final String PERFECT = "value of perfect information";

  private final StochasticModel model;
  private final TwoStage outline;
  private final Problem problem;
  private final Remarks remarks;
  private final Aim aim;
  private final List<Batch> batches;
  private final int scenarios;
  private final List<List<Object>> rows = new ArrayList<>();

  WorthStudy(StochasticModel model, TwoStage outline, Problem problem, Remarks remarks) {
    this.model = model.exact();
    this.outline = outline;
    this.problem = problem;
    this.remarks = remarks;
    aim = Aim.of(outline).get(0);
    batches =
        problem.isSample()
            ? FreshCheck.batches(outline, model.seed())
            : List.of(Batch.all(problem.stages().size()));
    scenarios = batches.stream().mapToInt(Batch::size).sum();
  }

  /** Refuses a model that it has no meaning for, before any time is spent. */
  static void require(TwoStage outline) {
    if (!outline.problem().goals().isEmpty() || outline.problem().objectives().isEmpty()) {
      throw new InputException(
          "--worth needs a model with an objective, and without goals",
          "State what matters with 'minimize' or 'maximize'.");
    } else if (!Aim.of(outline).get(0).isAverage()) {
      throw new InputException(
          "--worth needs a sum of mean, downside and cvar of decisions, which '"
              + Aim.of(outline).get(0).name()
              + "' is not",
          "It is for the first objective; --set order=NAME puts another first.");
    } else if (outline.problem().isSample() && outline.sampling().check() == 0) {
      throw new InputException(
          "--worth compares plans on fresh scenarios, but the check has none",
          "Give 'check' a number above 0.");
    }
  }

  /** A sample's design is judged as it is; otherwise the best one is found here. */
  void run(Design chosen) {
    Optional<double[]> design = problem.isSample() ? Optional.of(chosen.values()) : best();
    Optional<Score> score = design.flatMap(values -> tryOut(values, "the plan"));
    if (score.isEmpty()) {
      remarks.cutShort("The worth of the uncertainty is not known", model);
    } else if (!score.get().keepsRules()) {
      remarks.note(
          "The worth of the uncertainty is not known, since the plan itself fails in some scenarios.");
    } else {
      Figure planned = score.get().figures().get(0);
      add("plan for the uncertainty", planned);
      compareWithAverage(design.orElseThrow(), planned);
      compareWithForesight(planned);
      remarks.table("worth", List.of("figure", aim.name(), "from", "to"), rows);
    }
  }

  private Optional<double[]> best() {
    remarks.progress("finding the best " + aim.name());
    return Optional.of(model.minimize(problem, levels(problem).subList(0, 1), Optional.empty()))
        .filter(Outcome::isOptimal)
        .map(outcome -> Designs.of(problem, outcome.point()));
  }

  private static List<Expression> levels(Problem problem) {
    return problem.objectives().stream().map(Objective::loss).toList();
  }

  private Optional<Score> tryOut(double[] design, String name) {
    List<Figure> known = List.of();
    if (problem.isSample()) {
      Batch sample = Batch.plannedFor(model.seed(), outline.sampling().size());
      known =
          new Tryout(model, design, OptionalInt.of(0), known)
              .in(List.of(sample), n -> {})
              .figures();
    }
    Score score =
        new Tryout(model, design, OptionalInt.of(0), known)
            .in(batches, done -> remarks.progress("trying " + name, done, scenarios));
    return Optional.of(score).filter(whole -> whole.batches() == batches.size());
  }

  private void compareWithAverage(double[] design, Figure planned) {
    String unknown = "The " + STOCHASTIC + " is not known";
    remarks.progress("planning for the average");
    Problem average;
    try {
      average = model.compile(new Outlook.Average()).problem();
    } catch (InputException e) {
      remarks.warn(
          unknown + ". With every value at its mean, " + e.diagnostics().get(0).cause() + ".");
      return;
    }
    Outcome outcome = model.minimize(average, levels(average), Optional.empty());
    if (!outcome.hasPoint() && !model.isSpent()) {
      remarks.note(unknown + ": with every value at its mean, the model has no best plan.");
      return;
    }
    Optional<double[]> simple =
        Optional.of(outcome).filter(o -> !model.isSpent()).map(o -> Designs.of(average, o.point()));
    Optional<Score> score = simple.flatMap(values -> tryOut(values, "the plan for the average"));
    if (score.isEmpty()) {
      remarks.cutShort(unknown, model);
      return;
    }
    rows.add(
        List.of(
            "plan for the average, as it promises", aim.sign() * outcome.value() + 0.0, "", ""));
    tabulateDifferences(simple.orElseThrow(), design);
    if (!score.get().keepsRules()) {
      describeFailure(score.get());
      return;
    }
    Figure real = score.get().figures().get(0);
    add("plan for the average, as it turns out", real);
    Interval worth = gain(real, planned);
    add(STOCHASTIC, worth);
    remarks.note(
        "Planning for the uncertainty is worth %s in %s. A plan made for the average would give %s, against %s."
            .formatted(
                words(worth),
                aim.name(),
                Numbers.readable(real.value()),
                Numbers.readable(planned.value())));
  }

  private void describeFailure(Score score) {
    Stages stages = problem.stages();
    List<Integer> failing = score.failing();
    String where = "the rules on all scenarios together";
    if (!failing.isEmpty() && problem.isSample()) {
      var share = Interval.ofShare(failing.size(), scenarios, outline.sampling().confidence());
      add("share of scenarios in which it fails", share);
      where =
          "the rules in %s of %s fresh scenarios"
              .formatted(Numbers.readable(failing.size()), Numbers.readable(scenarios));
    } else if (!failing.isEmpty()) {
      double chance = failing.stream().mapToDouble(stages::probability).sum();
      rows.add(List.of("share of scenarios in which it fails", chance, "", ""));
      List<String> names = failing.stream().map(s -> "'" + stages.name(s) + "'").toList();
      where =
          "the rules with a probability of "
              + Numbers.percent(chance)
              + ", in "
              + Words.list(names, 3);
    }
    rows.add(List.of(STOCHASTIC, "no limit", "", ""));
    remarks.note(
        "A plan made for the average cannot keep "
            + where
            + ". So planning for the uncertainty is not just better but needed, and no price can be put on it.");
  }

  private void tabulateDifferences(double[] simple, double[] design) {
    List<String> names = Design.names(problem);
    List<List<Object>> differences = new ArrayList<>();
    for (int k = 0; k < design.length; k++) {
      if (!Replication.isSame(design[k], simple[k])) {
        differences.add(List.of(names.get(k), simple[k] + 0.0, design[k] + 0.0));
      }
    }
    remarks.table(
        "plan for the average",
        List.of("decision", "for the average", "for the uncertainty"),
        differences);
  }

  private void compareWithForesight(Figure planned) {
    String unknown = "The " + PERFECT + " is not known";
    if (!Foresight.splits(outline)) {
      remarks.note(
          unknown
              + (outline.separable()
                  ? ": "
                      + aim.name()
                      + " weighs a cvar against something other than the mean of the same loss."
                  : ": a risk function in a rule ties the scenarios together."));
      return;
    }
    Optional<Figure> foreseen =
        new Foresight(
                model, done -> remarks.progress("solving each scenario alone", done, scenarios))
            .in(batches);
    if (foreseen.isEmpty()) {
      remarks.cutShort(unknown, model);
      return;
    }
    add("a plan for each scenario, known beforehand", foreseen.get());
    Interval worth = gain(planned, foreseen.get());
    add(PERFECT, worth);
    remarks.note(
        "Knowing the scenario beforehand would be worth %s more, and give %s. No forecast is worth more than that."
            .formatted(words(worth), Numbers.readable(foreseen.get().value())));
  }

  private Interval gain(Figure worse, Figure better) {
    double confidence = outline.sampling().confidence();
    return aim.sign() > 0 ? worse.less(better, confidence) : better.less(worse, confidence);
  }

  private String words(Interval worth) {
    return problem.isSample()
        ? "about %s (%s to %s)"
            .formatted(
                Numbers.readable(worth.estimate()),
                Numbers.readable(worth.from()),
                Numbers.readable(worth.to()))
        : Numbers.readable(worth.estimate());
  }

  private void add(String name, Figure figure) {
    add(name, figure.interval(outline.sampling().confidence()));
  }

  private void add(String name, Interval value) {
    boolean range = problem.isSample();
    rows.add(List.of(name, value.estimate(), range ? value.from() : "", range ? value.to() : ""));
  }
}

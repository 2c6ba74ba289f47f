package org.goalpost.method.goal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.goalpost.core.InputException;
import org.goalpost.core.Table;
import org.goalpost.core.method.Candidate;
import org.goalpost.core.method.Findings;
import org.goalpost.core.method.Option;
import org.goalpost.core.method.Run;
import org.goalpost.core.method.Status;
import org.goalpost.core.problem.Constraint;
import org.goalpost.core.problem.Linear;

/**
 * Replica design (Ballestero 2010). The best plan and the largest copy χ × pattern are blended with
 * weights α and 1 - α, and the blend is then scaled by λ until it meets a constraint.
 */
public final class ReplicaMethod extends GoalMethod {
  private static final Option<String> VARIABLE =
      Option.text(
          "variable",
          "",
          "The variable that copies the pattern, without indices. Needed if the model has several.");
  private static final Option<String> PATTERN =
      Option.text(
          "pattern",
          "",
          "The param that holds the proven design, over the same sets as the variable. By default,"
              + " today's plan.");
  private static final Option<Double> ALPHA =
      Option.number("alpha", 0.5, 0, 1, "From 0, a pure copy of the pattern, to 1, the best plan.");

  /** All multiples of some amounts: the rules that keep their proportions, and the multiple. */
  private record Ray(List<Constraint> proportions, Linear multiple) {
    static Ray through(Run run, List<Integer> variables, List<Double> amounts) {
      int pivot =
          IntStream.range(0, amounts.size())
              .boxed()
              .max(Comparator.comparingDouble(i -> Math.abs(amounts.get(i))))
              .orElseThrow();
      double largest = amounts.get(pivot);
      Linear multiple =
          largest == 0 ? Linear.ZERO : Linear.of(variables.get(pivot)).times(1 / largest);
      List<Constraint> rules = new ArrayList<>();
      rules.add(Constraint.atLeast("the scale of the pattern", multiple, 0));
      for (int i = 0; i < amounts.size(); i++) {
        if (i != pivot || largest == 0) {
          String name = "the share of " + run.problem().variables().get(variables.get(i)).name();
          rules.add(
              Constraint.exactly(
                  name, Linear.of(variables.get(i)).minus(multiple.times(amounts.get(i))), 0));
        }
      }
      return new Ray(rules, multiple);
    }

    /** Goes as far along the ray as the problem allows. */
    boolean follow(Descent descent, String what) {
      if (!descent.minimize(Level.of(what, multiple.times(-1)))
          && descent.failure() == Status.UNBOUNDED) {
        throw new InputException(
            "nothing limits the size of " + what, "Add a constraint, such as a budget.");
      }
      return descent.hasPlan();
    }
  }

  @Override
  public List<Option<?>> options() {
    return List.of(VARIABLE, PATTERN, ALPHA, Normalization.OPTION);
  }

  @Override
  Findings search(Run run) {
    Pattern pattern = Pattern.of(run.problem(), run.option(VARIABLE), run.option(PATTERN));
    if (run.problem().goals().isEmpty() && run.problem().objectives().isEmpty()) {
      throw new InputException(
          run.problem().name() + " has no goal and no objective, so it has no best plan",
          "Add a line that starts with goal, minimize or maximize.");
    }
    List<Level> levels = LexicographicMethod.declared(run);
    run.progress("the best plan");
    Descent best = new Descent(run, run.optimizer(), List.of());
    if (!best.through(levels)) {
      return Findings.none(best.failure());
    }
    run.progress("the largest copy");
    Ray copies = Ray.through(run, pattern.variables(), pattern.amounts());
    Descent copy = new Descent(run, run.optimizer(), copies.proportions());
    if (!copies.follow(copy, "a copy of the pattern")) {
      return refusal(run, copy, copies, "copy of the pattern");
    }
    double alpha = run.option(ALPHA);
    double[] bestPlan = best.point();
    double[] copyPlan = copy.point();
    List<Double> blend =
        pattern.variables().stream()
            .map(variable -> alpha * bestPlan[variable] + (1 - alpha) * copyPlan[variable])
            .toList();
    run.progress("the compromise");
    Ray blends = Ray.through(run, pattern.variables(), blend);
    Descent plan = new Descent(run, run.optimizer(), blends.proportions());
    if (!blends.follow(plan, "the compromise")) {
      return refusal(run, plan, blends, "multiple of the compromise");
    }
    if (pattern.variables().size() < run.problem().variables().size()) {
      plan.through(levels);
    }
    double chi = copies.multiple().value(copyPlan);
    double lambda = blends.multiple().value(plan.point());
    if (chi == 0) {
      run.warn("The only copy of the pattern that keeps the rules is of size 0.");
    }
    boolean proved = best.isProved() && copy.isProved() && plan.isProved();
    Table factors =
        new Table(List.of("alpha", "chi", "lambda"), List.of(List.of(alpha, chi, lambda)));
    Candidate compromise =
        Candidate.at(plan.point(), proved)
            .labelled("compromise")
            .withTable("replica", designs(run, pattern, bestPlan, copyPlan, plan.point()))
            .withTable("replica factors", factors);
    return Findings.of(List.of(compromise))
        .withNote(
            "The plan is the largest blend of the best plan and the pattern. It gives up some of"
                + " the model's own aims to resemble the pattern.");
  }

  private static Findings refusal(Run run, Descent descent, Ray ray, String what) {
    return descent.failure() == Status.INFEASIBLE
        ? Breaches.least(run, run.problem(), ray.proportions())
            .withNote("No " + what + " is possible. The nearest one breaks the rules named.")
        : Findings.none(descent.failure());
  }

  private static Table designs(
      Run run, Pattern pattern, double[] best, double[] copy, double[] plan) {
    List<List<Object>> rows = new ArrayList<>();
    for (int variable : pattern.variables()) {
      double amount = pattern.amounts().get(rows.size());
      String name = run.problem().variables().get(variable).name();
      Object bestRatio = amount == 0 ? "" : best[variable] / amount;
      Object ratio = amount == 0 ? "" : plan[variable] / amount;
      rows.add(
          List.of(name, amount, best[variable], bestRatio, copy[variable], plan[variable], ratio));
    }
    return new Table(
        List.of("variable", "pattern", "best", "best ratio", "copy", "plan", "plan ratio"), rows);
  }
}

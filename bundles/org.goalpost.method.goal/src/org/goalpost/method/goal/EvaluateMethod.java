package org.goalpost.method.goal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.goalpost.core.InputException;
import org.goalpost.core.method.Candidate;
import org.goalpost.core.method.Findings;
import org.goalpost.core.method.Option;
import org.goalpost.core.method.Run;
import org.goalpost.core.method.Status;
import org.goalpost.core.problem.Constraint;
import org.goalpost.core.problem.Linear;
import org.goalpost.core.problem.Problem;
import org.goalpost.core.problem.Variable;

/**
 * Judges today's plan. What the plan leaves open is settled as well as it can be, by the model's
 * priorities and then its objectives. The result is never called optimal.
 */
public final class EvaluateMethod extends GoalMethod {
  private static final String LABEL = "today's plan";

  @Override
  public List<Option<?>> options() {
    return List.of(Normalization.OPTION);
  }

  @Override
  Findings search(Run run) {
    Problem problem = run.problem();
    Map<Integer, Double> stated = problem.current();
    int open = problem.variables().size() - stated.size();
    if (stated.isEmpty() && open > 0) {
      throw new InputException(
          problem.name() + " states no plan to evaluate",
          "Give today's values with 'current', as in: var x[S] >= 0 current q");
    }
    double[] point = new double[problem.variables().size()];
    stated.forEach((variable, value) -> point[variable] = value);
    List<Constraint> broken = new ArrayList<>();
    stated.forEach((index, value) -> addBrokenBounds(problem, index, value, broken));
    for (Constraint rule : problem.rules()) {
      if ((open == 0 || isSettled(rule, stated)) && Breaches.breaks(rule, point)) {
        broken.add(rule);
      }
    }
    if (!broken.isEmpty()) {
      return Breaches.report(broken, point).withNote("Today's plan breaks the rules named.");
    }
    return open == 0 ? Findings.of(List.of(judged(run, point))) : complete(run, open);
  }

  private static Findings complete(Run run, int open) {
    Problem problem = run.problem();
    Problem.Builder builder = problem.toBuilder();
    problem
        .current()
        .forEach(
            (index, value) -> {
              Variable free = problem.variables().get(index);
              builder.replaceVariable(
                  index, new Variable(free.name(), free.integer(), value, value, free.location()));
            });
    Problem fixed = builder.build();
    List<Level> levels = LexicographicMethod.declared(run);
    run.progress("completing today's plan");
    Descent descent = new Descent(run, run.optimizer(fixed), List.of());
    if (!descent.through(levels)) {
      return descent.failure() == Status.INFEASIBLE
          ? Breaches.least(run, fixed, List.of())
              .withNote(
                  "Today's plan cannot be completed. The nearest completion breaks the rules named.")
          : Findings.none(descent.failure());
    }
    String quality = descent.isProved() ? "as well as they can be" : "as well as the run allowed";
    return Findings.of(List.of(judged(descent.point(), levels, problem)))
        .withNote(
            "Today's plan states %d of %d variables. The rest were chosen %s."
                .formatted(problem.current().size(), problem.current().size() + open, quality));
  }

  private static Candidate judged(Run run, double[] point) {
    return judged(point, LexicographicMethod.declared(run), run.problem());
  }

  /** The achievement is that of the priorities, which come before the objectives' levels. */
  private static Candidate judged(double[] point, List<Level> levels, Problem problem) {
    int priorities = problem.goals().isEmpty() ? 0 : levels.size() - problem.objectives().size();
    return Candidate.at(point, false)
        .labelled(LABEL)
        .achieving(levels.stream().limit(priorities).map(l -> l.loss().value(point)).toList());
  }

  private static boolean isSettled(Constraint rule, Map<Integer, Double> stated) {
    return rule.expression() instanceof Linear row
        && IntStream.range(0, row.size()).allMatch(term -> stated.containsKey(row.variable(term)));
  }

  private static void addBrokenBounds(
      Problem problem, int index, double value, List<Constraint> broken) {
    Variable variable = problem.variables().get(index);
    double lower = variable.lower();
    double upper = variable.upper();
    String rule;
    if (value < lower) {
      rule = " >= " + Sizes.text(lower);
    } else if (value > upper) {
      rule = " <= " + Sizes.text(upper);
    } else if (variable.integer() && value != Math.rint(value)) {
      rule = " integer";
      lower = Math.rint(value);
      upper = lower;
    } else {
      return;
    }
    broken.add(
        new Constraint(
            variable.name() + rule, Linear.of(index), lower, upper, variable.location()));
  }
}

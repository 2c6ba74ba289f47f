package org.goalpost.method.goal;

import java.util.ArrayList;
import java.util.List;
import org.goalpost.core.InputException;
import org.goalpost.core.method.Candidate;
import org.goalpost.core.method.Findings;
import org.goalpost.core.method.Option;
import org.goalpost.core.method.Run;
import org.goalpost.core.problem.Linear;
import org.goalpost.core.problem.Objective;

/** Lexicographic goal programming: nothing gained on a later level makes up for an earlier one. */
public final class LexicographicMethod extends GoalMethod {
  private static final Option<List<Double>> SLACK =
      Option.numbers(
          "slack",
          0,
          Double.POSITIVE_INFINITY,
          "How much of a level's optimum may be given up for the levels after it, in that level's"
              + " units. One number for all levels, or one for each.");
  private static final Option<List<Double>> SLACK_PERCENT =
      Option.numbers(
          "slackPercent",
          0,
          Double.POSITIVE_INFINITY,
          "The same as slack, in percent of each level's optimum. Where both are given, the larger"
              + " holds.");

  @Override
  public List<Option<?>> options() {
    return List.of(Normalization.OPTION, SLACK, SLACK_PERCENT, Efficiency.IMPROVE);
  }

  @Override
  Findings search(Run run) {
    List<Objective> objectives = run.problem().objectives();
    if (!run.problem().goals().isEmpty()) {
      Normalization normalization = run.option(Normalization.OPTION);
      Penalties penalties = Penalties.of(run, normalization);
      if (normalization == Normalization.NONE) {
        penalties.byPriority().values().forEach(level -> level.warnIfUnlike(run));
      }
      return GoalProgram.overGoals(run, slackened(run, priorities(penalties)), penalties)
          .solve(run);
    }
    List<Level> levels = slackened(run, objectives(objectives));
    GoalProgram program =
        levels.stream().anyMatch(Level::hasSlack)
            ? GoalProgram.overObjectives(run, levels)
            : new GoalProgram(levels, List.of(), List.of());
    Descent descent = new Descent(run, run.optimizer(), List.of());
    return program.solve(run, descent, plan -> withObjectives(plan, objectives));
  }

  /** One level for each priority that has a goal. */
  static List<Level> priorities(Penalties penalties) {
    List<Level> levels = new ArrayList<>();
    penalties
        .byPriority()
        .forEach((rank, goals) -> levels.add(Level.ofPenalty("priority " + rank, goals.sum())));
    return levels;
  }

  /** What the model asks for as it stands: its priorities, then its objectives. Never empty. */
  static List<Level> declared(Run run) {
    if (run.problem().goals().isEmpty()) {
      return objectives(run.problem().objectives());
    }
    List<Level> levels = priorities(Penalties.of(run, run.option(Normalization.OPTION)));
    run.problem().objectives().forEach(objective -> levels.add(Level.of(objective)));
    return levels;
  }

  private static List<Level> objectives(List<Objective> objectives) {
    return objectives.isEmpty()
        ? List.of(Level.of("any plan that keeps the rules", Linear.ZERO))
        : objectives.stream().map(Level::of).toList();
  }

  private static Candidate withObjectives(Candidate plan, List<Objective> objectives) {
    double[] point = plan.point();
    return plan.achieving(objectives.stream().map(o -> o.expression().value(point)).toList());
  }

  private static List<Level> slackened(Run run, List<Level> levels) {
    List<Level> slackened = new ArrayList<>();
    for (int i = 0; i < levels.size(); i++) {
      double amount = forLevel(run, SLACK, levels, i);
      double percent = forLevel(run, SLACK_PERCENT, levels, i);
      slackened.add(levels.get(i).withSlack(amount, percent / 100));
    }
    return slackened;
  }

  private static double forLevel(
      Run run, Option<List<Double>> option, List<Level> levels, int level) {
    List<Double> given = run.option(option);
    if (given.size() > levels.size()) {
      throw new InputException(
          "option %s has %d numbers for %d levels"
              .formatted(option.name(), given.size(), levels.size()),
          "Give one for all, or one for each of "
              + String.join(", ", levels.stream().map(Level::name).toList())
              + ".");
    }
    if (given.size() == 1) {
      return given.get(0);
    }
    return level < given.size() ? given.get(level) : 0;
  }
}

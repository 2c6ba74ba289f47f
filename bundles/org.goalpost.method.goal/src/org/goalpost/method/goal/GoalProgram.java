package org.goalpost.method.goal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.goalpost.core.method.Candidate;
import org.goalpost.core.method.Findings;
import org.goalpost.core.method.Run;
import org.goalpost.core.problem.Objective;
import org.goalpost.method.goal.Efficiency.Criterion;

/**
 * The course that the methods share: minimise the achievement, break ties, restore efficiency.
 *
 * @param levels the achievement function, one level after the other
 * @param tieBreakers minimised afterwards, and not reported
 * @param criteria by which the plan must not be dominated; none if the levels see to that
 */
record GoalProgram(List<Level> levels, List<Level> tieBreakers, List<Criterion> criteria) {
  /** A level that takes longer than this is worth showing before the next one starts. */
  private static final long SHOW_AFTER_NANOS = 2_000_000_000L;

  /** For levels that grow with every penalty. */
  static GoalProgram overGoals(Run run, List<Level> levels, Penalties penalties) {
    if (run.problem().goals().isEmpty()) {
      return overObjectives(run, levels);
    }
    List<Level> objectives = run.problem().objectives().stream().map(Level::of).toList();
    boolean canBeDominated =
        levels.stream().anyMatch(Level::hasSlack)
            || penalties.all().stream().anyMatch(Penalty::isOneSided);
    List<Criterion> criteria = penalties.all().stream().map(Penalty::criterion).toList();
    return new GoalProgram(levels, objectives, canBeDominated ? criteria : List.of());
  }

  /** For a level that ignores all penalties but the worst. The sum then breaks the last ties. */
  static GoalProgram minimax(Run run, Level level, Penalties penalties) {
    if (run.problem().goals().isEmpty()) {
      return overObjectives(run, List.of(level));
    }
    List<Level> ties = new ArrayList<>(run.problem().objectives().stream().map(Level::of).toList());
    if (run.option(Efficiency.IMPROVE)) {
      ties.add(Level.ofPenalty("the sum of penalties", penalties.sum()));
    }
    return new GoalProgram(
        List.of(level), ties, penalties.all().stream().map(Penalty::criterion).toList());
  }

  /** For levels that are made of the objectives. */
  static GoalProgram overObjectives(Run run, List<Level> levels) {
    List<Objective> objectives = run.problem().objectives();
    return new GoalProgram(
        levels,
        List.of(),
        objectives.size() < 2 ? List.of() : objectives.stream().map(Criterion::of).toList());
  }

  /** Solves it over the run's own problem. */
  Findings solve(Run run) {
    return solve(run, new Descent(run, run.optimizer(), List.of()), this::withAchievement);
  }

  /**
   * Carries a search through.
   *
   * @param describe adds the achievement, and any tables, to a plan
   */
  Findings solve(Run run, Descent descent, UnaryOperator<Candidate> describe) {
    for (int i = 0; i < levels.size(); i++) {
      Level level = levels.get(i);
      run.progress(
          level.name() + (levels.size() > 1 ? " (" + (i + 1) + " of " + levels.size() + ")" : ""));
      long start = System.nanoTime();
      if (!descent.minimize(level)) {
        return Findings.none(descent.failure());
      }
      boolean more = i + 1 < levels.size() || !tieBreakers.isEmpty() || !criteria.isEmpty();
      if (more && System.nanoTime() - start > SHOW_AFTER_NANOS) {
        run.publish(
            describe.apply(Candidate.at(descent.point(), false)).labelled("after " + level.name()));
      }
    }
    double[] first = descent.point();
    for (Level tie : tieBreakers) {
      run.progress("breaking ties by " + tie.name());
      descent.minimize(tie);
    }
    if (!criteria.isEmpty() && descent.isProved() && run.option(Efficiency.IMPROVE)) {
      Efficiency.restore(run, descent, criteria);
    }
    Findings findings = Findings.of(List.of(describe.apply(descent.candidate())));
    return Efficiency.gains(criteria, first, descent.point())
        .map(findings::withNote)
        .orElse(findings);
  }

  /** Adds the value of each level. */
  Candidate withAchievement(Candidate plan) {
    double[] point = plan.point();
    return plan.achieving(levels.stream().map(level -> level.loss().value(point) + 0.0).toList());
  }
}

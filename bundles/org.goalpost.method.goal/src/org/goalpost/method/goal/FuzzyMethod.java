package org.goalpost.method.goal;

import java.util.ArrayList;
import java.util.List;
import org.goalpost.core.InputException;
import org.goalpost.core.method.Findings;
import org.goalpost.core.method.Option;
import org.goalpost.core.method.Run;
import org.goalpost.core.problem.Expression;
import org.goalpost.core.problem.Expressions;
import org.goalpost.core.problem.Goal;
import org.goalpost.core.problem.Linear;

/**
 * Fuzzy goal programming: minimises 1 - the least membership. Without goals, an objective's
 * membership falls from 1 at its ideal to 0 at its worst value in the pay-off table.
 */
public final class FuzzyMethod extends GoalMethod {
  @Override
  public List<Option<?>> options() {
    return List.of(Efficiency.IMPROVE);
  }

  @Override
  Findings search(Run run) {
    List<Goal> goals = run.problem().goals();
    if (goals.isEmpty()) {
      Penalties ranges = Penalties.of(run, Normalization.RANGE);
      return solve(run, ranges.largest(), ranges);
    }
    List<String> sharp = goals.stream().filter(g -> g.limits().isEmpty()).map(Goal::name).toList();
    if (sharp.size() == goals.size()) {
      throw new InputException(
          goals.get(0).location(),
          "no goal has a tolerance, so none has a membership",
          "Write 'tolerance 5' after a goal's target, or use the method chebyshev.");
    }
    if (!sharp.isEmpty()) {
      run.warn(
          "A goal without a tolerance has no membership, and only breaks ties: "
              + Sizes.listed(sharp)
              + ".");
    }
    Penalties penalties = Penalties.of(run, Normalization.NONE);
    List<Expression> shares = new ArrayList<>(List.of(Linear.ZERO));
    for (Penalty penalty : penalties.all()) {
      for (Penalty.Miss miss : penalty.misses()) {
        if (miss.side().isFuzzy() && miss.side().tolerance() > 0) {
          shares.add(miss.amount().times(1 / miss.side().tolerance()));
        }
      }
    }
    return solve(run, Expressions.max(shares), penalties);
  }

  private static Findings solve(Run run, Expression shortfall, Penalties penalties) {
    Level level = Level.ofPenalty("the least membership", shortfall);
    return GoalProgram.minimax(run, level, penalties).solve(run);
  }
}

package org.goalpost.engine.uncertainty;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.goalpost.core.problem.Expression;
import org.goalpost.core.problem.Expressions;
import org.goalpost.core.problem.Goal;
import org.goalpost.core.problem.Linear;
import org.goalpost.core.problem.Objective;
import org.goalpost.core.problem.Sense;
import org.goalpost.language.source.TwoStage;

/**
 * An objective, or what a goal measures.
 *
 * @param sign 1 if it is minimised, -1 if maximised, and 0 for a goal
 * @param isAverage whether it is an {@link Average}
 */
record Aim(String name, Expression expression, int sign, boolean isAverage) {
  /** The objectives in the run's order, and then the goals. */
  static List<Aim> of(TwoStage made) {
    Stream<Aim> goals =
        made.problem().goals().stream().map(goal -> of(goal.name(), goal.expression(), 0, made));
    return Stream.concat(made.problem().objectives().stream().map(o -> of(o, made)), goals)
        .toList();
  }

  private static Aim of(Objective objective, TwoStage made) {
    int sign = objective.sense() == Sense.MINIMIZE ? 1 : -1;
    return of(objective.name(), objective.expression(), sign, made);
  }

  private static Aim of(String name, Expression expression, int sign, TwoStage made) {
    String stem = sign == 0 ? name.split("\\[", 2)[0] : name;
    return new Aim(name, expression, sign, made.averages().contains(stem));
  }

  Reading at(double[] point) {
    return isAverage ? Average.of(expression).at(point) : Reading.of(expression.value(point));
  }

  /** What to minimise for an objective; without thresholds, each cvar finds its own. */
  Expression loss(double[] thresholds) {
    boolean pinned = isAverage && thresholds.length > 0;
    return (pinned ? Average.of(expression).pinned(thresholds) : expression).times(sign);
  }

  /** The weighted misses of each priority, the first first. */
  static List<Expression> misses(List<Goal> goals) {
    Map<Integer, List<Expression>> levels = new TreeMap<>();
    for (Goal goal : goals) {
      Expression excess = goal.expression().plus(-goal.target());
      List<Expression> level = levels.computeIfAbsent(goal.priority(), p -> new ArrayList<>());
      level.add(miss(goal.over(), excess));
      level.add(miss(goal.under(), excess.times(-1)));
    }
    return levels.values().stream().map(Expressions::sum).toList();
  }

  private static Expression miss(Goal.Side side, Expression excess) {
    return side.unwanted() ? Expressions.positivePart(excess).times(side.weight()) : Linear.ZERO;
  }
}

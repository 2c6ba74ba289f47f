package org.goalpost.method.goal;

import java.util.ArrayList;
import java.util.List;
import org.goalpost.core.problem.Expression;
import org.goalpost.core.problem.Expressions;
import org.goalpost.core.problem.Goal;
import org.goalpost.method.goal.Efficiency.Criterion;

/**
 * The price of missing one goal: weight × deviation / scale.
 *
 * @param scale serves the sides that have no tolerance
 */
record Penalty(Goal goal, double scale) {
  /** One unwanted direction: its miss is positive when the goal is missed that way. */
  record Miss(Expression amount, Goal.Side side, double rate) {
    Expression priced() {
      return amount.times(rate);
    }
  }

  /** The unwanted deviation of a goal, in its own units. */
  static Expression deviation(Goal goal) {
    List<Miss> misses = new Penalty(goal, 1).misses();
    return misses.size() == 2
        ? Expressions.abs(misses.get(0).amount())
        : Expressions.sum(misses.stream().map(m -> Expressions.positivePart(m.amount())).toList());
  }

  /** The directions that count: shortfall, excess, or both. */
  List<Miss> misses() {
    Expression excess = goal.expression().plus(-goal.target());
    List<Miss> misses = new ArrayList<>();
    if (goal.under().unwanted()) {
      misses.add(new Miss(excess.times(-1), goal.under(), rate(goal.under())));
    }
    if (goal.over().unwanted()) {
      misses.add(new Miss(excess, goal.over(), rate(goal.over())));
    }
    return misses;
  }

  /** The penalty itself. The rates stay outside the maxima, which are whole if the goal is. */
  Expression expression() {
    List<Miss> misses = misses();
    if (misses.size() == 2 && misses.get(0).rate() == misses.get(1).rate()) {
      return deviation(goal).times(misses.get(0).rate());
    }
    return Expressions.sum(
        misses.stream().map(m -> Expressions.positivePart(m.amount()).times(m.rate())).toList());
  }

  /** Whether beating the target is better than just meeting it. */
  boolean isOneSided() {
    return goal.under().unwanted() != goal.over().unwanted();
  }

  /** The sense in which one plan does better than another on this goal. */
  Criterion criterion() {
    Expression loss = isOneSided() ? misses().get(0).amount() : expression();
    return new Criterion(goal.name(), loss, goal.expression());
  }

  /** How large the deviation over its scale can be expected to be. */
  Sizes.Term size() {
    double size = Math.max(Math.abs(goal.target()), Sizes.unit(goal.expression(), goal.target()));
    boolean fuzzy = misses().stream().allMatch(miss -> miss.side().isFuzzy());
    double weight = misses().stream().mapToDouble(miss -> miss.side().weight()).max().orElse(0);
    return new Sizes.Term(goal.name(), fuzzy ? 1 : size / scale, weight);
  }

  private double rate(Goal.Side side) {
    double divisor = side.isFuzzy() ? side.tolerance() : scale;
    // A tolerance of 0 allows no deviation, so there is nothing to price.
    return divisor > 0 ? side.weight() / divisor : 0;
  }
}

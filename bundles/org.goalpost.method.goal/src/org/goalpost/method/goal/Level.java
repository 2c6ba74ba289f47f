package org.goalpost.method.goal;

import org.goalpost.core.problem.Expression;
import org.goalpost.core.problem.Objective;

/**
 * One thing to minimise, which all later levels must then respect.
 *
 * @param name what progress and messages call it
 * @param floor a value that it is known never to fall below
 * @param slack how much of its optimum later levels may use up
 * @param slackShare the same, as a share of that optimum; the larger of the two holds
 */
record Level(String name, Expression loss, double floor, double slack, double slackShare) {
  /** A level that may take any value. */
  static Level of(String name, Expression loss) {
    return new Level(name, loss, Double.NEGATIVE_INFINITY, 0, 0);
  }

  /** The level of an objective. */
  static Level of(Objective objective) {
    return of(objective.name(), objective.loss());
  }

  /** A level that is never negative, so that a plan on which it is 0 needs no solve. */
  static Level ofPenalty(String name, Expression penalty) {
    return new Level(name, penalty, 0, 0, 0);
  }

  Level withSlack(double amount, double share) {
    return new Level(name, loss, floor, amount, share);
  }

  boolean hasSlack() {
    return slack > 0 || slackShare > 0;
  }

  /** The most that later levels may let it reach. */
  double limit(double optimum) {
    return optimum + Math.max(slack, slackShare * Math.abs(optimum));
  }
}

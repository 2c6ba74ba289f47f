package org.goalpost.core.problem;

import org.goalpost.core.SourceLocation;

/**
 * Something to make as small or as large as can be.
 *
 * @param expression in the user's sign and units
 */
public record Objective(String name, Sense sense, Expression expression, SourceLocation location) {
  /** A minimised objective that no file states. */
  public static Objective minimize(String name, Expression expression) {
    return new Objective(name, Sense.MINIMIZE, expression, SourceLocation.NONE);
  }

  /** A maximised objective that no file states. */
  public static Objective maximize(String name, Expression expression) {
    return new Objective(name, Sense.MAXIMIZE, expression, SourceLocation.NONE);
  }

  /** The expression, negated if it is maximised: less is always better. */
  public Expression loss() {
    return sense == Sense.MINIMIZE ? expression : expression.times(-1);
  }
}

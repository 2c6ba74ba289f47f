package org.goalpost.core.problem;

import org.goalpost.core.SourceLocation;

/**
 * One decision.
 *
 * @param name as the user writes it, with its indices: {@code open[F]}
 * @param integer whether it takes whole values only; a binary one is an integer from 0 to 1
 * @param lower may be negative infinity
 * @param upper may be positive infinity
 */
public record Variable(
    String name, boolean integer, double lower, double upper, SourceLocation location) {
  /** A real variable that no file states. */
  public static Variable real(String name, double lower, double upper) {
    return new Variable(name, false, lower, upper, SourceLocation.NONE);
  }

  /** An integer variable that no file states. */
  public static Variable whole(String name, double lower, double upper) {
    return new Variable(name, true, lower, upper, SourceLocation.NONE);
  }

  /** A yes-or-no variable that no file states. */
  public static Variable binary(String name) {
    return whole(name, 0, 1);
  }
}

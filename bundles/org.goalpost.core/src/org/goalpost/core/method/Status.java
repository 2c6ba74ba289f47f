package org.goalpost.core.method;

/** What is known about a search that has ended. */
public enum Status {
  /** Every solution is proved optimal, or nondominated. */
  OPTIMAL,
  /** The solutions are valid, without that proof. */
  FEASIBLE,
  /** It is proved that there is no solution. */
  INFEASIBLE,
  /** There are solutions, and no best one. */
  UNBOUNDED,
  /** No solution was found in time. */
  STOPPED
}

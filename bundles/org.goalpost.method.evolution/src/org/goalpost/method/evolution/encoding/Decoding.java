package org.goalpost.method.evolution.encoding;

/** How genes become a plan. */
public enum Decoding {
  /** By the solver if constraints tie real variables together, or equations any; else directly. */
  AUTO,
  /** The genes are the variables, and plans that break a rule lose to those that do not. */
  DIRECT,
  /** The solver makes a plan that keeps every convex rule. */
  SOLVER
}

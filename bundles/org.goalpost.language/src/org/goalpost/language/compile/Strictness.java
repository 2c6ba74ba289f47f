package org.goalpost.language.compile;

/** What becomes of a statement that no solver can take, since it is not convex. */
public enum Strictness {
  /** An error, for an exact method. */
  REFUSE,
  /** A warning, where the method is not known yet. */
  WARN,
  /** Nothing, for a method that only evaluates points. */
  ALLOW
}

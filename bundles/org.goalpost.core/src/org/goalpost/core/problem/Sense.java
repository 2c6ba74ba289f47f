package org.goalpost.core.problem;

/** Which way an objective is better. */
public enum Sense {
  MINIMIZE,
  MAXIMIZE;

  /** The factor between the user's value and one that is to be minimised: 1 or -1. */
  public double sign() {
    return this == MINIMIZE ? 1 : -1;
  }
}

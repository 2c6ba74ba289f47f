package org.goalpost.method.goal;

import org.goalpost.core.method.Findings;
import org.goalpost.core.method.Method;
import org.goalpost.core.method.Run;
import org.goalpost.core.result.NoPlan;

/** A method that has no result unless its preparatory solves have one. */
abstract class GoalMethod implements Method {
  @Override
  public final Findings solve(Run run) {
    try {
      return search(run);
    } catch (NoPlan end) {
      return Findings.none(end.status());
    }
  }

  /** Does the work, and may end early with {@link NoPlan}. */
  abstract Findings search(Run run);
}

package org.goalpost.method.front;

import org.goalpost.core.InputException;
import org.goalpost.core.method.Run;

/** What the methods here ask of a model. */
final class Objectives {
  private Objectives() {}

  /** Refuses a model without objectives, and says that goals play no part. */
  static void require(Run run, String method) {
    if (run.problem().objectives().isEmpty()) {
      throw new InputException(
          "method " + method + " compares objectives, and " + run.problem().name() + " has none",
          "Add a minimize or maximize line, or use a method for goals such as lexicographic.");
    }
    if (!run.problem().goals().isEmpty()) {
      run.warn(
          "Method "
              + method
              + " does not pursue goals: it keeps their tolerances, and reports them.");
    }
  }
}

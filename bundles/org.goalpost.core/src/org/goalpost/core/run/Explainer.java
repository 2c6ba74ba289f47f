package org.goalpost.core.run;

import org.goalpost.core.problem.Problem;
import org.goalpost.core.result.Result;

/** A problem's reporter implements this if it can say in its domain's words why nothing fits. */
public interface Explainer {
  /**
   * Adds the reasons to an infeasible result. Its conflict is filled already if the method could
   * name the broken rules. The settings give Stop and the time, which may be unlimited.
   */
  Result explain(Result result, Problem problem, RunSettings settings);
}

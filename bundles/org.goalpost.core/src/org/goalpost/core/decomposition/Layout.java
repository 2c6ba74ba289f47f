package org.goalpost.core.decomposition;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.goalpost.core.problem.Linear;
import org.goalpost.core.problem.Problem;
import org.goalpost.core.problem.Stages;

/** Where each variable of a problem goes: to a position in the design, or in one scenario. */
final class Layout {
  /**
   * Terms that follow each other in an expression, and belong to one scenario or to the design.
   *
   * @param scenario or {@link Stages#DESIGN}
   * @param shift what turns a term's variable into its position there
   */
  record Part(int scenario, int from, int to, int shift) {}

  private final Stages stages;
  private final int[] design;

  /** For each scenario, the start and end of each run of its variables. */
  private final int[][] runs;

  Layout(Problem problem) {
    stages = problem.stages();
    design = stages.design();
    runs = new int[stages.size()][0];
    for (int j = 0; j < problem.variables().size(); j = stages.endOfRun(j)) {
      int s = stages.scenarioOf(j);
      if (s != Stages.DESIGN) {
        runs[s] = Arrays.copyOf(runs[s], runs[s].length + 2);
        runs[s][runs[s].length - 2] = j;
        runs[s][runs[s].length - 1] = stages.endOfRun(j);
      }
    }
  }

  int scenarios() {
    return runs.length;
  }

  int designSize() {
    return design.length;
  }

  /** The variable at a position in the design. */
  int designVariable(int position) {
    return design[position];
  }

  /** Negative for a variable that is no part of the design. */
  int designPosition(int variable) {
    return Arrays.binarySearch(design, variable);
  }

  int[] runs(int scenario) {
    return runs[scenario];
  }

  /** How many variables a scenario has. */
  int size(int scenario) {
    return before(scenario, Integer.MAX_VALUE);
  }

  /** Cuts an expression where the scenario of its variables changes. */
  List<Part> parts(Linear linear) {
    List<Part> parts = new ArrayList<>(2);
    int term = 0;
    while (term < linear.size()) {
      int first = linear.variable(term);
      int scenario = stages.scenarioOf(first);
      int position = scenario == Stages.DESIGN ? designPosition(first) : before(scenario, first);
      int end = stages.endOfRun(first);
      int from = term;
      while (term < linear.size() && linear.variable(term) < end) {
        term++;
      }
      parts.add(new Part(scenario, from, term, position - first));
    }
    return parts;
  }

  private int before(int scenario, int variable) {
    int count = 0;
    for (int r = 0; r < runs[scenario].length; r += 2) {
      count += Math.max(0, Math.min(variable, runs[scenario][r + 1]) - runs[scenario][r]);
    }
    return count;
  }
}

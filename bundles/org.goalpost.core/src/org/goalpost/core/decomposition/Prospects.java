package org.goalpost.core.decomposition;

import java.util.Arrays;
import java.util.List;
import org.goalpost.core.problem.Problem;
import org.goalpost.core.problem.Variable;

/**
 * Tells from a problem's shape whether decomposition will be faster than one program. Each decision
 * of the design needs some rounds, and each round solves every scenario. The limits lie where the
 * two took about equally long on facility location, capacity planning and newsvendor models.
 */
final class Prospects {
  private static final int LEAST_SCENARIOS = 10;
  private static final int LEAST_VARIABLES = 3000;

  /** For a smaller scenario, calling the solver costs more than solving. */
  private static final int LEAST_IN_A_SCENARIO = 40;

  /** {@link Switches} give cuts so tight that few rounds are needed. */
  private static final int VARIABLES_PER_SWITCH = 200;

  /** Without them the master branches a lot, which pays only against a far larger program. */
  private static final int SCENARIOS_PER_DECISION = 5;

  /** One linear program needs no branching, and is hard to beat. */
  private static final int LEAST_LINEAR = 200_000;

  private static final int LINEAR_PER_DECISION = 20_000;

  private Prospects() {}

  static boolean areGood(Problem problem) {
    long scenarios = problem.stages().size();
    long variables = problem.variables().size();
    if (scenarios < LEAST_SCENARIOS
        || variables < Math.max(LEAST_VARIABLES, LEAST_IN_A_SCENARIO * scenarios)) {
      return false;
    }
    List<Variable> free =
        Arrays.stream(problem.stages().design())
            .mapToObj(problem.unnamedVariables()::get)
            .filter(v -> v.lower() < v.upper())
            .toList();
    long decisions = free.size();
    long whole = free.stream().filter(Variable::integer).count();
    if (whole == 0) {
      return decisions == 0 || variables >= Math.max(LEAST_LINEAR, LINEAR_PER_DECISION * decisions);
    }
    return problem.reporter() instanceof Switches.Known
        ? variables > VARIABLES_PER_SWITCH * decisions
        : scenarios >= SCENARIOS_PER_DECISION * decisions;
  }
}

package org.goalpost.core.decomposition;

import java.util.List;
import org.goalpost.core.problem.Constraint;

/**
 * What a domain knows about its flows beyond its rules: some best plan keeps each flow at or below
 * its ceiling times the binary that switches it on. Cuts from scenarios with these bounds are far
 * tighter, as the strong formulation of facility location is.
 *
 * <p>The domain vouches for this where all its {@link #grounds} hold, no flow has a negative cost,
 * and no other rule is broken by a smaller flow. The decomposition checks those conditions.
 */
public interface Switches {
  /** A flow that no binary switches. */
  int NONE = -1;

  /** A reporter whose problem has switches. */
  interface Known {
    /** Those of the problem as it was compiled. */
    Switches switches();
  }

  /** The domain's own rules, with which the problem's constraints begin. */
  List<Constraint> grounds();

  /** For each flow of a scenario, the variable that switches it on, or {@link #NONE}. */
  int[] binaries();

  /** The variable of a scenario's first flow. The others follow it. */
  int firstFlow(int scenario);

  /** Fills in the ceiling of each switched flow; it may be infinite. */
  void ceilings(int scenario, double[] ceilings);
}

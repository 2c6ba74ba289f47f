package org.goalpost.model.domain;

import java.util.List;
import org.goalpost.core.problem.Expression;
import org.jspecify.annotations.Nullable;

/**
 * Expressions under one name, one for each combination of members of some sets.
 *
 * @param required how many subscripts a formula must give; the sets after those are summed over
 * @param perScenario whether it has a value in each scenario
 */
public record Quantity(List<IndexSet> sets, int required, boolean perScenario, Entries entries) {
  /** Copies the sets. */
  public Quantity {
    sets = List.copyOf(sets);
  }

  /** Finds the expressions. */
  @FunctionalInterface
  public interface Entries {
    /** The expression at one position in each set, or null if there is none, as for no link. */
    @Nullable Expression at(int[] positions, int scenario);
  }
}

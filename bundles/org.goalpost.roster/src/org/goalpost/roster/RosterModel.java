package org.goalpost.roster;

import java.util.List;
import java.util.Optional;
import org.goalpost.core.SourceLocation;
import org.goalpost.core.problem.Problem;

/** What the reporter of a compiled roster model knows beyond its problem. */
public interface RosterModel {
  /**
   * A constraint or goal, written as a formula, that a roster misses.
   *
   * @param hard whether that makes the roster invalid
   */
  record Miss(String name, SourceLocation location, boolean hard, String text) {}

  /** Empty if the problem is of another kind. */
  static Optional<RosterModel> of(Problem problem) {
    return problem.reporter() instanceof RosterModel model ? Optional.of(model) : Optional.empty();
  }

  Ward ward();

  /** What the model's plan misses of the formulas, which the {@link Checker} cannot judge. */
  List<Miss> formulasMissedByPlan();
}

package org.goalpost.core.run;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import org.goalpost.core.method.Optimizer;
import org.goalpost.core.method.Outcome;
import org.goalpost.core.method.Status;
import org.goalpost.core.method.Subproblem;
import org.goalpost.core.problem.Expression;
import org.goalpost.core.problem.Linear;
import org.goalpost.core.solver.Limits;
import org.junit.jupiter.api.Test;

/** The limit is so many days that the test's own time is lost in the rounding. */
class TimeSharesTest {
  private static final double DAY = 86_400;
  private static final Subproblem ANY = Subproblem.minimizing(Linear.ZERO);

  private final Budget budget = new Budget(Limits.NONE.withSeconds(12 * DAY), () -> false);
  private final TimeShares shares = new TimeShares(budget);
  private final List<Long> allowed = new ArrayList<>();

  @Test
  void eachSolveGetsItsShareOfWhatIsLeft() {
    Optimizer optimizer = ending(Outcome.of(Status.FEASIBLE, new double[0], 0, -1));
    shares.expect(4);
    for (int i = 0; i < 5; i++) {
      optimizer.minimize(ANY);
    }
    assertEquals(List.of(3L, 4L, 6L, 12L, 12L), allowed);
  }

  @Test
  void aSolveThatFindsNothingGetsMoreUnlessItHasAStart() {
    Optimizer optimizer = ending(Outcome.none(Status.STOPPED));
    shares.expect(4);
    optimizer.minimize(ANY, List.of());
    optimizer.minimize(ANY.startingAt(new double[0]));
    assertEquals(List.of(3L, 6L, 12L, 4L), allowed);
  }

  private Optimizer ending(Outcome outcome) {
    return shares.over(
        new Optimizer() {
          @Override
          public Outcome minimize(Subproblem subproblem) {
            allowed.add(Math.round(budget.left().seconds() / DAY));
            return outcome;
          }

          @Override
          public Outcome minimize(Subproblem subproblem, List<Expression> tieBreakers) {
            return minimize(subproblem);
          }
        });
  }
}

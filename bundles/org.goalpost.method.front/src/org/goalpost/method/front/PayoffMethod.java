package org.goalpost.method.front;

import java.util.ArrayList;
import java.util.List;
import org.goalpost.core.method.Candidate;
import org.goalpost.core.method.Findings;
import org.goalpost.core.method.Method;
import org.goalpost.core.method.Option;
import org.goalpost.core.method.PayoffTable;
import org.goalpost.core.method.Run;
import org.goalpost.core.method.Status;

/** One solution for each objective: its best, with ties broken by the others in declared order. */
public final class PayoffMethod implements Method {
  @Override
  public List<Option<?>> options() {
    return List.of();
  }

  @Override
  public Findings solve(Run run) {
    Objectives.require(run, "payoff");
    List<Candidate> rows = new ArrayList<>();
    PayoffTable table =
        PayoffTable.of(
            run,
            row -> {
              rows.add(row);
              run.publish(row);
            });
    if (table.isWhole()) {
      return Findings.of(rows);
    }
    return rows.isEmpty() || table.status() != Status.STOPPED
        ? Findings.none(table.status())
        : Findings.of(rows)
            .unfinished()
            .withNote(
                "The table has "
                    + rows.size()
                    + " of its "
                    + run.problem().objectives().size()
                    + " rows.");
  }
}

package org.goalpost.solver.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.goalpost.core.problem.Linear;
import org.goalpost.core.registry.Extensions;
import org.goalpost.core.solver.Answer;
import org.goalpost.core.solver.Limits;
import org.goalpost.core.solver.Program;
import org.goalpost.core.solver.SolverMonitor;
import org.goalpost.testing.InstalledSolvers;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A limit on nodes ends a search that would take hours, in the same place every time. */
@Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class NodeLimitTest {
  @ParameterizedTest
  @MethodSource(InstalledSolvers.INTEGER)
  void endsTwiceOnTheSamePoint(String solver) {
    Answer first = solve(solver);
    assertEquals(Answer.Kind.FEASIBLE, first.kind());
    assertTrue(first.bound() <= 1e-6, "the planted split costs nothing");
    assertArrayEquals(first.values(), solve(solver).values());
  }

  private static Answer solve(String id) {
    Limits limits = Limits.NONE.withNodes(20).withThreads(2);
    return Extensions.solvers().all().stream()
        .filter(solver -> solver.id().equals(id))
        .findFirst()
        .orElseThrow()
        .call(solver -> solver.solve(marketSplit(), limits, SolverMonitor.NONE));
  }

  /** After Cornuéjols and Dawande (1999), with a price on what each row falls short. */
  private static Program marketSplit() {
    Random random = new Random(1);
    double[] planted = random.ints(60, 0, 2).asDoubleStream().toArray();
    List<Program.Column> columns =
        new ArrayList<>(Collections.nCopies(planted.length, new Program.Column(0, 1, true)));
    List<Program.Row> rows = new ArrayList<>();
    Linear.Builder cost = new Linear.Builder();
    double[] start = new double[planted.length + 7];
    while (columns.size() < start.length) {
      Linear demand = Linear.dense(random.ints(planted.length, 1, 100).asDoubleStream().toArray());
      double target = demand.value(planted);
      Linear terms = new Linear.Builder().add(demand, 1).add(columns.size(), 1).build();
      rows.add(new Program.Row(terms, target, target));
      cost.add(columns.size(), 1);
      start[columns.size()] = target;
      columns.add(new Program.Column(0, 10_000, true));
    }
    return new Program(columns, rows, cost.build()).startingAt(start);
  }
}

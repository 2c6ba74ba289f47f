package org.goalpost.benchmarks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.goalpost.core.problem.Linear;
import org.goalpost.core.registry.Extensions;
import org.goalpost.core.solver.Answer;
import org.goalpost.core.solver.Limits;
import org.goalpost.core.solver.Program;
import org.goalpost.core.solver.Solver;
import org.goalpost.core.solver.SolverMonitor;

/**
 * Many small solves, as an exact front makes them, on each solver against HiGHS. The smallest shows
 * what a call costs; the others are the ground for GLPK's suitability.
 */
final class SolverCallBenchmark implements Benchmark {
  @Override
  public void run(Bench bench) throws Exception {
    compare(bench, 3, 2000);
    compare(bench, 20, 200);
    compare(bench, 100, 20);
  }

  private static void compare(Bench bench, int items, int count) throws Exception {
    Random random = new Random(items);
    List<Program> programs =
        Stream.generate(() -> knapsack(random, items)).limit(bench.quick() ? 1 : count).toList();
    Bench.Timed<double[]> baseline = null;
    for (String id : List.of("highs", "glpk", "scip", "cpsat")) {
      Solver solver = Extensions.solvers().named(id).get();
      if (solver.obstacle().isEmpty()) {
        optimum(solver, programs.get(0));
        Bench.Timed<double[]> timed =
            bench.time(
                "%s, %d x %d items".formatted(id, programs.size(), items),
                3,
                () -> programs.stream().mapToDouble(p -> optimum(solver, p)).toArray());
        if (baseline == null) {
          baseline = timed;
        } else {
          bench.check(Arrays.equals(baseline.value(), timed.value()), id + " differs from highs");
          bench.speedUp(timed, baseline);
        }
      }
    }
  }

  private static double optimum(Solver solver, Program program) {
    Answer answer = solver.solve(program, Limits.NONE, SolverMonitor.NONE);
    return answer.hasValues() ? Math.round(program.objective().value(answer.values())) : Double.NaN;
  }

  /** A weight limit, and a floor under each of two further profits. */
  private static Program knapsack(Random random, int items) {
    List<Program.Row> rows = new ArrayList<>();
    for (int i = 0; i < 3; i++) {
      double[] sizes = random.ints(items, 1, 300).asDoubleStream().toArray();
      double total = Arrays.stream(sizes).sum();
      rows.add(
          i == 0
              ? new Program.Row(Linear.dense(sizes), 0, Math.floor(0.5 * total))
              : new Program.Row(Linear.dense(sizes), Math.floor(0.65 * total), total));
    }
    return new Program(
        Collections.nCopies(items, new Program.Column(0, 1, true)),
        rows,
        Linear.dense(random.ints(items, -300, 0).asDoubleStream().toArray()));
  }
}

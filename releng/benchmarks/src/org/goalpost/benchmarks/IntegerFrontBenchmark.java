package org.goalpost.benchmarks;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.goalpost.core.method.Outcome;
import org.goalpost.core.method.Subproblem;
import org.goalpost.core.problem.Constraint;
import org.goalpost.core.problem.Expression;
import org.goalpost.core.problem.Expressions;
import org.goalpost.core.problem.Objective;
import org.goalpost.core.problem.Problem;
import org.goalpost.core.registry.Extensions;
import org.goalpost.core.run.ActiveRun;
import org.goalpost.core.run.RunListener;
import org.goalpost.core.run.RunSettings;
import org.goalpost.core.solver.Limits;
import org.goalpost.method.front.tests.PublishedFront;

/**
 * Exact fronts of knapsacks with three objectives, against an ε-constraint grid on the same solver
 * and one thread each. The grid has every whole value of the last two objectives over the true
 * front's range, and leaves a line once it is infeasible.
 */
final class IntegerFrontBenchmark implements Benchmark {
  /** The grid is cut off at this multiple of our time, so its ratio is then a lower bound. */
  private static final double CAP = 6;

  @Override
  public void run(Bench bench) throws Exception {
    for (String name :
        bench.quick()
            ? List.of("aira/3KP10.lp")
            : List.of("aira/3KP10.lp", "mobkp/3D_20", "mobkp/3D_50")) {
      PublishedFront published = PublishedFront.read(name);
      Problem problem = published.problem();
      int points = published.points().size();
      Bench.Timed<ActiveRun> ours =
          bench.time(name + " front", points < 100 ? 5 : 1, () -> front(bench, published, 1));
      bench.figure(
          name + " solver calls", ours.value().solverCalls() / (double) points, "per point");
      bench.speedUp(
          bench.time(
              name + " on two threads", points < 100 ? 5 : 1, () -> front(bench, published, 2)),
          ours);
      Limits cap = Limits.NONE.withSeconds(Math.max(10, CAP * ours.seconds()));
      ActiveRun run =
          new ActiveRun(problem, new RunSettings("", Map.of(), cap, () -> false), RunListener.NONE);
      Bench.Timed<Integer> grid = bench.time(name + " grid", 1, () -> grid(run, published));
      bench.figure(name + " points that the grid had found", grid.value(), "of " + points);
      bench.speedUp(ours, grid);
    }
  }

  private static ActiveRun front(Bench bench, PublishedFront published, int threads) {
    RunSettings settings =
        new RunSettings("", Map.of(), Limits.NONE.withThreads(threads), () -> false);
    ActiveRun run = new ActiveRun(published.problem(), settings, RunListener.NONE);
    Set<List<Double>> found =
        run.solve(Extensions.methods().named("front")).solutions().stream()
            .map(solution -> List.copyOf(solution.objectives().values()))
            .collect(Collectors.toSet());
    bench.check(found.equals(published.points()), "the published front");
    return run;
  }

  private static int grid(ActiveRun run, PublishedFront published) {
    List<Expression> gains =
        run.problem().objectives().stream().map(Objective::expression).toList();
    // The first objective counts for more than the others can add up to.
    Expression loss = Expressions.weightedSum(gains, new double[] {-1e5, -1, -1});
    Set<List<Double>> found = new HashSet<>();
    for (double second : levels(published, 1)) {
      for (double third : levels(published, 2)) {
        List<Constraint> floors =
            List.of(
                Constraint.atLeast("second", gains.get(1), second),
                Constraint.atLeast("third", gains.get(2), third));
        Outcome outcome = run.optimizer().minimize(Subproblem.minimizing(loss).subjectTo(floors));
        if (!outcome.isOptimal()) {
          break;
        }
        found.add(gains.stream().map(gain -> gain.value(outcome.point())).toList());
      }
    }
    return found.size();
  }

  private static double[] levels(PublishedFront published, int objective) {
    var range =
        published.points().stream().mapToInt(p -> p.get(objective).intValue()).summaryStatistics();
    return IntStream.rangeClosed(range.getMin(), range.getMax()).asDoubleStream().toArray();
  }
}

package org.goalpost.method.goal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import org.goalpost.core.method.Status;
import org.goalpost.core.problem.Problem;
import org.goalpost.core.result.Result;
import org.goalpost.core.result.Solution;
import org.goalpost.testing.InstalledSolvers;
import org.goalpost.testing.Runs;

/** Each method reaches the least achievement among all plans, on a plan that none dominates. */
@PropertyDefaults(tries = 40, shrinking = ShrinkingMode.OFF)
class EnumerationTest {
  private static final List<String> NORMALIZATIONS = List.of("none", "target", "range", "norm");

  record Trial(int seed, String solver, String normalize) {
    SmallModel withGoals() {
      return new SmallModel(seed, 2 + seed % 3, seed % 5 / 3, 0.25);
    }

    SmallModel withObjectives() {
      return new SmallModel(seed, 0, 2 + seed % 2, 0);
    }
  }

  @Provide
  Arbitrary<Trial> trials() {
    List<String> solvers = InstalledSolvers.integer();
    return Arbitraries.randomValue(
        random ->
            new Trial(
                random.nextInt(1_000_000),
                solvers.get(random.nextInt(solvers.size())),
                NORMALIZATIONS.get(random.nextInt(NORMALIZATIONS.size()))));
  }

  @Property(seed = "1")
  void lexicographic(@ForAll("trials") Trial trial) {
    SmallModel model = trial.withGoals();
    int[] ranks = model.goals.stream().mapToInt(g -> g.priority()).distinct().sorted().toArray();
    checkGoals(
        model,
        trial,
        "lexicographic",
        p ->
            Arrays.stream(ranks)
                .mapToDouble(
                    rank ->
                        IntStream.range(0, p.length)
                            .filter(g -> model.goals.get(g).priority() == rank)
                            .mapToDouble(g -> p[g])
                            .sum())
                .toArray());
  }

  @Property(seed = "2")
  void weighted(@ForAll("trials") Trial trial) {
    checkGoals(trial.withGoals(), trial, "weighted", p -> new double[] {sum(p)});
  }

  @Property(seed = "3")
  void chebyshev(@ForAll("trials") Trial trial) {
    checkGoals(trial.withGoals(), trial, "chebyshev", p -> new double[] {max(p)});
  }

  @Property(seed = "4")
  void extended(@ForAll("trials") Trial trial) {
    double lambda = trial.seed % 11 / 10.0;
    checkGoals(
        trial.withGoals(),
        trial,
        "extended",
        p -> new double[] {(1 - lambda) * max(p) + lambda * sum(p)},
        "lambda=" + lambda);
  }

  @Property(seed = "5")
  void meta(@ForAll("trials") Trial trial) {
    SmallModel model = trial.withGoals();
    int sum = model.random.nextInt(8);
    int largest = model.random.nextInt(4);
    double unmet = model.random.nextInt(3) / 4.0;
    int price = model.random.nextInt(40);
    checkGoals(
        model,
        trial,
        "meta",
        p -> {
          double share = Arrays.stream(p).filter(one -> one > 0).count() / (double) p.length;
          return new double[] {
            Math.max(0, sum(p) - sum)
                + 2 * Math.max(0, max(p) - largest)
                + price * Math.max(0, share - unmet)
          };
        },
        "sum=" + sum,
        "largest=" + largest,
        "unmet=" + unmet,
        "largestWeight=2",
        "unmetWeight=" + price);
  }

  @Property(seed = "6")
  void fuzzy(@ForAll("trials") Trial trial) {
    SmallModel model = new SmallModel(trial.seed, 3, 0, 1);
    Function<double[], double[]> shortfall =
        x ->
            new double[] {
              max(model.goals.stream().mapToDouble(g -> g.deviation(x) / g.tolerance()).toArray())
            };
    check(model, Runs.solve(model.problem, "fuzzy", trial.solver), shortfall);
  }

  @Property(seed = "7")
  void attainment(@ForAll("trials") Trial trial) {
    SmallModel model = trial.withObjectives();
    int count = model.losses.size();
    double[] targets = model.random.ints(count, -20, 20).asDoubleStream().toArray();
    double[] weights = model.random.ints(count, 1, 9).mapToDouble(w -> w / 10.0).toArray();
    double[] origin = targets.clone();
    Arrays.setAll(origin, j -> model.problem.objectives().get(j).sense().sign() * targets[j]);
    Result result =
        Runs.solve(
            model.problem,
            "attainment",
            trial.solver,
            "targets=" + listed(targets),
            "weights=" + listed(weights));
    check(model, result, x -> new double[] {steps(model.objectives(x), origin, weights)});
  }

  @Property(seed = "8")
  void balance(@ForAll("trials") Trial trial) {
    SmallModel model = trial.withObjectives();
    double[] ideal = new double[model.losses.size()];
    double[] ranges = new double[ideal.length];
    Arrays.setAll(ideal, j -> model.least(x -> model.objectives(x)[j]));
    Arrays.setAll(ranges, j -> Math.max(1, model.worstInPayoff(model::objectives, j) - ideal[j]));
    Result result = Runs.solve(model.problem, "balance", trial.solver);
    check(model, result, x -> new double[] {steps(model.objectives(x), ideal, ranges)});
  }

  @Property(seed = "9")
  void weightedObjectives(@ForAll("trials") Trial trial) {
    SmallModel model = trial.withObjectives();
    double[] weights = model.random.ints(model.losses.size(), 0, 3).asDoubleStream().toArray();
    weights[0]++;
    Result result =
        Runs.solve(model.problem, "weighted", trial.solver, "weights=" + listed(weights));
    ToDoubleFunction<double[]> sum =
        f -> IntStream.range(0, f.length).mapToDouble(j -> weights[j] * f[j]).sum();
    check(model, result, x -> new double[] {sum.applyAsDouble(model.objectives(x))});
  }

  @Property(seed = "10")
  void lexicographicObjectivesWithSlack(@ForAll("trials") Trial trial) {
    SmallModel model = trial.withObjectives();
    int slack = model.random.nextInt(4);
    int last = model.losses.size() - 1;
    List<double[]> left = new ArrayList<>(model.plans.stream().map(model::objectives).toList());
    for (int j = 0; j <= last; j++) {
      int level = j;
      double limit = left.stream().mapToDouble(f -> f[level]).min().orElseThrow() + slack;
      left.removeIf(f -> f[level] > limit - (level == last ? slack : 0));
    }
    Solution plan = Runs.optimum(model.problem, "lexicographic", trial.solver, "slack=" + slack);
    double[] x = Runs.point(model.problem, plan);
    assertTrue(left.stream().anyMatch(f -> SmallModel.byOrder(f, model.objectives(x)) == 0));
    assertFalse(model.isDominated(x, model::objectives));
  }

  @Property(seed = "11")
  void evaluate(@ForAll("trials") Trial trial) {
    SmallModel model = trial.withGoals();
    double[] today = model.random.ints(3, -1, 5).asDoubleStream().toArray();
    Problem.Builder stated = model.problem.toBuilder();
    IntStream.range(0, 3).forEach(i -> stated.current(i, today[i]));
    Result result = Runs.solve(stated.build(), "evaluate", trial.solver);
    boolean possible = model.plans.stream().anyMatch(plan -> Arrays.equals(plan, today));
    assertEquals(possible ? Status.FEASIBLE : Status.INFEASIBLE, result.status());
    assertEquals(possible, result.conflict().isEmpty());
    for (Solution plan : result.solutions()) {
      double[] shown = plan.goals().stream().mapToDouble(goal -> goal.deviation()).toArray();
      assertArrayEquals(model.deviations(today), shown, 1e-9);
    }
  }

  private static void checkGoals(
      SmallModel model,
      Trial trial,
      String method,
      Function<double[], double[]> ofPenalties,
      String... settings) {
    String[] all = Arrays.copyOf(settings, settings.length + 1);
    all[settings.length] = "normalize=" + trial.normalize;
    double[] scales = model.scales(model.plans.isEmpty() ? "none" : trial.normalize);
    check(
        model,
        Runs.solve(model.problem, method, trial.solver, all),
        x -> ofPenalties.apply(model.penalties(x, scales)));
  }

  private static void check(
      SmallModel model, Result result, Function<double[], double[]> achievement) {
    Status expected = model.plans.isEmpty() ? Status.INFEASIBLE : Status.OPTIMAL;
    assertEquals(expected, result.status(), result.warnings()::toString);
    for (Solution plan : result.solutions()) {
      double[] x = Runs.point(model.problem, plan);
      double[] shown = plan.achievement().stream().mapToDouble(Double::doubleValue).toArray();
      assertArrayEquals(achievement.apply(x), shown, 1e-9);
      // With goals present, the objectives break ties in their order.
      Function<double[], double[]> levels =
          y ->
              join(
                  achievement.apply(y),
                  model.goals.isEmpty() ? new double[0] : model.objectives(y));
      double[] best = model.plans.stream().map(levels).min(SmallModel::byOrder).orElseThrow();
      assertArrayEquals(best, levels.apply(x), 1e-9);
      assertFalse(
          model.isDominated(
              x,
              y ->
                  join(
                      model.goals.stream().mapToDouble(goal -> goal.loss(y)).toArray(),
                      join(achievement.apply(y), model.objectives(y)))),
          "dominated");
    }
  }

  private static double steps(double[] losses, double[] origin, double[] direction) {
    return max(
        IntStream.range(0, losses.length)
            .mapToDouble(j -> (losses[j] - origin[j]) / direction[j])
            .toArray());
  }

  private static double[] join(double[] a, double[] b) {
    return DoubleStream.concat(Arrays.stream(a), Arrays.stream(b)).toArray();
  }

  private static String listed(double[] numbers) {
    return Arrays.stream(numbers).mapToObj(Double::toString).collect(Collectors.joining(","));
  }

  private static double sum(double[] numbers) {
    return Arrays.stream(numbers).sum();
  }

  private static double max(double[] numbers) {
    return Arrays.stream(numbers).max().orElseThrow();
  }
}

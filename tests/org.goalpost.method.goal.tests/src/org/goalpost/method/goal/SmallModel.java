package org.goalpost.method.goal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.goalpost.core.problem.Constraint;
import org.goalpost.core.problem.Goal.Side;
import org.goalpost.core.problem.Linear;
import org.goalpost.core.problem.Objective;
import org.goalpost.core.problem.Problem;
import org.goalpost.core.problem.Variable;

/** A random model on three small integers, with its own arithmetic over the list of all plans. */
final class SmallModel {
  /** A side's weight is 0 where it is free; a tolerance is infinite where there is none. */
  record Aim(double[] row, double target, int under, int over, double tolerance, int priority) {
    double deviation(double[] x) {
      double excess = dot(row, x) - target;
      return (excess > 0 ? over : under) > 0 ? Math.abs(excess) : 0;
    }

    double penalty(double[] x, double scale) {
      int weight = dot(row, x) > target ? over : under;
      return weight * deviation(x) / (Double.isFinite(tolerance) ? tolerance : scale);
    }

    /** Less is better, also beyond the target of a one-sided goal. */
    double loss(double[] x) {
      return under > 0 && over > 0 ? penalty(x, 1) : (over > 0 ? 1 : -1) * dot(row, x);
    }
  }

  private static final int LOW = -1;
  private static final int HIGH = 4;

  final Random random;
  final List<Aim> goals = new ArrayList<>();
  final List<double[]> plans = new ArrayList<>();

  /** The objectives' rows, negated where they are maximised. */
  final List<double[]> losses = new ArrayList<>();

  final Problem problem;

  SmallModel(long seed, int goalCount, int objectiveCount, double fuzzyShare) {
    random = new Random(seed * 0x9E3779B97F4A7C15L);
    Problem.Builder model = Problem.builder("Seed " + seed);
    IntStream.range(0, 3).forEach(i -> model.variable(Variable.whole("x" + i, LOW, HIGH)));
    double[] usage = random.ints(3, 1, 5).asDoubleStream().toArray();
    int stock = 4 + random.nextInt(15);
    model.constraint(Constraint.atMost("stock", Linear.dense(usage), stock));
    for (int g = 0; g < goalCount; g++) {
      int sides = 1 + random.nextInt(3);
      double tolerance = random.nextDouble() < fuzzyShare ? 8 + random.nextInt(25) : Models.ANY;
      Aim aim =
          new Aim(
              row(),
              random.nextInt(41) - 15,
              sides == 2 ? 0 : 1 + random.nextInt(3),
              sides == 1 ? 0 : 1 + random.nextInt(3),
              tolerance,
              1 + random.nextInt(3));
      goals.add(aim);
      Side under = aim.under == 0 ? Side.FREE : new Side(true, aim.under, tolerance);
      Side over = aim.over == 0 ? Side.FREE : new Side(true, aim.over, tolerance);
      model.goal(
          Models.goal("g" + g, Linear.dense(aim.row), aim.target, under, over, aim.priority));
    }
    for (int j = 0; j < objectiveCount; j++) {
      losses.add(row());
      Linear loss = Linear.dense(losses.get(j));
      model.objective(
          random.nextBoolean()
              ? Objective.minimize("f" + j, loss)
              : Objective.maximize("f" + j, loss.times(-1)));
    }
    problem = model.build();
    int n = HIGH - LOW + 1;
    for (int code = 0; code < n * n * n; code++) {
      double[] x = {LOW + code % n, LOW + code / n % n, LOW + code / (n * n)};
      if (dot(usage, x) <= stock && goals.stream().allMatch(g -> g.deviation(x) <= g.tolerance)) {
        plans.add(x);
      }
    }
  }

  static double dot(double[] a, double[] b) {
    return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
  }

  double[] objectives(double[] x) {
    return losses.stream().mapToDouble(row -> dot(row, x)).toArray();
  }

  double[] deviations(double[] x) {
    return goals.stream().mapToDouble(goal -> goal.deviation(x)).toArray();
  }

  double[] penalties(double[] x, double[] scales) {
    return IntStream.range(0, scales.length)
        .mapToDouble(g -> goals.get(g).penalty(x, scales[g]))
        .toArray();
  }

  double[] scales(String normalization) {
    return IntStream.range(0, goals.size())
        .mapToDouble(
            g ->
                switch (normalization) {
                  case "target" -> Math.abs(goals.get(g).target);
                  case "norm" -> Math.sqrt(dot(goals.get(g).row, goals.get(g).row));
                  case "range" -> worstInPayoff(this::deviations, g);
                  default -> 1;
                })
        .map(scale -> scale == 0 ? 1 : scale)
        .toArray();
  }

  double least(ToDoubleFunction<double[]> measure) {
    return plans.stream().mapToDouble(measure).min().orElseThrow();
  }

  /** The worst of one measure among the plans that are best in each, then in all by order. */
  double worstInPayoff(Function<double[], double[]> measures, int column) {
    List<double[]> values = plans.stream().map(measures).toList();
    return IntStream.range(0, values.get(0).length)
        .mapToObj(i -> Comparator.<double[]>comparingDouble(v -> v[i] + 0.0))
        .map(first -> values.stream().min(first.thenComparing(SmallModel::byOrder)).orElseThrow())
        .mapToDouble(row -> row[column])
        .max()
        .orElseThrow();
  }

  boolean isDominated(double[] x, Function<double[], double[]> measures) {
    double[] own = measures.apply(x);
    return plans.stream()
        .map(measures)
        .anyMatch(
            other ->
                IntStream.range(0, own.length).allMatch(i -> other[i] <= own[i] + 1e-12)
                    && Arrays.stream(other).sum() < Arrays.stream(own).sum() - 1e-9);
  }

  static int byOrder(double[] a, double[] b) {
    for (int i = 0; i < a.length; i++) {
      if (Math.abs(a[i] - b[i]) > 1e-9) {
        return Double.compare(a[i], b[i]);
      }
    }
    return 0;
  }

  private double[] row() {
    return random.ints(3, -4, 7).asDoubleStream().toArray();
  }
}

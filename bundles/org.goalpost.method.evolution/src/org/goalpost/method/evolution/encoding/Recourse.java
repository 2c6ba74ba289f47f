package org.goalpost.method.evolution.encoding;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.goalpost.core.method.Outcome;
import org.goalpost.core.method.Subproblem;
import org.goalpost.core.optimizer.Needs;
import org.goalpost.core.problem.Expression;
import org.goalpost.core.problem.Expressions;
import org.goalpost.core.problem.Variable;
import org.goalpost.core.result.NoPlan;
import org.goalpost.method.evolution.fitness.Box;

/**
 * Decodes by convex criteria. The genes hold the whole variables, such as which sites open, and a
 * preference among the criteria; the solver finds the best real variables for both.
 */
final class Recourse {
  /** Preferences come in steps, so that the many near copies in a population share one solve. */
  private static final int STEPS = 100;

  /** The natural logarithm of the largest ratio between two weights. */
  private static final double WEIGHT_SPAN = 13;

  private static final double AUGMENTATION = 1e-4;
  private static final long MOST_VALUES_REMEMBERED = 10_000_000;

  private final Region region;
  private final List<Variable> relaxed;
  private final int[] whole;
  private final List<Variable> genes = new ArrayList<>();
  private final List<Expression> scaled;
  private final boolean curved;
  private final Map<List<Double>, Optional<double[]>> plans = new ConcurrentHashMap<>();
  private final Map<List<Double>, Optional<double[]>> repairs = new ConcurrentHashMap<>();

  Recourse(Region region, List<Expression> losses) {
    this.region = region;
    relaxed = region.relaxed();
    whole =
        IntStream.range(0, relaxed.size())
            .filter(j -> region.variables().get(j).integer())
            .toArray();
    Arrays.stream(whole).forEach(j -> genes.add(region.range(j)));
    losses.forEach(
        loss -> genes.add(Variable.whole("preference", 0, losses.size() > 1 ? STEPS : 0)));
    curved = losses.stream().anyMatch(Needs::isCurved);
    scaled = scale(losses);
  }

  List<Variable> genes() {
    return genes;
  }

  /** A design that no real variables can complete gives way to the nearest that some can. */
  Optional<double[]> plan(double[] values) {
    Optional<double[]> plan = remembered(plans, values, this::complete);
    if (plan.isPresent()) {
      return plan;
    }
    return remembered(
            repairs,
            Arrays.copyOf(values, whole.length),
            design -> region.nearest(whole, design, genes))
        .map(
            nearest -> {
              double[] repaired = values.clone();
              for (int i = 0; i < whole.length; i++) {
                repaired[i] = nearest[whole[i]];
              }
              return remembered(plans, repaired, this::complete).orElse(nearest);
            });
  }

  private Optional<double[]> remembered(
      Map<List<Double>, Optional<double[]>> memory,
      double[] key,
      Function<double[], Optional<double[]>> solve) {
    List<Double> boxed = Arrays.stream(key).boxed().toList();
    Optional<double[]> known = memory.get(boxed);
    if (known != null) {
      return known;
    }
    Optional<double[]> found = solve.apply(key);
    if ((long) memory.size() * (relaxed.size() + key.length) < MOST_VALUES_REMEMBERED) {
      memory.put(boxed, found);
    }
    return found;
  }

  private Optional<double[]> complete(double[] values) {
    List<Variable> fixed = new ArrayList<>(relaxed);
    for (int i = 0; i < whole.length; i++) {
      fixed.set(whole[i], Variable.real(genes.get(i).name(), values[i], values[i]));
    }
    double[] preference = new double[scaled.size()];
    Arrays.setAll(preference, i -> values[whole.length + i] / STEPS);
    return region
        .solve(fixed, scalar(preference))
        .map(
            point -> {
              for (int i = 0; i < whole.length; i++) {
                point[whole[i]] = values[i];
              }
              return point;
            });
  }

  /** Weights reach all of a curved front. On a flat one they reach only corners, so targets do. */
  private Expression scalar(double[] preference) {
    if (curved) {
      double keenest = Arrays.stream(preference).min().orElseThrow();
      return Expressions.weightedSum(
          scaled,
          Arrays.stream(preference).map(p -> Math.exp(WEIGHT_SPAN * (keenest - p))).toArray());
    }
    List<Expression> misses =
        IntStream.range(0, preference.length)
            .mapToObj(i -> scaled.get(i).plus(-preference[i]))
            .toList();
    return Expressions.max(misses).plus(Expressions.sum(scaled).times(AUGMENTATION));
  }

  /**
   * Brings each criterion to about 0 to 1, by the pay-off table of the relaxed problem. A second
   * round gives the others a little weight, since an optimum may be needlessly bad in them.
   */
  private List<Expression> scale(List<Expression> losses) {
    double[][] table =
        losses.stream().map(loss -> values(losses, best(loss))).toArray(double[][]::new);
    List<Expression> rough = scale(losses, table);
    Expression others = Expressions.sum(rough).times(AUGMENTATION);
    for (int i = 0; i < table.length; i++) {
      table[i] =
          region
              .solve(relaxed, rough.get(i).plus(others))
              .map(point -> values(losses, point))
              .orElse(table[i]);
    }
    return scale(losses, table);
  }

  private double[] best(Expression loss) {
    Outcome best = region.optimizer(relaxed).minimize(Subproblem.minimizing(loss));
    if (!best.hasPoint()) {
      // Only the whole problem can tell an unbounded relaxation from one without any plan.
      best = region.optimizer(region.variables()).minimize(Subproblem.minimizing(loss));
    }
    if (!best.hasPoint()) {
      throw new NoPlan(best.status());
    }
    return best.point();
  }

  private static double[] values(List<Expression> losses, double[] point) {
    return losses.stream().mapToDouble(loss -> loss.value(point)).toArray();
  }

  private static List<Expression> scale(List<Expression> losses, double[][] table) {
    double[] ideal = Box.least(table);
    double[] nadir = Box.greatest(table);
    List<Expression> scaled = new ArrayList<>();
    for (int i = 0; i < table.length; i++) {
      double size = Math.max(Math.abs(ideal[i]), Math.abs(nadir[i]));
      double range = nadir[i] - ideal[i] > 1e-9 * size ? nadir[i] - ideal[i] : Math.max(1, size);
      scaled.add(losses.get(i).plus(-ideal[i]).times(1 / range));
    }
    return scaled;
  }
}

package org.goalpost.core.threshold;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.goalpost.core.problem.Linear;
import org.goalpost.core.solver.Program;

/** The programs that stand in for one with thresholds. All keep its columns and rows in place. */
final class Ramps {
  /** A threshold that is still open, its row, and what that row was multiplied by. */
  private record Step(Threshold threshold, int row, double factor) {}

  private final Program program;
  private final List<Step> steps = new ArrayList<>();

  Ramps(Program program, List<Threshold> thresholds) {
    this.program = program;
    Program.Column open = new Program.Column(0, 1, true);
    Map<Integer, Threshold> unmatched = new HashMap<>();
    for (Threshold threshold : thresholds) {
      int column = threshold.variable();
      if (column < program.columns().size() && program.columns().get(column).equals(open)) {
        unmatched.put(column, threshold);
      }
    }
    for (int i = 0; i < program.rows().size() && !unmatched.isEmpty(); i++) {
      Linear terms = program.rows().get(i).terms();
      int last = terms.size() - 1;
      Threshold threshold = last < 1 ? null : unmatched.get(terms.variable(last));
      if (threshold != null && threshold.margin().size() == last) {
        double factor = -terms.coefficient(last) / threshold.reach();
        if (factor > 0 && terms.coefficient(0) == factor * threshold.margin().coefficient(0)) {
          steps.add(new Step(threshold, i, factor));
          unmatched.remove(threshold.variable());
        }
      }
    }
  }

  int size() {
    return steps.size();
  }

  /** Each binary may be any share. The optimum is a bound on the true one. */
  Program relaxed() {
    List<Program.Column> columns = new ArrayList<>(program.columns());
    steps.forEach(step -> columns.set(step.threshold.variable(), new Program.Column(0, 1, false)));
    return new Program(columns, program.rows(), program.objective());
  }

  /**
   * Each step from no to yes becomes a slope over this share of its scale. A slope is concave only
   * if it goes on below 0, so thresholds that a point misses by more than the width are given up.
   *
   * @param cautious whether the slope starts at the threshold, and so never claims too much;
   *     otherwise it ends there
   */
  Program sloped(double width, double[] point, boolean cautious) {
    List<Program.Column> columns = new ArrayList<>(program.columns());
    List<Program.Row> rows = new ArrayList<>(program.rows());
    for (Step step : steps) {
      Threshold threshold = step.threshold;
      if (threshold.share(point) < -width) {
        columns.set(threshold.variable(), new Program.Column(0, 0, false));
      } else {
        double steeper = step.factor * Math.max(0, threshold.reach() - width * threshold.scale());
        Program.Row row = rows.get(step.row);
        Linear terms =
            new Linear.Builder().add(row.terms(), 1).add(threshold.variable(), steeper).build();
        double lift = cautious ? step.factor * threshold.reach() : steeper;
        rows.set(step.row, new Program.Row(terms, row.lower() + lift, row.upper()));
        columns.set(threshold.variable(), new Program.Column(Double.NEGATIVE_INFINITY, 1, false));
      }
    }
    return new Program(columns, rows, program.objective());
  }

  /** Yes for this many thresholds, those with the best margins at a point, and no for the rest. */
  Program keeping(int count, double[] point) {
    Set<Integer> kept =
        steps.stream()
            .map(step -> Map.entry(step.threshold.variable(), -step.threshold.share(point)))
            .sorted(Comparator.comparingDouble(Map.Entry::getValue))
            .limit(count)
            .map(Map.Entry::getKey)
            .collect(Collectors.toSet());
    return held(threshold -> kept.contains(threshold.variable()));
  }

  /** Yes where a point says so or truly meets the threshold, and no elsewhere. */
  Program asIn(double[] point) {
    return held(threshold -> isYes(threshold, point));
  }

  /** How many thresholds {@link #asIn} says yes to. */
  int met(double[] point) {
    return (int) steps.stream().filter(step -> isYes(step.threshold, point)).count();
  }

  /** How many thresholds the values of a stand-in claim to meet, rounded up. */
  int claimed(double[] values) {
    double sum = steps.stream().mapToDouble(s -> Math.max(0, values[s.threshold.variable()])).sum();
    return (int) Math.ceil(sum - 1e-6);
  }

  /** Whether the values of a stand-in claim nothing that is untrue. */
  boolean isTrue(double[] values) {
    return steps.stream()
        .allMatch(step -> values[step.threshold.variable()] <= 0 || isYes(step.threshold, values));
  }

  /** The same values with yes wherever that is true. */
  double[] settled(double[] values) {
    double[] settled = Arrays.copyOf(values, program.columns().size());
    steps.forEach(s -> settled[s.threshold.variable()] = isYes(s.threshold, values) ? 1 : 0);
    return settled;
  }

  private static boolean isYes(Threshold threshold, double[] point) {
    return (point[threshold.variable()] >= 1 && threshold.share(point) > -1e-6)
        || threshold.isMet(point);
  }

  private Program held(Predicate<Threshold> yes) {
    List<Program.Column> columns = new ArrayList<>(program.columns());
    for (Step step : steps) {
      double value = yes.test(step.threshold) ? 1 : 0;
      columns.set(step.threshold.variable(), new Program.Column(value, value, false));
    }
    return new Program(columns, program.rows(), program.objective());
  }
}

package org.goalpost.report.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.goalpost.core.problem.Sense;
import org.goalpost.core.result.Result;
import org.goalpost.core.result.Solution;

/** One figure of every solution of a result, such as an objective: what an axis shows. */
public final class Dimension {
  private static final String ROW_NUMBER = "solution #";

  private final String name;
  private final Optional<Sense> sense;
  private final double[] values;
  private final double least;
  private final double most;

  Dimension(String name, Optional<Sense> sense, double[] values) {
    this.name = name;
    this.sense = sense;
    this.values = values;
    double low = Double.POSITIVE_INFINITY;
    double high = Double.NEGATIVE_INFINITY;
    for (double value : values) {
      if (Double.isFinite(value)) {
        low = Math.min(low, value);
        high = Math.max(high, value);
      }
    }
    least = low <= high ? low : 0;
    most = low <= high ? high : 0;
  }

  /** Any figures, of which neither more nor less is better. */
  public static Dimension of(String name, double... values) {
    return new Dimension(name, Optional.empty(), values.clone());
  }

  /** The objectives, then the levels of achievement; a lone one is set against the row number. */
  public static List<Dimension> of(Result result) {
    List<Solution> solutions = result.solutions();
    List<Dimension> all = new ArrayList<>();
    result
        .objectives()
        .forEach(
            (name, sense) ->
                all.add(
                    new Dimension(
                        name,
                        Optional.of(sense),
                        column(solutions, s -> s.objectives().getOrDefault(name, Double.NaN)))));
    boolean goals = solutions.stream().anyMatch(solution -> !solution.goals().isEmpty());
    int levels = solutions.stream().mapToInt(s -> s.achievement().size()).min().orElse(0);
    for (int k = 0; goals && k < levels; k++) {
      int level = k;
      // Whether more is better depends on the method: deviations fall, memberships rise.
      all.add(
          new Dimension(
              levels == 1 ? "achievement" : "achievement " + (level + 1),
              Optional.empty(),
              column(solutions, s -> s.achievement().get(level))));
    }
    if (all.size() == 1) {
      double[] numbers = IntStream.rangeClosed(1, solutions.size()).asDoubleStream().toArray();
      all.add(0, new Dimension(ROW_NUMBER, Optional.empty(), numbers));
    }
    return List.copyOf(all);
  }

  /** Its name in the model. */
  public String name() {
    return name;
  }

  /** Whether it only counts the solutions. */
  public boolean isRowNumber() {
    return sense.isEmpty() && name.equals(ROW_NUMBER);
  }

  /** Which way is better, if one is. */
  public Optional<Sense> sense() {
    return sense;
  }

  /** The name, and which way is better. */
  public String title() {
    return name + sense.map(s -> s == Sense.MINIMIZE ? " (min)" : " (max)").orElse("");
  }

  /** The number of solutions. */
  public int size() {
    return values.length;
  }

  /** The figure of one solution. */
  public double value(int solution) {
    return values[solution];
  }

  /** The least finite value. */
  public double least() {
    return least;
  }

  /** The greatest finite value. */
  public double most() {
    return most;
  }

  /** The first solution with the best value, if one way is better. */
  public OptionalInt best() {
    double best = sense.equals(Optional.of(Sense.MAXIMIZE)) ? most : least;
    return IntStream.range(0, sense.isPresent() ? values.length : 0)
        .filter(solution -> values[solution] == best)
        .findFirst();
  }

  private static double[] column(List<Solution> solutions, ToDoubleFunction<Solution> figure) {
    return solutions.stream().mapToDouble(figure).toArray();
  }
}

package org.goalpost.report.chart;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.goalpost.core.result.Result;
import org.goalpost.core.result.Solution;
import org.goalpost.core.text.Numbers;

/**
 * The solutions of a result as points: what the plots of all solutions are made from. Where the
 * domain tells them apart in a few ways, such as by the sites that open, each way has a colour.
 *
 * @param groups the solutions of each name in the legend
 */
public record Cloud(int size, List<Dimension> dimensions, Legend legend, List<BitSet> groups) {
  /** No solution at all. */
  public static final Cloud EMPTY = new Cloud(0, List.of(), new Legend("", List.of()), List.of());

  private static final int MOST_GROUPS = 8;

  /** Beyond this, the marks cover each other, and the last colour drawn would hide the rest. */
  private static final int MOST_COLOURED = 1000;

  /** The points of a result. */
  public static Cloud of(Result result) {
    List<Solution> solutions = result.solutions();
    List<Dimension> dimensions = Dimension.of(result);
    if (!solutions.isEmpty() && solutions.size() <= MOST_COLOURED) {
      for (String key : solutions.get(0).summary().keySet()) {
        Map<String, BitSet> groups = new LinkedHashMap<>();
        for (int i = 0; i < solutions.size(); i++) {
          String text = solutions.get(i).summary().getOrDefault(key, "");
          groups.computeIfAbsent(text.isEmpty() ? "none" : text, any -> new BitSet()).set(i);
        }
        if (groups.size() > 1 && groups.size() <= Math.min(MOST_GROUPS, solutions.size() - 1)) {
          Legend legend = new Legend(key, List.copyOf(groups.keySet()));
          return new Cloud(solutions.size(), dimensions, legend, List.copyOf(groups.values()));
        }
      }
    }
    return new Cloud(solutions.size(), dimensions, EMPTY.legend(), List.of());
  }

  /** Every solution. */
  public BitSet all() {
    return Brushes.NONE.keep(dimensions, size);
  }

  /** A solution's number and figures, a line each. */
  public String describe(int solution) {
    return dimensions.stream()
        .filter(dimension -> !dimension.isRowNumber())
        .map(dimension -> dimension.name() + " " + Numbers.readable(dimension.value(solution)))
        .collect(Collectors.joining("\n", "Solution " + (solution + 1) + "\n", ""));
  }

  Ink ink(int solution) {
    return Ink.series(
        IntStream.range(0, groups.size()).filter(k -> groups.get(k).get(solution)).sum());
  }

  /** Splits some solutions by their ink. */
  void byInk(BitSet solutions, BiConsumer<int[], Ink> action) {
    if (groups.isEmpty()) {
      action.accept(solutions.stream().toArray(), Ink.ACCENT);
    }
    for (int k = 0; k < groups.size(); k++) {
      action.accept(solutions.stream().filter(groups.get(k)::get).toArray(), Ink.series(k));
    }
  }
}

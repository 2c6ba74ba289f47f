package org.goalpost.report.sheet;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.goalpost.core.Table;
import org.goalpost.core.problem.Sense;
import org.goalpost.core.result.GoalOutcome;
import org.goalpost.core.result.Result;
import org.goalpost.core.result.Solution;
import org.goalpost.core.text.Numbers;

/** Two solutions side by side: every objective and goal, and the variables that differ. */
public final class Comparison {
  /** Differences below this share of the values are a solver's noise. */
  private static final double NOISE = 1e-9;

  private Comparison() {}

  /** The last column says how the second differs from the first. */
  public static Sheet of(Result result, int first, int second) {
    Solution one = result.solutions().get(first);
    Solution other = result.solutions().get(second);
    List<List<Object>> rows = new ArrayList<>();
    result
        .objectives()
        .forEach(
            (name, sense) -> {
              double a = one.objectives().getOrDefault(name, Double.NaN);
              double b = other.objectives().getOrDefault(name, Double.NaN);
              rows.add(row(name, a, b, sense == Sense.MINIMIZE ? a - b : b - a));
            });
    Map<String, GoalOutcome> goals = new LinkedHashMap<>();
    other.goals().forEach(goal -> goals.put(goal.name(), goal));
    for (GoalOutcome a : one.goals()) {
      GoalOutcome b = goals.get(a.name());
      if (b != null) {
        rows.add(row(a.name(), a.value(), b.value(), a.deviation() - b.deviation()));
      }
    }
    for (String key : keys(one.summary(), other.summary())) {
      String a = one.summary().getOrDefault(key, "");
      String b = other.summary().getOrDefault(key, "");
      rows.add(List.of(key, a, b, a.equals(b) ? "same" : "differs"));
    }
    for (String name : keys(one.variables(), other.variables())) {
      double a = one.variables().getOrDefault(name, 0.0);
      double b = other.variables().getOrDefault(name, 0.0);
      if (!same(a, b)) {
        rows.add(row(name, a, b, 0));
      }
    }
    List<String> titles = List.of("figure", "#" + (first + 1), "#" + (second + 1), "change");
    return Sheet.of(new Table(titles, rows));
  }

  private static List<Object> row(String name, double a, double b, double gain) {
    String change = (b > a ? "+" : "") + Numbers.readable(b - a);
    String verdict = gain > 0 ? " better" : gain < 0 ? " worse" : "";
    return List.of(name, a, b, same(a, b) ? "same" : change + verdict);
  }

  private static boolean same(double a, double b) {
    return a == b || Math.abs(a - b) < NOISE * Math.max(Math.abs(a), Math.abs(b));
  }

  private static List<String> keys(Map<String, ?> one, Map<String, ?> other) {
    return Stream.concat(one.keySet().stream(), other.keySet().stream()).distinct().toList();
  }
}

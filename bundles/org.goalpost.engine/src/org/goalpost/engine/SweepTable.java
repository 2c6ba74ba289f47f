package org.goalpost.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.goalpost.core.Table;
import org.goalpost.core.result.Result;
import org.goalpost.core.result.Solution;
import org.goalpost.core.text.Numbers;

/** Where the answer changes: one row for each stretch of values that give the same decisions. */
final class SweepTable {
  /** Solvers keep their rows to about this, so a smaller difference is no change. */
  private static final double TOLERANCE = 1e-7;

  private static final int MOST_SHOWN = 3;

  private SweepTable() {}

  static Table of(String name, List<SweepStep> steps) {
    List<List<Object>> rows = new ArrayList<>();
    int number = 0;
    for (int start = 0, end; start < steps.size(); start = end) {
      Result answer = steps.get(start).result();
      end = start + 1;
      while (end < steps.size() && change(answer, steps.get(end).result()).isEmpty()) {
        end++;
      }
      int count = answer.solutions().size() * (end - start);
      rows.add(
          List.of(
              steps.get(start).value(),
              steps.get(end - 1).value(),
              answer.status().name().toLowerCase(Locale.ROOT),
              count == 0 ? "" : (number + 1) + (count == 1 ? "" : " to " + (number + count)),
              start == 0 ? "" : change(steps.get(start - 1).result(), answer)));
      number += count;
    }
    return new Table(List.of(name + " from", "to", "status", "solutions", "change"), rows);
  }

  /** In a few words; empty if there is none. */
  private static String change(Result before, Result after) {
    List<Solution> old = before.solutions();
    List<Solution> now = after.solutions();
    if (old.size() != now.size()) {
      return now.isEmpty() ? "no solution" : Numbers.count(now.size(), "solution");
    }
    List<String> changes =
        IntStream.range(0, now.size())
            .mapToObj(i -> change(old.get(i), now.get(i)))
            .filter(text -> !text.isEmpty())
            .toList();
    if (changes.isEmpty()) {
      return before.status() == after.status() ? "" : "status";
    }
    return now.size() == 1 ? changes.get(0) : changes.size() + " of " + now.size() + " solutions";
  }

  private static String change(Solution before, Solution after) {
    List<String> moved =
        Stream.concat(before.variables().keySet().stream(), after.variables().keySet().stream())
            .distinct()
            .filter(name -> differ(value(before, name), value(after, name)))
            .toList();
    if (moved.isEmpty()) {
      return "";
    }
    // The domain's own summary, such as which sites open, says more than its variables do.
    String summary =
        after.summary().entrySet().stream()
            .filter(entry -> !entry.getValue().equals(before.summary().get(entry.getKey())))
            .map(
                e ->
                    e.getKey()
                        + " "
                        + before.summary().getOrDefault(e.getKey(), "")
                        + " -> "
                        + e.getValue())
            .collect(Collectors.joining(", "));
    if (!summary.isEmpty()) {
      return summary;
    }
    return moved.stream()
            .limit(MOST_SHOWN)
            .map(
                name ->
                    "%s %s -> %s"
                        .formatted(
                            name,
                            Numbers.readable(value(before, name)),
                            Numbers.readable(value(after, name))))
            .collect(Collectors.joining(", "))
        + (moved.size() > MOST_SHOWN ? " and " + (moved.size() - MOST_SHOWN) + " more" : "");
  }

  private static double value(Solution solution, String variable) {
    return solution.variables().getOrDefault(variable, 0.0);
  }

  private static boolean differ(double a, double b) {
    boolean whole = a == Math.rint(a) && b == Math.rint(b);
    return Math.abs(a - b) > (whole ? 0 : 1e-9 + TOLERANCE * Math.max(Math.abs(a), Math.abs(b)));
  }
}

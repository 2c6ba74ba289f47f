package org.goalpost.core.decomposition;

import java.util.Arrays;
import java.util.List;
import org.goalpost.core.problem.Linear;

/**
 * Every scenario's verdict on one design.
 *
 * @param plan whether the design is one that could be chosen, so that the columns were kept
 */
record Round(double[] design, boolean plan, List<Verdict> verdicts) {
  /** Whether every scenario can be run. */
  boolean isFeasible() {
    return verdicts.stream().allMatch(Verdict.Priced.class::isInstance);
  }

  /** The design, and then each scenario's cost: a point for what a {@link Reduction} gives. */
  double[] point() {
    double[] point = Arrays.copyOf(design, design.length + verdicts.size());
    for (int s = 0; s < verdicts.size(); s++) {
      point[design.length + s] = ((Verdict.Priced) verdicts.get(s)).cost();
    }
    return point;
  }

  List<Linear> columns() {
    return verdicts.stream().map(verdict -> ((Verdict.Priced) verdict).columns()).toList();
  }

  /** About how many bytes it holds. */
  long bytes() {
    long terms =
        verdicts.stream()
            .mapToLong(v -> v instanceof Verdict.Priced p ? p.columns().size() : 0)
            .sum();
    return 12 * terms + verdicts.size() * (80 + 8L * design.length);
  }
}

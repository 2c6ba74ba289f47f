package org.goalpost.method.goal;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.goalpost.core.method.PayoffTable;
import org.goalpost.core.method.Run;
import org.goalpost.core.problem.Expression;
import org.goalpost.core.problem.Expressions;
import org.goalpost.core.problem.Goal;
import org.goalpost.core.problem.Linear;

/** The penalties of some goals, and the measures that the methods take of them. */
record Penalties(List<Penalty> all) {
  /** Those of the model's goals. Without goals, each objective has its ideal as its target. */
  static Penalties of(Run run, Normalization normalization) {
    List<Goal> goals = run.problem().goals();
    if (!goals.isEmpty()) {
      return scaled(goals, normalization.scales(run, goals));
    }
    PayoffTable table = Ideals.table(run);
    goals = Ideals.asGoals(run, table);
    return scaled(
        goals,
        normalization == Normalization.RANGE
            ? Ideals.ranges(run, table)
            : normalization.scales(run, goals));
  }

  /** Those that the option {@code normalize} asks for, to be compared all with all. */
  static Penalties pooled(Run run) {
    Normalization normalization = run.option(Normalization.OPTION);
    Penalties penalties = of(run, normalization);
    if (normalization == Normalization.NONE) {
      penalties.warnIfUnlike(run);
    }
    return penalties;
  }

  /** The goals of each priority, the first one first. */
  SortedMap<Integer, Penalties> byPriority() {
    SortedMap<Integer, List<Penalty>> groups = new TreeMap<>();
    for (Penalty penalty : all) {
      groups.computeIfAbsent(penalty.goal().priority(), unused -> new ArrayList<>()).add(penalty);
    }
    SortedMap<Integer, Penalties> levels = new TreeMap<>();
    groups.forEach((priority, group) -> levels.put(priority, new Penalties(group)));
    return levels;
  }

  Expression sum() {
    return Expressions.sum(all.stream().map(Penalty::expression).toList());
  }

  Expression largest() {
    List<Expression> parts = new ArrayList<>(List.of(Linear.ZERO));
    all.forEach(penalty -> penalty.misses().forEach(miss -> parts.add(miss.priced())));
    return Expressions.max(parts);
  }

  void warnIfUnlike(Run run) {
    Sizes.warnIfUnlike(run, all.stream().map(Penalty::size).toList());
  }

  private static Penalties scaled(List<Goal> goals, double[] scales) {
    return new Penalties(
        IntStream.range(0, scales.length)
            .mapToObj(g -> new Penalty(goals.get(g), scales[g]))
            .toList());
  }
}

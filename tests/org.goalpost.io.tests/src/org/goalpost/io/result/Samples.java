package org.goalpost.io.result;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.goalpost.core.SourceLocation;
import org.goalpost.core.Table;
import org.goalpost.core.method.Status;
import org.goalpost.core.problem.Sense;
import org.goalpost.core.result.ConflictMember;
import org.goalpost.core.result.GoalOutcome;
import org.goalpost.core.result.Result;
import org.goalpost.core.result.Solution;

/** A result in which every field is used. */
public final class Samples {
  private Samples() {}

  public static Solution solution(double cost, boolean proved, Table flows) {
    Map<String, Double> objectives = new LinkedHashMap<>();
    objectives.put("cost", cost);
    objectives.put("benefit", 1e-9);
    return new Solution(
        "least \"cost\"\n<é>",
        proved,
        proved ? OptionalDouble.empty() : OptionalDouble.of(0.025),
        objectives,
        List.of(6.5, 8.0),
        List.of(new GoalOutcome("fair[N1]", 2, "==", 7, 8, 1, OptionalDouble.of(0.5))),
        Map.of("open[F]", 1.0),
        Map.of("open", "F G"),
        Map.of("flows", flows));
  }

  public static Result result() {
    Map<String, Sense> senses = new LinkedHashMap<>();
    senses.put("cost", Sense.MINIMIZE);
    senses.put("benefit", Sense.MAXIMIZE);
    return new Result(
        "Wine",
        "front",
        "highs",
        0.8,
        Status.FEASIBLE,
        Optional.of(false),
        senses,
        List.of(
            solution(
                1853384.55, true, new Table(List.of("to", "flow"), List.of(List.of("1", 0.1)))),
            solution(
                2e6, false, new Table(List.of("flow", "note"), List.of(List.of(3.0, "late"))))),
        Map.of("repair", new Table(List.of("rule"), List.of(List.of("cover[3]")))),
        List.of(new ConflictMember("cover[3]", new SourceLocation("ward.goal", 12, 1))),
        List.of("A note."),
        List.of("A warning."));
  }
}

package org.goalpost.domain.algebra;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.goalpost.core.Table;
import org.goalpost.core.problem.Problem;
import org.goalpost.core.problem.Reporter;
import org.goalpost.language.ParsedModel;
import org.goalpost.language.source.ModelText;
import org.junit.jupiter.api.Test;

class FamilyReporterTest {
  private static Reporter.Report report(String statements, double... point) {
    Problem problem = ParsedModel.of(ModelText.of("model M\n" + statements)).compile();
    return problem.reporter().report(point, (derived, objective) -> Optional.empty());
  }

  @Test
  void eachVariableAndLetHasATable() {
    Reporter.Report report =
        report(
            """
            set S = {a, b}
            scenarios e { up, down }
            var take[S] binary
            var move[i in S, j in S if i != j]
            var late per scenario
            let total = 2 * take[b] + move[b, a]
            """,
            0,
            1,
            3,
            4,
            5,
            6);
    assertEquals(Map.of("take", "b"), report.summary());
    assertEquals(
        Map.of(
            "take", new Table(List.of("S", "take"), List.of(List.of("a", 0.0), List.of("b", 1.0))),
            "move",
                new Table(
                    List.of("S", "S 2", "move"),
                    List.of(List.of("a", "b", 3.0), List.of("b", "a", 4.0))),
            "late",
                new Table(
                    List.of("scenario", "late"), List.of(List.of("up", 5.0), List.of("down", 6.0))),
            "values", new Table(List.of("name", "value"), List.of(List.of("total", 6.0)))),
        report.tables());
  }

  @Test
  void aLargeTableLeavesOutItsZeros() {
    double[] point = new double[100];
    point[41] = 7;
    assertEquals(
        new Table(List.of("day", "x"), List.of(List.of("42", 7.0))),
        report("var x[day in 1..100]", point).tables().get("x"));
  }
}

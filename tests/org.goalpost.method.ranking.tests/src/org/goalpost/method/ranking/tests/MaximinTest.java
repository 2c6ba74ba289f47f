package org.goalpost.method.ranking.tests;

import static org.goalpost.core.result.Cells.number;
import static org.goalpost.method.ranking.tests.Choices.assertSays;
import static org.goalpost.method.ranking.tests.Choices.choice;
import static org.goalpost.method.ranking.tests.Choices.ranking;
import static org.goalpost.method.ranking.tests.Choices.rows;
import static org.goalpost.method.ranking.tests.Choices.solve;
import static org.goalpost.method.ranking.tests.Choices.table;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.goalpost.core.problem.Problem;
import org.goalpost.core.result.Result;
import org.goalpost.language.ParsedModel;
import org.goalpost.language.source.ModelText;
import org.goalpost.testing.Repository;
import org.junit.jupiter.api.Test;

class MaximinTest {
  private static Problem depots() {
    return ParsedModel.of(ModelText.read(Repository.example("depots.goal"))).compile();
  }

  @Test
  void removingTheWorstDepotTopplesAWinner() {
    // A head of Aston and of Bexley lie on parcels + 30 pallets = 320; Pendle has 10 + 90.
    Result result = solve(depots(), "maximin");
    assertEquals(100 / 320.0, ranking(result, 1).get("Pendle"), 1e-9);
    assertSays(result.warnings(), "set by the worst: Pendle");
    assertSays(result.warnings(), "Aston, Bexley tie at rank 1");
    assertSays(result.warnings(), "first place goes to Bexley, Corby instead of Aston, Bexley");
    assertEquals(List.of("Aston", 1, 5), table(result, "without the worst").get(0).subList(0, 3));
  }

  @Test
  void theSecondStageRanksOnlyTheEfficient() {
    var scores = ranking(solve(depots(), "maximin", "among=efficient"), 1);
    assertEquals(Set.of("Aston", "Bexley", "Corby"), scores.keySet());
    // Weights (7, 8) put (2, 10) and (10, 3) level at 94, and (8, 8) at 120.
    assertEquals(94 / 120.0, scores.get("Aston"), 1e-9);
  }

  @Test
  void anIgnoredCriterionIsNamed() {
    Result result =
        solve(choice("output c0, c1" + rows(new double[][] {{6, 10}, {10, 6}, {1, 5}})), "maximin");
    assertSays(result.warnings(), "no weight, and are ignored: c0");
    assertEquals(0.5, ranking(result, 1).get("r2"), 1e-9);
  }

  @Test
  void noWeightsOnAFineGridServeTheWorstBetter() {
    for (int seed = 0; seed < 6; seed++) {
      Random random = new Random(seed);
      double[][] data = new double[9][];
      Arrays.setAll(data, i -> random.ints(4, 5, 40).asDoubleStream().toArray());
      Result result = solve(choice("input c0, c1; output c2, c3" + rows(data)), "maximin");
      double[] w = table(result, "weights").stream().mapToDouble(row -> number(row, 2)).toArray();
      for (int i = 0; i < data.length; i++) {
        assertEquals(ratio(data[i], w), ranking(result, 1).get("r" + i), 1e-8);
      }
      double grid = 0;
      for (int step = 0; step < 201 * 201; step++) {
        int input = step / 201;
        double[] by = {input, 200 - input, step % 201, 200 - step % 201};
        var ratios = Arrays.stream(data).mapToDouble(unit -> ratio(unit, by)).summaryStatistics();
        grid = Math.max(grid, ratios.getMin() / ratios.getMax());
      }
      double least = number(table(result, "ranking").get(data.length - 1), 1);
      assertTrue(least >= grid - 1e-9 && least < grid + 0.01, least + " against " + grid);
    }
  }

  private static double ratio(double[] unit, double[] w) {
    return (w[2] * unit[2] + w[3] * unit[3]) / (w[0] * unit[0] + w[1] * unit[1]);
  }
}

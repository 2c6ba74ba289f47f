package org.goalpost.report;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.goalpost.core.Table;
import org.goalpost.core.result.GoalOutcome;
import org.goalpost.core.result.Solution;
import org.goalpost.report.chart.Bars;
import org.goalpost.report.chart.Dimension;
import org.goalpost.report.chart.Ink;
import org.goalpost.report.sheet.Sheet;
import org.junit.jupiter.api.Test;

class SheetTest {
  @Test
  void numbersSortBySizeAndNamesAsPeopleCount() {
    List<Object> cells = List.of("N10", 100, "n2", "", 9.5, "M", "N1");
    Sheet.Column column =
        Sheet.of(new Table(List.of("any"), cells.stream().map(List::of).toList())).columns().get(0);

    List<String> sorted =
        IntStream.range(0, cells.size()).boxed().sorted(column.order()).map(column::text).toList();

    assertEquals(List.of("9.5", "100", "", "M", "N1", "n2", "N10"), sorted);
  }

  @Test
  void barsPutMissedGoalsFirstAndFillTowardsTheBest() {
    List<GoalOutcome> goals =
        List.of(
            new GoalOutcome("met", 1, ">=", 10, 12, 0, OptionalDouble.empty()),
            new GoalOutcome("short", 1, ">=", 10, 4, 6, OptionalDouble.of(0.25)));
    Solution solution =
        new Solution(
            "",
            true,
            OptionalDouble.empty(),
            Map.of(),
            List.of(),
            goals,
            Map.of(),
            Map.of(),
            Map.of());
    List<Dimension> costs =
        Dimension.of(Samples.of(List.of(new double[] {10}, new double[] {20}, new double[] {50})));

    List<Bars.Bar> bars = Bars.of(solution, 1, costs).bars();

    assertEquals(
        List.of("4 (6 under)", "12 (met)", "20"), bars.stream().map(Bars.Bar::figure).toList());
    assertEquals(List.of(Ink.BAD, Ink.GOOD, Ink.ACCENT), bars.stream().map(Bars.Bar::ink).toList());
    assertEquals("target ≥ 10, satisfied 25%", bars.get(0).note());
    assertEquals(0.4, bars.get(0).to() / bars.get(0).target().orElseThrow(), 1e-12);
    assertEquals(0.75, bars.get(2).to(), 1e-12);
  }
}

package org.goalpost.ui.tests.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Comparator;
import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.ResourcesPlugin;
import org.goalpost.ui.Theme;
import org.goalpost.ui.tests.harness.Bench;
import org.goalpost.ui.tests.harness.Screenshot;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** The figures are those of Azaron's wine network, found by trying all 16 designs. */
@ExtendWith(Bench.class)
class FirstStartTest {
  @Test
  void oneClickOnRunChartsTheTradeOffsOfTheWineExample() throws Exception {
    IFile wine =
        ResourcesPlugin.getWorkspace().getRoot().getProject("Examples").getFile("wine.goal");
    assertTrue(wine.exists(), "A new workspace has the examples");
    Bench.open(wine);
    Screen.says("Trade-offs", "click Run");

    Screen.tool("Run");

    assertEquals(List.of(), Screen.outcome().failure().stream().toList());
    Screen.says("Solutions", "nondominated");
    List<List<String>> cells = Screen.cells(Screen.table("Solutions"));
    assertEquals(
        List.of("#", "solution", "cost (min)", "spread (min)", "risk (min)", "open"),
        cells.get(0).subList(0, 6));
    List<String> cheapest = least(cells, 2);
    assertEquals(1_853_384.55, number(cheapest.get(2)), 19);
    assertEquals(119_113.33, number(cheapest.get(4)), 12);
    assertEquals("F G", cheapest.get(5));
    assertEquals(2_224_272.80, number(least(cells, 3).get(2)), 23);
    assertEquals(4_467.29, number(least(cells, 4).get(4)), 1);
    assertFalse(Screen.painted(Screen.canvas("Trade-offs"), Theme.ACCENT).isEmpty());
    assertTrue(
        wine.getProject().getFile("results/" + Screen.outcome().title() + ".result.json").exists());
    Screenshot.take("first-start");
  }

  private static List<String> least(List<List<String>> cells, int column) {
    return cells.stream()
        .skip(1)
        .min(Comparator.comparingDouble(row -> number(row.get(column))))
        .orElseThrow();
  }

  private static double number(String cell) {
    return Double.parseDouble(cell.replace(",", ""));
  }
}

package org.goalpost.ui.tests.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Table;
import org.goalpost.core.result.Result;
import org.goalpost.report.HtmlReport;
import org.goalpost.ui.ResultSelection;
import org.goalpost.ui.Theme;
import org.goalpost.ui.tests.harness.Bench;
import org.goalpost.ui.tests.harness.Find;
import org.goalpost.ui.tests.harness.Input;
import org.goalpost.ui.tests.harness.Screenshot;
import org.goalpost.ui.tests.harness.Wait;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(Bench.class)
class LinkedViewsTest {
  @Test
  void theTableSortsByValueAndItsChoiceShowsInEveryView() throws Exception {
    Fronts.show(Fronts.five());
    Table table = Screen.table("Solutions");
    sortByCost(table);
    assertEquals(List.of("10", "20", "30", "60", "100"), column(table, 1));

    Input.click(table.getItem(1));

    picked(2);
    Canvas bars = Screen.canvas("Achievement");
    assertFalse(Screen.painted(bars, Theme.GOOD).isEmpty(), "A cost of 20 is within the budget");
    Input.click(table.getItem(4));
    picked(3);
    assertEquals(List.of(), Screen.painted(bars, Theme.GOOD));
    assertEquals(List.of("=oak", "200"), Screen.cells(orders()).get(1));
    Canvas scatter = Screen.canvas("Trade-offs");
    Point ring = Screen.middle(Screen.painted(scatter, Theme.SELECTED));
    assertTrue(ring.x > 0.85 * scatter.getSize().x, "The dearest plan is on the right");
    assertTrue(ring.y < 0.25 * scatter.getSize().y, "and has the best service");
  }

  @Test
  void aSecondDotIsComparedWithTheFirst() throws Exception {
    Fronts.show(Fronts.five());
    Canvas scatter = Screen.canvas("Trade-offs");
    Point cheapest =
        Screen.painted(scatter, Theme.ACCENT).stream()
            .min(Comparator.comparingInt(p -> p.x))
            .orElseThrow();

    Input.holding("Ctrl", () -> Input.click(scatter, cheapest.x, cheapest.y));

    picked(0, 1);
    assertEquals(
        List.of(
            List.of("figure", "#1", "#2", "change"),
            List.of("cost", "30", "10", "-20 better"),
            List.of("service", "7", "1", "-6 worse"),
            List.of("risk", "2", "9", "+7 worse"),
            List.of("budget", "30", "10", "-20 better"),
            List.of("x", "3", "1", "-2")),
        Screen.cells(Screen.table("Compare")));
    assertEquals(2, Screen.table("Solutions").getSelectionCount());
    Screenshot.take("compare");
  }

  @Test
  void brushingAnAxisOfTwentyThousandSolutionsNarrowsTheTable() throws Exception {
    Result result = Fronts.sphere(20_000);
    Fronts.show(result);
    assertEquals(20_000, Screen.table("Solutions").getItemCount());
    Canvas axes = Screen.canvas("Parallel Coordinates");
    Point size = axes.getSize();

    Input.drag(axes, 40, 2, 40, size.y / 2);

    Screen.says("Solutions", " of 20,000 solutions");
    Table table = Screen.table("Solutions");
    sortByCost(table);
    double least = Double.parseDouble(table.getItem(0).getText(1));
    assertEquals(50, least, 8, "The upper half of the cost axis");
    long above =
        result.solutions().stream().filter(s -> s.objectives().get("cost") >= least - 5e-5).count();
    assertEquals(above, table.getItemCount());
    assertTrue(ResultSelection.get().solution().orElseThrow().objectives().get("cost") > 42);
    Screenshot.take("brushed-parallel");
    Screen.view("Trade-offs");
    Screenshot.take("brushed-scatter");

    Input.click(Find.named(Screen.view("Solutions"), Link.class, "Show all"));
    Wait.until("all are back", () -> table.getItemCount() == 20_000);
  }

  @Test
  void aCopiedTableStaysTextInASpreadsheetAndWarningsStayText() throws Exception {
    Fronts.show(Fronts.five());
    Input.click(orders().getItem(0));
    Input.press("Ctrl+c");
    Clipboard clipboard = new Clipboard(Bench.shell().getDisplay());
    assertEquals("item\tamount\n'=oak\t60\n", clipboard.getContents(TextTransfer.getInstance()));
    clipboard.dispose();

    Input.click(Find.named(Screen.view("Solutions"), Link.class, "Read"));

    StyledText notes = Find.one(Screen.view("Details"), StyledText.class);
    assertTrue(notes.getText().startsWith("Warning: Demand <b>&</b> supply differ.\n"));
  }

  @Test
  void aDomainAddsItsPageAndItsPictureAndAFaultInOneHarmsNothingElse() throws Exception {
    Result result = Fronts.five().plusNotes(List.of(SampleDomain.MARK));
    Fronts.show(result);
    Input.click(Find.named(Screen.view("Details"), CTabItem.class, "Desk"));
    ResultSelection.get().pick(List.of(2));
    Screen.says("Details", "Picked [2]");

    Input.click(Find.named(Screen.view("Details"), CTabItem.class, "Stock"));

    assertFalse(Screen.painted(Screen.canvas("Details"), Theme.GOOD).isEmpty());
    Screenshot.take("domain");
    String report = HtmlReport.of(result, Optional.empty(), List.of(4), List.of());
    assertTrue(report.contains("aria-label=\"Stock\""));
    assertTrue(report.contains("out of ink"));

    Fronts.show(Fronts.five());
    Wait.until(
        "both have gone",
        () -> !Find.texts(Screen.view("Details")).matches("(?s).*(Desk|Stock).*"));
  }

  @Test
  void theChartsFollowTheTheme() throws Exception {
    Fronts.show(Fronts.five());
    Canvas scatter = Screen.canvas("Trade-offs");
    int half = scatter.getSize().x * scatter.getSize().y / 2;
    assertTrue(Screen.painted(scatter, Theme.BACKGROUND).size() > half);

    Bench.dark(true);

    assertTrue(Theme.BACKGROUND.color().getRed() < 64);
    Wait.until("it is dark", () -> Screen.painted(scatter, Theme.BACKGROUND).size() > half);
    assertFalse(Screen.painted(scatter, Theme.ACCENT).isEmpty());
  }

  /** An earlier test may have left it sorted, and a second click turns the order round. */
  private static void sortByCost(Table table) {
    table.getColumn(0).notifyListeners(SWT.Selection, new Event());
    table.getColumn(1).notifyListeners(SWT.Selection, new Event());
  }

  private static Table orders() {
    Input.click(Find.named(Screen.view("Details"), CTabItem.class, "Orders"));
    return Screen.table("Details");
  }

  private static void picked(Integer... positions) {
    Wait.until("they are picked", () -> ResultSelection.get().picked().equals(List.of(positions)));
  }

  private static List<String> column(Table table, int index) {
    return Screen.cells(table).stream().skip(1).map(row -> row.get(index)).toList();
  }
}

package org.goalpost.ui.tests.roster;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.eclipse.core.resources.IFile;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Table;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.goalpost.ui.editor.EditedModel;
import org.goalpost.ui.roster.GridCanvas;
import org.goalpost.ui.tests.harness.Bench;
import org.goalpost.ui.tests.harness.Find;
import org.goalpost.ui.tests.harness.Input;
import org.goalpost.ui.tests.harness.Screenshot;
import org.goalpost.ui.tests.harness.Wait;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(Bench.class)
class RosterPageTest {
  private static final String WARD =
      """
      roster Small
      days 4
      shift Early
      nurse Ada
      nurse Ben
      cover Early: exactly 1
      leave Ben on 3..4
      plan Ada { Early, Early, Early, Early }
      plan Ben { free, free, leave, leave }
      """;

  @Test
  void anEditShowsWhatBreaksAndSolvingAgainKeepsThePin() throws Exception {
    EditedModel model = open(Bench.file("small.goal", WARD));
    click(1, 0);
    Input.type("e");
    awaitText(model, "plan Ben { Early, free, leave, leave }");
    Wait.until("the cover is listed as broken", () -> isListed("Early has 2 on day 1, not 1"));
    Input.type(" ");
    awaitText(model, "pin Ben to Early on 1");

    Input.click(Find.named(Bench.shell(), Button.class, "Solve Again"));
    awaitText(model, "plan Ada { free, Early, Early, Early }");
    assertTrue(model.document().get().contains("plan Ben { Early, free, leave, leave }"));
    assertFalse(isListed("Early has 2 on day 1, not 1"));

    click(1, 0);
    Input.type(" ");
    Wait.until("the pin is gone", () -> !model.document().get().contains("pin "));
  }

  @Test
  void leaveGoesIntoTheModelAndUndoTakesItBack() throws Exception {
    EditedModel model = open(Bench.file("leave.goal", WARD));
    click(1, 2);
    Input.choose(Find.one(Bench.shell(), GridCanvas.class).getMenu(), "Withdraw Leave");
    awaitText(
        model,
        "leave Ben on 4\nplan Ada { Early, Early, Early, Early }\nplan Ben { free, free, free, leave }");
    Bench.command(IWorkbenchCommandConstants.EDIT_UNDO);
    assertEquals(WARD, model.document().get());

    click(0, 1);
    Input.choose(Find.one(Bench.shell(), GridCanvas.class).getMenu(), "Request Leave");
    awaitText(model, "leave Ada on 2");
    click(0, 3);
    Bench.command(IWorkbenchCommandConstants.EDIT_DELETE);
    awaitText(model, "plan Ada { Early, leave, Early, free }");
  }

  @Test
  @Tag("slow")
  void theWardIsSolvedFromAnEmptyGrid() throws Exception {
    EditedModel model = open(Bench.example("ward.goal"));
    assertTrue(Find.texts(Bench.shell()).contains("No roster yet"));
    Input.click(Find.named(Bench.shell(), Button.class, "Solve"));
    awaitText(model, "plan N19 {");
    assertTrue(Find.texts(Bench.shell()).contains("Keeps every rule"));
    click(5, 1);
    Input.type("n");
    Wait.until("the leave is listed as broken", () -> isListed("N6 has Night on day 2"));
    Bench.page().toggleZoom(Bench.page().getActivePartReference());
    Wait.until("the text is checked", model::isChecked);
    Wait.idle();
    Screenshot.take("roster");
    Bench.page().toggleZoom(Bench.page().getActivePartReference());
  }

  private static EditedModel open(IFile file) throws Exception {
    EditedModel model = Bench.open(file).getAdapter(EditedModel.class);
    Wait.until("the text is checked", model::isChecked);
    Input.click(
        Wait.value(
            "the page",
            () ->
                Find.all(Bench.shell(), CTabItem.class).stream()
                    .filter(
                        tab ->
                            tab.getText().equals("Roster")
                                && tab.getParent().getItem(0).getText().equals("Text"))
                    .findFirst()));
    Wait.until(
        "the grid is drawn", () -> Find.one(Bench.shell(), GridCanvas.class).middleOf(0, 0).x > 0);
    return model;
  }

  private static void click(int person, int day) {
    GridCanvas grid = Find.one(Bench.shell(), GridCanvas.class);
    Point middle = grid.middleOf(person, day);
    Input.click(grid, middle.x, middle.y);
  }

  private static void awaitText(EditedModel model, String piece) {
    Wait.until("the text has " + piece, () -> model.document().get().contains(piece));
  }

  private static boolean isListed(String breach) {
    return Find.all(Bench.shell(), Table.class).stream()
        .flatMap(table -> Find.cells(table).stream())
        .anyMatch(row -> row.contains(breach));
  }
}

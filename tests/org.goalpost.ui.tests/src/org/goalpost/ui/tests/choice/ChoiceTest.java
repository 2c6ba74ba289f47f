package org.goalpost.ui.tests.choice;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.goalpost.core.result.Result;
import org.goalpost.core.run.ActiveRun;
import org.goalpost.core.run.RunListener;
import org.goalpost.core.run.RunSettings;
import org.goalpost.language.ParsedModel;
import org.goalpost.language.source.ModelText;
import org.goalpost.ui.ResultSelection;
import org.goalpost.ui.ShownResult;
import org.goalpost.ui.editor.EditedModel;
import org.goalpost.ui.tests.harness.Bench;
import org.goalpost.ui.tests.harness.Find;
import org.goalpost.ui.tests.harness.Input;
import org.goalpost.ui.tests.harness.Screenshot;
import org.goalpost.ui.tests.harness.Wait;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(Bench.class)
class ChoiceTest {
  private EditedModel model;
  private Control page;

  @Test
  void cellsEditTheText() throws Exception {
    open(Bench.example("vans.goal"));
    type(3, 1, "28500");
    awaitText("alternative City { price 28500, load 700,");
    type(1, 2, "3");
    awaitText("criterion load { more is better, weight 3, aspiration 1300 }");
    Screenshot.take("choice-table");
    type(4, 2, "");
    Wait.until(
        "the gap is named", () -> Find.texts(page).contains("'Courier' has no value for load"));
    Bench.command(IWorkbenchCommandConstants.EDIT_UNDO);
    awaitText("alternative Courier { price 34000, load 950,");
    Wait.dialog(
        "Add Alternative",
        () -> Input.click(Find.named(page, Button.class, "Add Alternative...")),
        dialog -> {
          Input.type("Big one");
          Input.press("Return");
        });
    awaitText("alternative \"Big one\" {}");
  }

  @Test
  void rowsOfAFileAreCopiedIn() throws Exception {
    Bench.file("t.csv", "name,cost\nA,\"1,200.5\"\nB b,900\n");
    open(Bench.file("t.goal", "choice T\nalternatives \"t.csv\"\ninput cost\n"));
    assertEquals(List.of("A", "1200.5"), Find.cells(Find.one(page, Table.class)).get(4));
    Input.click(Find.named(page, Button.class, "Copy In"));
    awaitText("alternative \"B b\" { cost 900 }");
    assertFalse(model.document().get().contains("t.csv"));
  }

  @Test
  void aRankingIsDrawnAndOpensAsAChoice() throws Exception {
    IFile file = Bench.example("vans.goal");
    var problem = ParsedModel.of(ModelText.read(file.getLocation().toPath())).compile();
    Result result =
        ActiveRun.solve(problem, "rank", RunSettings.of("", Map.of()), RunListener.NONE);
    ResultSelection.get().show(ShownResult.finished("vans", file, "", result));
    Bench.page().showView("org.goalpost.ui.details.solution");
    Wait.until(
        "the pictures are there",
        () ->
            Find.all(Bench.shell(), CTabItem.class).stream()
                .anyMatch(tab -> tab.getText().equals("Dominance graph")));
    for (String title :
        List.of("Ranking bars", "Across lambda", "Risk in range", "Dominance graph")) {
      assertTrue(
          Find.all(Bench.shell(), CTabItem.class).stream()
              .anyMatch(tab -> tab.getText().equals(title)),
          title);
    }
    Screenshot.take("choice-ranking");
    Bench.command("org.goalpost.ui.choice.open");
    assertTrue(
        Bench.project()
            .getFile("vans-choice.goal")
            .readString()
            .contains("alternative S1 { price 34000"));
  }

  private void open(IFile file) throws Exception {
    model = Adapters.adapt(Bench.open(file), EditedModel.class);
    CTabItem tab =
        Wait.value(
            "the Table page",
            () ->
                Find.all(Bench.shell(), CTabItem.class).stream()
                    .filter(item -> item.getText().equals("Table"))
                    .findFirst());
    Input.click(tab);
    page = tab.getControl();
    Wait.until(
        "the rows",
        () -> Find.all(page, Table.class).stream().anyMatch(table -> table.getItemCount() > 3));
  }

  private void type(int row, int column, String text) {
    Table table = Find.one(page, Table.class);
    Rectangle cell = table.getItem(row).getBounds(column);
    Input.click(table, cell.x + cell.width / 2, cell.y + cell.height / 2);
    Wait.until("the cell's editor", () -> table.getDisplay().getFocusControl() instanceof Text);
    Input.press("BackSpace");
    Input.type(text);
    Input.press("Return");
  }

  private void awaitText(String text) {
    Wait.until(text, () -> model.document().get().contains(text) && model.isChecked());
    Wait.idle();
  }
}

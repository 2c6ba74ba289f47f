package org.goalpost.ui.tests.portfolio;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.eclipse.core.resources.IFile;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.goalpost.core.result.Result;
import org.goalpost.core.run.ActiveRun;
import org.goalpost.core.run.RunListener;
import org.goalpost.core.run.RunSettings;
import org.goalpost.language.ParsedModel;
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
class AssetsPageTest {
  private static final String START =
      """
      portfolio Small
      prices "generated-prices.csv"
      benchmark Index
      periods 52 per year
      weights 0 to 0.4 // the law
      maximize gain: expectedReturn
      minimize risk: volatility
      """;

  @Test
  void cellsChangeTheTextAndResultsAreDrawn() throws Exception {
    Bench.example("generated-prices.csv");
    IFile file = Bench.file("small.goal", START);
    EditedModel model = Bench.open(file).getAdapter(EditedModel.class);
    Control page = show("Assets");
    Table table = Find.one(page, Table.class);
    Wait.until("the assets are listed", () -> table.getItemCount() == 13);
    assertEquals(List.of("Gilts", "0", "0.4"), Find.cells(table).get(2).subList(0, 3));

    type(table, 1, 2, "30%", model, "law\nasset Gilts { maximum 0.3 }\nmaximize");
    type(table, 1, 1, "0.5", model, "asset Gilts { maximum 0.3, minimum 0.5 }");
    Wait.until(
        "the fault is told", () -> Find.texts(page).contains("at least 0.5 but at most 0.3"));
    type(table, 1, 2, "", model, "asset Gilts { minimum 0.5 }");
    type(table, 1, 1, "", model, START);
    type(table, 0, 2, "0,3", model, START);
    assertTrue(Find.texts(page).contains("Not changed: '0,3' is not a number"));
    type(table, 0, 2, "0.35", model, "weights 0 to 0.35 // the law");
    type(table, 0, 4, "0.002", model, "\ntrading cost 0.002\n");
    type(table, 2, 1, "0.05", model, "asset Corporates { minimum 0.05 }");

    Result front =
        ActiveRun.solve(
            ParsedModel.of(model.text()).compile(),
            "front",
            RunSettings.of("", Map.of()),
            RunListener.NONE);
    ResultSelection.get().show(ShownResult.finished("Small", file, "", front));
    Wait.until("the weights are shown", () -> !table.getItem(2).getText(6).isEmpty());
    assertTrue(Double.parseDouble(table.getItem(2).getText(6)) >= 0.05);
    show("Details");
    for (String picture : List.of("Frontier", "Allocation", "Value", "Distribution")) {
      show(picture);
      Wait.idle();
      Screenshot.take("portfolio-" + picture);
    }
  }

  private static Control show(String name) {
    CTabItem tab =
        Wait.value(
            "the tab " + name,
            () ->
                Find.all(Bench.shell(), CTabItem.class).stream()
                    .filter(t -> t.getText().strip().equals(name))
                    .findFirst());
    tab.getParent().showItem(tab);
    Input.click(tab);
    Wait.until(
        name + " is in front",
        () -> tab.getParent().getSelection() == tab && tab.getControl() != null);
    return tab.getControl();
  }

  private static void type(
      Table table, int row, int column, String value, EditedModel model, String expected) {
    Rectangle cell = table.getItem(row).getBounds(column);
    Input.click(table, cell.x + cell.width / 2, cell.y + cell.height / 2);
    Text field =
        Wait.value(
            "a field",
            () -> Find.all(table, Text.class).stream().filter(Text::isVisible).findAny());
    field.setText(value);
    Input.press("Return");
    Wait.until("the field is closed", () -> !field.isVisible());
    Wait.until(
        "the text holds " + expected,
        () -> model.document().get().contains(expected) && model.isChecked());
  }
}

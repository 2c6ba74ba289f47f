package org.goalpost.ui.tests.diagram;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Text;
import org.goalpost.ui.tests.harness.Bench;
import org.goalpost.ui.tests.harness.Find;
import org.goalpost.ui.tests.harness.Input;
import org.goalpost.ui.tests.harness.Screenshot;
import org.goalpost.ui.tests.harness.Wait;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(Bench.class)
class FormsTest {
  private static void assertHas(Sketch sketch, String part) {
    Wait.idle();
    assertTrue(sketch.text().contains(part), sketch.text() + Find.texts(Sketch.form()));
  }

  @Test
  void valuesAreSetByScenarioByProductAndForSeveralSites() throws Exception {
    Sketch sketch = Sketch.open(Bench.example("wine.goal"));
    Sketch.follow("Products", "+ Add");
    Input.fill(Find.one(Sketch.form(), Text.class), "red\n");
    Sketch.follow("Products", "+ Add product");
    assertHas(sketch, "products {red, product2}");

    sketch.click("A");
    Sketch.follow("Supply", "by…");
    Wait.pause(200);
    Input.press("Down");
    Input.press("Return");
    Sketch.set("product2", "9");
    assertHas(sketch, "supply [375, 9] by product");

    sketch.click("F");
    Sketch.set("fair", "1");
    assertHas(sketch, "cost [650, 600, 1, 570] by economy");
    String before = sketch.text();
    Sketch.set("Capacity", "1,5");
    assertEquals(before, sketch.text());
    assertTrue(Find.texts(Sketch.form()).contains("without commas"));
    Screenshot.take("diagram-form");
    Input.press("Escape");

    Input.press("Shift+Down");
    Input.click(Find.after(Sketch.form(), "Already open", Button.class));
    assertEquals(3, sketch.text().split("existing").length);
    Input.press("Ctrl+z");
    assertEquals(before, sketch.text());
  }

  @Test
  void scenariosAndObjectivesHaveForms() throws Exception {
    Sketch sketch = Sketch.open(Bench.example("wine.goal"));
    sketch.click("F");
    Screenshot.take("diagram-wine");
    Sketch.follow("Plant", "Whole model");
    Sketch.follow("Scenarios", "economy");
    List<Text> fields = Find.all(Sketch.form(), Text.class);
    Input.fill(fields.get(2), "0.2\n");
    assertHas(sketch, "boom 0.13");
    assertTrue(Find.texts(Sketch.form()).contains("Not yet in the model"));
    Screenshot.take("diagram-scenarios");
    Input.fill(fields.get(8), "0.1\n");
    assertHas(sketch, "{ boom 0.2, good 0.25, fair 0.45, poor 0.1 }");

    sketch.click(new Point(3, 3));
    Sketch.follow("Objectives", "spread");
    Sketch.set("Quantity", "worst(totalCost)");
    assertHas(sketch, "minimize spread: worst(totalCost)\n");
  }
}

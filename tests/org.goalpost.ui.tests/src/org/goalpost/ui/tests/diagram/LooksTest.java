package org.goalpost.ui.tests.diagram;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.goalpost.ui.tests.harness.Bench;
import org.goalpost.ui.tests.harness.Find;
import org.goalpost.ui.tests.harness.Screenshot;
import org.goalpost.ui.tests.harness.Wait;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** The examples with their solutions, in both themes; the screenshots are for looking at. */
@Tag("slow")
@ExtendWith(Bench.class)
class LooksTest {
  private static float brightness(Sketch sketch) {
    ImageData screen = Screenshot.pixels();
    Point corner = sketch.canvas().toDisplay(2, 2);
    return screen.palette.getRGB(screen.getPixel(corner.x, corner.y)).getHSB()[2];
  }

  @Test
  void theCheapestWinePlanIsDrawnByScenario() throws Exception {
    IFile file = Bench.example("wine.goal");
    Sketch sketch = Sketch.open(file);
    assertTrue(brightness(sketch) > 0.9);

    Sketch.run(file);
    Combo scenario = Find.one(sketch.canvas().getParent(), Combo.class);
    assertEquals(2 + 8, scenario.getItemCount());

    assertEquals(
        List.of("closed", "open", "open", "closed"),
        List.of("E", "F", "G", "H").stream()
            .map(name -> sketch.node(name).outcome().note())
            .toList());
    scenario.select(scenario.indexOf("boom, D fails (1.3%)"));
    scenario.notifyListeners(SWT.Selection, new Event());
    Wait.idle();
    assertEquals("has no supply", sketch.node("D").lines().get(0));
    Screenshot.take("diagram-solution");
    Bench.dark(true);
    assertTrue(brightness(sketch) < 0.2);
    Screenshot.take("diagram-solution-dark");
  }

  @Test
  void theWorkshopsGoalsShowHowTheyFare() throws Exception {
    IFile file = Bench.example("workshop.goal");
    Sketch sketch = Sketch.open(file);
    Sketch.run(file);
    Wait.until(
        "the first level is judged", () -> !sketch.node("earnings").outcome().note().isEmpty());
    Screenshot.take("diagram-goals-solved");
    Bench.dark(true);
    assertTrue(brightness(sketch) < 0.2);
    Screenshot.take("diagram-goals-dark");
  }
}

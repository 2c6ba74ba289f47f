package org.goalpost.ui.tests.diagram;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.swt.graphics.Point;
import org.goalpost.ui.tests.harness.Bench;
import org.goalpost.ui.tests.harness.Input;
import org.goalpost.ui.tests.harness.Screenshot;
import org.goalpost.ui.tests.harness.Wait;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** From an empty file to a solution on the drawing, without touching the text. */
@ExtendWith(Bench.class)
class DrawingTest {
  private static final String TYPED =
      """
      supply chain drawn

      supplier Farm { supply 90 }

      plant Big { investment 500, capacity 80 }
      plant Wee { investment 40, capacity 30 }

      customer Shop { demand 50, shortage 20 }

      link Farm -> Big cost 1
      link Farm -> Wee cost 2
      link Big -> Shop
      link Wee -> Shop cost 3

      minimize cost: mean(totalCost)
      """;

  /** Wee alone: 40 + 30 × (2 + 3) + 20 × 20 = 590. Both: 590. Neither: 1000. Big alone: 550. */
  private static final double LEAST_COST = 500 + 50 * 1;

  @Test
  void aDrawnNetworkSolvesLikeTheTypedOne() throws Exception {
    IFile drawn = Bench.file("drawn.goal", "");
    Sketch sketch = Sketch.open(drawn);

    Input.click(sketch.tool("Supplier"));
    sketch.click(new Point(90, 110));
    sketch.enter("Farm");
    Sketch.set("Supply", "90");

    Input.drag(sketch.tool("Plant").toDisplay(20, 10), sketch.canvas().toDisplay(310, 60));
    sketch.enter("Big");
    Input.press("Return");
    Input.type("500");
    Input.press("Tab");
    Input.type("80");
    sketch.link("Farm", "Big");
    Input.press("F2");
    sketch.enter("1");

    Input.type("p");
    sketch.enter("Wee");
    Input.press("Return");
    Input.type("40");
    Input.press("Tab");
    Input.type("30\n");
    Input.press("Escape");
    Input.type("c");
    sketch.enter("Shop");
    Sketch.set("Demand", "50");
    Sketch.set("Shortage price", "20");

    Input.click(sketch.tool("Link"));
    sketch.click("Farm");
    sketch.click("Wee");
    Sketch.set("Unit cost", "2");
    sketch.link("Big", "Shop");
    sketch.click("Wee");
    Input.type("l");
    Input.press("Right");
    Input.press("Return");
    Input.press("F2");
    sketch.enter("3");
    assertEquals(TYPED, sketch.text());

    Input.press("Ctrl+s");
    Input.press("Escape");
    double value = Sketch.run(drawn).solutions().get(0).objectives().get("cost");
    assertEquals(LEAST_COST, value, 1e-6);
    Wait.until("the solution is drawn", () -> sketch.node("Wee").outcome().note().equals("closed"));
    assertEquals(List.of("uses 50 of 80", "62.5% of capacity"), sketch.node("Big").lines());
    Screenshot.take("diagram-drawn");

    sketch.click("Wee");
    Input.press("Delete");
    Wait.until("the old solution is gone", () -> sketch.node("Big").outcome().note().isEmpty());
    assertTrue(sketch.words().contains("The model has changed"), sketch.words());
    Input.press("Ctrl+z");
    assertEquals(TYPED, sketch.text());

    IFile typed = Bench.file("typed.goal", TYPED);
    Bench.open(typed);
    assertEquals(Sketch.run(typed).solutions().get(0).objectives().get("cost"), value, 1e-6);
  }
}

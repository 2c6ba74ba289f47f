package org.goalpost.ui.tests.diagram;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.goalpost.diagram.scene.Box;
import org.goalpost.diagram.scene.Mark;
import org.goalpost.language.source.Span;
import org.goalpost.ui.tests.harness.Bench;
import org.goalpost.ui.tests.harness.Find;
import org.goalpost.ui.tests.harness.Input;
import org.goalpost.ui.tests.harness.Screenshot;
import org.goalpost.ui.tests.harness.Wait;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(Bench.class)
class CanvasTest {
  @Test
  void movesAndEditsShareOneHistoryAndPositionsLast() throws Exception {
    IFile file = Bench.example("wine.goal");
    Path layout = file.getLocation().toPath().resolveSibling("wine.goal.layout");
    Sketch sketch = Sketch.open(file);
    String original = sketch.text();
    Box first = sketch.box("L");
    assertFalse(Files.exists(layout));

    Point corner = sketch.at(first.corner());
    sketch.drag(new Point(corner.x + 30, corner.y - 20), sketch.at("M"));
    assertEquals(List.of("customer L", "customer M"), sketch.selected());
    sketch.drag(sketch.at("L"), sketch.at(first.centre().plus(0, -35)));
    Box moved = sketch.box("L");
    assertEquals(-35, moved.y() - first.y(), 8);
    assertFalse(sketch.editor().isDirty());

    Input.doubleClick(sketch.canvas(), sketch.at("N").x, sketch.at("N").y);
    sketch.enter("L");
    assertTrue(sketch.words().contains("The name L is already used"), sketch.words());
    Input.type("yon\n");
    assertEquals(
        original.replace("customer N", "customer Lyon").replace("-> N", "-> Lyon"), sketch.text());

    Input.press("Ctrl+z");
    assertEquals(original, sketch.text());
    assertEquals(moved, sketch.box("L"));
    Input.press("Ctrl+z");
    assertEquals(first, sketch.box("L"));
    Input.press("Ctrl+Shift+z");
    assertEquals(moved, sketch.box("L"));

    Bench.page().closeAllEditors(false);
    sketch = Sketch.open(file);
    assertEquals(moved, sketch.box("L"));
    sketch.click(new Point(3, 3));
    Input.type("a");
    assertEquals(first, sketch.box("L"));
  }

  @Test
  void sitesAreCopiedLinkedReconnectedAndDeleted() throws Exception {
    Sketch sketch = Sketch.open(Bench.example("wine.goal"));
    String original = sketch.text();
    sketch.click("D");
    Input.holding("Ctrl", () -> sketch.click("H"));
    Input.press("Ctrl+c");
    Input.press("Ctrl+v");
    assertEquals(List.of("supplier D2", "plant H2", "link D2 → H2"), sketch.selected());
    assertEquals(sketch.box("H").x(), sketch.box("H2").x());
    Input.type("0");

    sketch.click(sketch.at(sketch.route("D2", "H2").label().centre()));
    sketch.drag(sketch.at(sketch.route("D2", "H2").end()), sketch.at("G"));
    assertTrue(sketch.text().contains("link D2 -> G cost 97.8\n"), sketch.text());

    sketch.click("H2");
    Input.press("Shift+Right");
    Input.press("Shift+Up");
    Input.type("l");
    assertTrue(sketch.text().contains("link H2 -> M\nlink H2 -> N\n"), sketch.text());

    sketch.click("D2");
    Input.press("Shift+Right");
    Input.choose(sketch.canvas().getMenu(), "Delete");
    assertEquals(original, sketch.text());
    Point spot = sketch.at(sketch.box("N").corner().plus(0, 80));
    sketch.click(spot);
    Input.choose(sketch.canvas().getMenu(), "Add Warehouse");
    sketch.enter("Depot");
    assertEquals(sketch.box("N").y() + 80, sketch.box("Depot").y(), 2);

    Rectangle before = sketch.canvas().onScreen(sketch.box("F"));
    Input.holding("Ctrl", () -> Input.wheel(sketch.canvas(), before.x, before.y, -2));
    Rectangle zoomed = sketch.canvas().onScreen(sketch.box("F"));
    assertTrue(zoomed.width > before.width);
    assertEquals(before.y, zoomed.y, 1);
    Input.wheel(sketch.canvas(), 5, 5, 1);
    assertTrue(sketch.canvas().onScreen(sketch.box("F")).y < zoomed.y);
  }

  @Test
  void textAndDiagramFollowEachOtherAndASyntaxErrorStopsEdits() throws Exception {
    Sketch sketch = Sketch.open(Bench.example("wine.goal"));
    String original = sketch.text();
    sketch.click("B");
    Span selected = sketch.model().selection();
    assertEquals(
        "supplier B { supply 187 }", original.substring(selected.offset(), selected.end()));

    Sketch.page("Text");
    Input.press("Down");
    Wait.until(
        "the diagram follows the caret", () -> sketch.selected().equals(List.of("supplier C")));
    sketch.model().document().set(original.replace("supply 250", "supply much"));
    Sketch.page("Diagram");
    assertEquals(Mark.ERROR, sketch.node("C").mark());
    sketch.click("C");
    assertTrue(Find.texts(Sketch.form()).contains("'much'"), Find.texts(Sketch.form()));
    Screenshot.take("diagram-error");

    String broken = original.replace("supply 250 }", "supply 250");
    sketch.model().document().set(broken);
    Wait.until(
        "it says why",
        () -> sketch.words().contains("Read-only, because the text has a syntax error on line"));
    sketch.click("H");
    Input.press("Delete");
    Input.type("p");
    assertEquals(broken, sketch.text());
    assertEquals(11, sketch.canvas().drawing().nodes().size());
    Screenshot.take("diagram-read-only");

    Input.press("Ctrl+z");
    sketch.click("H");
    Input.press("Delete");
    assertFalse(sketch.text().contains("plant H"));
    assertFalse(sketch.words().contains("Read-only"));
  }

  @Test
  void draggingAGoalChangesItsPriority() throws Exception {
    Sketch sketch = Sketch.open(Bench.example("workshop.goal"));
    String original = sketch.text();
    sketch.drag(sketch.at("delivery"), sketch.at("earnings"));
    assertEquals(original.replace("priority 3", "priority 1"), sketch.text());
    Input.press("Ctrl+Down");
    assertEquals(original.replace("priority 3", "priority 2"), sketch.text());
    Sketch.set("Weight", "5");
    assertTrue(sketch.text().contains("weight 5 priority 2"));
    Screenshot.take("diagram-goals");
  }
}

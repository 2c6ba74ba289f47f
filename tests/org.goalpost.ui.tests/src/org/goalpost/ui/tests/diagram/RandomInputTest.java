package org.goalpost.ui.tests.diagram;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.eclipse.swt.graphics.Point;
import org.eclipse.text.undo.DocumentUndoManagerRegistry;
import org.goalpost.diagram.scene.Box;
import org.goalpost.language.ParsedModel;
import org.goalpost.ui.tests.harness.Bench;
import org.goalpost.ui.tests.harness.Input;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** Whatever is pressed and dragged, nothing is logged, the text stays valid, and undo undoes it. */
@Tag("slow")
@ExtendWith(Bench.class)
class RandomInputTest {
  private static final List<String> KEYS =
      List.of(
          "s Return",
          "p x Return",
          "w Escape",
          "c Return",
          "g",
          "o",
          "l Right Return",
          "l",
          "n",
          "n r Down Return",
          "n Shift+r Up Return",
          "F2 7 Return",
          "Return 3 Tab 4 Return Escape",
          "Delete",
          "Ctrl+c Ctrl+v",
          "Ctrl+x",
          "Ctrl+v",
          "Ctrl+z",
          "Ctrl+Shift+z",
          "Left",
          "Right",
          "Shift+Right",
          "Shift+Down",
          "Ctrl+Down",
          "Ctrl+Up",
          "a",
          "v",
          "0",
          "minus",
          "Escape Escape");

  @Test
  void randomInputCanAllBeUndone() throws Exception {
    Sketch sketch = Sketch.open(Bench.example("wine.goal"));
    String original = sketch.text();
    List<Box> boxes = sketch.canvas().drawing().boxes();
    var random = new Random(5);
    Set<String> texts = new HashSet<>();
    for (int step = 0; step < 150; step++) {
      if (random.nextInt(4) == 0) {
        sketch.drag(somewhere(sketch, random), somewhere(sketch, random));
      } else {
        List.of(KEYS.get(random.nextInt(KEYS.size())).split(" ")).forEach(Input::press);
      }
      texts.add(sketch.text());
      assertFalse(ParsedModel.of(sketch.model().text()).hasSyntaxErrors(), sketch.text());
    }
    assertTrue(texts.size() > 10, "the input changed the text only " + texts.size() + " times");

    Input.press("Escape");
    Input.press("Escape");
    sketch.click(new Point(3, 3));
    var history = DocumentUndoManagerRegistry.getDocumentUndoManager(sketch.model().document());
    for (int step = 0; step < 200 && history.undoable(); step++) {
      Input.press("Ctrl+z");
    }
    assertEquals(original, sketch.text());
    assertFalse(sketch.editor().isDirty());
    if (!sketch.canvas().drawing().bands().isEmpty()) {
      Input.type("v");
    }
    assertEquals(boxes, sketch.canvas().drawing().boxes());
  }

  private static Point somewhere(Sketch sketch, Random random) {
    Point size = sketch.canvas().getSize();
    return new Point(random.nextInt(size.x), random.nextInt(size.y * 3 / 4));
  }
}

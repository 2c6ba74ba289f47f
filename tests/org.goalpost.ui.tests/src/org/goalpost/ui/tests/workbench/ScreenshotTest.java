package org.goalpost.ui.tests.workbench;

import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Table;
import org.goalpost.ui.ResultSelection;
import org.goalpost.ui.Theme;
import org.goalpost.ui.tests.harness.Bench;
import org.goalpost.ui.tests.harness.Find;
import org.goalpost.ui.tests.harness.Input;
import org.goalpost.ui.tests.harness.Screenshot;
import org.goalpost.ui.tests.harness.Wait;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** Takes the README's picture, for {@code goalpost screenshot}, and the same in the dark theme. */
@Tag("slow")
@ExtendWith(Bench.class)
class ScreenshotTest {
  @Test
  void theWineExampleAfterARun() throws Exception {
    IFile wine =
        ResourcesPlugin.getWorkspace().getRoot().getProject("Examples").getFile("wine.goal");
    Bench.open(wine);
    Screen.tool("Run");
    Screen.outcome();
    Input.click(Find.named(Bench.shell(), CTabItem.class, "Diagram"));
    Table table = Screen.table("Solutions");
    table.setTopIndex(7);
    Wait.pause(500);
    Input.click(table.getItem(10));
    Wait.until("it is chosen", () -> ResultSelection.get().picked().equals(List.of(10)));
    Input.move(Bench.shell(), 700, 5);
    Wait.pause(1500);
    assertFalse(Screen.painted(Screen.canvas("Trade-offs"), Theme.SELECTED).isEmpty());

    Screenshot.take("wine-light");
    String wanted = System.getProperty("goalpost.screenshot", "");
    if (!wanted.isEmpty()) {
      // Without a window manager, the room that is left for a frame stays black.
      Rectangle inside = Bench.shell().getClientArea();
      Point corner = Bench.shell().toDisplay(inside.width, inside.height);
      Screenshot.save(Path.of(wanted), new Rectangle(0, 0, corner.x, corner.y));
    }
    Bench.dark(true);
    Wait.pause(1500);
    Screenshot.take("wine-dark");
  }
}

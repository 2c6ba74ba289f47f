package org.goalpost.ui.tests.workbench;

import java.util.List;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Tree;
import org.goalpost.ui.tests.harness.Bench;
import org.goalpost.ui.tests.harness.Find;
import org.goalpost.ui.tests.harness.Input;
import org.goalpost.ui.tests.harness.Screenshot;
import org.goalpost.ui.tests.harness.Wait;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** It reads the screen, since a widget may report other colours than those that it shows. */
@ExtendWith(Bench.class)
class ThemeChangeTest {
  @Test
  void textIsDarkOnLightAgainAfterTheDarkTheme() throws Exception {
    Bench.dark(true);
    Bench.open(Bench.example("ward.goal"));
    Input.click(Find.named(Bench.shell(), CTabItem.class, "Roster"));
    List<Control> controls =
        List.of(
            Find.named(Bench.shell(), Button.class, "Solve"),
            Find.one(Bench.shell(), Label.class, label -> label.getText().startsWith("No roster")),
            Find.one(Screen.view("Project Explorer"), Tree.class));
    Wait.until("it is dark", () -> controls.stream().noneMatch(ThemeChangeTest::isDarkOnLight));

    Bench.dark(false);

    Wait.until("it is light", () -> controls.stream().allMatch(ThemeChangeTest::isDarkOnLight));
    Screenshot.take("light-again");
  }

  private static boolean isDarkOnLight(Control control) {
    ImageData screen = Screenshot.pixels();
    Point origin = control.getParent().toDisplay(control.getLocation());
    Point size = control.getSize();
    int dark = 0;
    int light = 0;
    for (int y = origin.y; y < origin.y + size.y; y++) {
      for (int x = origin.x; x < origin.x + size.x; x++) {
        RGB pixel = screen.palette.getRGB(screen.getPixel(x, y));
        int brightest = Math.max(pixel.red, Math.max(pixel.green, pixel.blue));
        dark += brightest < 100 ? 1 : 0;
        light += brightest > 200 ? 1 : 0;
      }
    }
    return dark > 20 && light > size.x * size.y / 2;
  }
}

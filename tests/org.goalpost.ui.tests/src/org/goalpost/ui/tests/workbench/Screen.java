package org.goalpost.ui.tests.workbench;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.ToolItem;
import org.goalpost.ui.ShownResult;
import org.goalpost.ui.Theme;
import org.goalpost.ui.tests.harness.Bench;
import org.goalpost.ui.tests.harness.Find;
import org.goalpost.ui.tests.harness.Input;
import org.goalpost.ui.tests.harness.Runs;
import org.goalpost.ui.tests.harness.Screenshot;
import org.goalpost.ui.tests.harness.Wait;

/** The parts of the workbench, by the names that a user sees. */
final class Screen {
  private Screen() {}

  /** Brings a view to the front by its tab, and gives its content. */
  static Control view(String name) {
    CTabItem tab = Find.named(Bench.shell(), CTabItem.class, name);
    if (tab.getParent().getSelection() != tab) {
      Input.click(tab);
      Wait.until(name + " is in front", () -> tab.getParent().getSelection() == tab);
    }
    return tab.getControl();
  }

  static void tool(String name) {
    ToolItem tool = Find.named(Bench.shell(), ToolItem.class, name);
    Wait.until(name + " is enabled", tool::isEnabled);
    Input.click(tool);
  }

  static Table table(String view) {
    return Find.one(view(view), Table.class);
  }

  /** The cells of a table, its headings first, without the empty column that fills its width. */
  static List<List<String>> cells(Table table) {
    return Find.cells(table).stream().map(row -> row.subList(0, row.size() - 1)).toList();
  }

  static Canvas canvas(String view) {
    return Find.one(view(view), Canvas.class);
  }

  static void says(String view, String text) {
    Control content = view(view);
    Wait.until(view + " says " + text, () -> Find.texts(content).contains(text));
  }

  /** Waits until the run that is shown has ended, and its result is saved. */
  static ShownResult outcome() {
    ShownResult shown = Runs.outcome(any -> true);
    ToolItem stop = Find.named(Bench.shell(), ToolItem.class, "Stop");
    Wait.until("Stop is disabled", () -> !stop.isEnabled());
    return shown;
  }

  /** The points of a control that are painted in a colour of the theme. */
  static List<Point> painted(Composite control, Theme colour) {
    ImageData screen = Screenshot.pixels();
    RGB wanted = colour.color().getRGB();
    Point origin = control.toDisplay(0, 0);
    List<Point> points = new ArrayList<>();
    for (int y = 0; y < control.getClientArea().height; y++) {
      for (int x = 0; x < control.getClientArea().width; x++) {
        if (screen.palette.getRGB(screen.getPixel(origin.x + x, origin.y + y)).equals(wanted)) {
          points.add(new Point(x, y));
        }
      }
    }
    return points;
  }

  /** The middle of some points. */
  static Point middle(List<Point> points) {
    return new Point(
        (int) Math.round(points.stream().mapToInt(point -> point.x).average().orElseThrow()),
        (int) Math.round(points.stream().mapToInt(point -> point.y).average().orElseThrow()));
  }
}

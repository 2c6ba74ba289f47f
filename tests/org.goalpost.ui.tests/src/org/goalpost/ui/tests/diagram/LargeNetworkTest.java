package org.goalpost.ui.tests.diagram;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import org.eclipse.core.resources.IFile;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;
import org.goalpost.diagram.scene.Box;
import org.goalpost.testing.Networks;
import org.goalpost.ui.tests.harness.Bench;
import org.goalpost.ui.tests.harness.Input;
import org.goalpost.ui.tests.harness.Screenshot;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** Works on 500 sites with 5,000 links. It judges no time, but notes them for the benchmark. */
@Tag("slow")
@ExtendWith(Bench.class)
class LargeNetworkTest {
  private static final int FRAMES = 60;

  private final List<String> timings = new ArrayList<>();

  @Test
  void itOpensAndItsSitesCanBeDragged() throws Exception {
    IFile file = Bench.file("large.goal", Networks.random(500));
    long start = System.nanoTime();
    Sketch sketch = Sketch.open(file);
    Canvas canvas = sketch.canvas();
    frame(canvas, canvas::redraw);
    note("open the file until its diagram is painted", since(start));
    assertEquals(5000, sketch.canvas().drawing().edges().size());
    Screenshot.take("diagram-large");

    drag(sketch, "whole network");
    Input.type("1");
    Screenshot.take("diagram-large-near");
    drag(sketch, "full size");
    note(
        "one frame of a pan",
        median(canvas, i -> send(canvas, SWT.MouseVerticalWheel, new Point(0, 0), i % 2 * 2 - 1)));

    start = System.nanoTime();
    frame(canvas, () -> Input.press("Delete"));
    note("delete a site with its links, until painted", since(start));
    assertEquals(499, sketch.canvas().drawing().nodes().size());
    Files.write(Bench.repository().resolve("target/diagram-timings.txt"), timings);
  }

  private void drag(Sketch sketch, String view) {
    Canvas canvas = sketch.canvas();
    Box before = sketch.box("warehouse7");
    Point grip = sketch.at("warehouse7");
    send(canvas, SWT.MouseDown, grip, 1);
    IntConsumer move = i -> send(canvas, SWT.MouseMove, new Point(grip.x - 10 - i, grip.y), 0);
    note("first frame of a drag, which paints all, " + view, frame(canvas, () -> move.accept(0)));
    note("one frame of a drag, " + view, median(canvas, move));
    frame(canvas, () -> send(canvas, SWT.MouseUp, new Point(grip.x - FRAMES, grip.y), 1));
    assertTrue(sketch.box("warehouse7").x() < before.x());
  }

  private static double median(Canvas canvas, IntConsumer step) {
    double[] seconds = new double[FRAMES];
    Arrays.setAll(seconds, i -> frame(canvas, () -> step.accept(i)));
    Arrays.sort(seconds);
    return seconds[FRAMES / 2];
  }

  /** The seconds from an event until the X server has drawn what follows from it. */
  private static double frame(Canvas canvas, Runnable event) {
    boolean[] painted = {false};
    Listener listener = paint -> painted[0] = true;
    canvas.addListener(SWT.Paint, listener);
    long start = System.nanoTime();
    event.run();
    while (!painted[0]) {
      assertTrue(since(start) < 120, "nothing was painted");
      canvas.getDisplay().readAndDispatch();
    }
    canvas.getDisplay().getCursorLocation();
    canvas.removeListener(SWT.Paint, listener);
    return since(start);
  }

  private static void send(Canvas canvas, int type, Point at, int count) {
    Event event = new Event();
    event.x = at.x;
    event.y = at.y;
    event.button = 1;
    event.count = count;
    canvas.notifyListeners(type, event);
  }

  private static double since(long start) {
    return (System.nanoTime() - start) / 1e9;
  }

  private void note(String what, double seconds) {
    timings.add(what + "=" + seconds);
  }
}

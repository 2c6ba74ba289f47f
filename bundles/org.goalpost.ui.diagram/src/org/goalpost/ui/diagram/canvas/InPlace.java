package org.goalpost.ui.diagram.canvas;

import java.util.function.Predicate;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Text;
import org.goalpost.diagram.scene.Box;
import org.goalpost.ui.UiThread;
import org.goalpost.ui.diagram.state.Entry;

/** A field that lies over a label while that is edited. */
final class InPlace {
  private static final int LEAST_WIDTH = 120;

  private InPlace() {}

  /** After Enter, the field stays open for as long as {@code accept} turns its text down. */
  static void open(
      DiagramCanvas canvas, Box label, String value, String hint, Predicate<String> accept) {
    Text text = new Text(canvas, SWT.BORDER);
    text.setMessage(hint);
    var entry = new Entry(text, accept);
    entry.show(value, true);
    Runnable place =
        () -> {
          Rectangle at = canvas.onScreen(label);
          int height = text.computeSize(SWT.DEFAULT, SWT.DEFAULT).y;
          text.setBounds(
              at.x,
              Math.max(0, at.y + (at.height - height) / 2),
              Math.max(LEAST_WIDTH, at.width),
              height);
        };
    place.run();
    canvas.listen(text, place);
    text.selectAll();
    text.setFocus();
    Runnable close =
        () -> {
          canvas.forceFocus();
          text.dispose();
        };
    text.addListener(SWT.FocusOut, event -> UiThread.later(text::dispose));
    text.addListener(
        SWT.Traverse,
        event -> {
          if (event.detail == SWT.TRAVERSE_ESCAPE || event.detail == SWT.TRAVERSE_RETURN) {
            event.doit = true;
            event.detail = SWT.TRAVERSE_NONE;
            if (entry.commit()) {
              close.run();
            }
          }
        });
  }
}

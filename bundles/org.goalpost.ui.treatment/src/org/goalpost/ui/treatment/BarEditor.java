package org.goalpost.ui.treatment;

import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.goalpost.dose.Setup;
import org.goalpost.report.treatment.DwellBars;
import org.goalpost.ui.results.PictureCanvas;
import org.jspecify.annotations.Nullable;

/** Dwell times as bars that the mouse drags and the arrow keys change, within the time limits. */
final class BarEditor {
  private final PictureCanvas canvas;
  private final Runnable changed;
  private @Nullable DwellBars bars;
  private Optional<Setup> limits = Optional.empty();
  private boolean dragging;

  BarEditor(Composite parent, Runnable changed) {
    this.changed = changed;
    canvas = new PictureCanvas(parent);
    canvas.addListener(SWT.MouseDown, this::grab);
    canvas.addListener(SWT.MouseMove, this::drag);
    canvas.addListener(SWT.MouseUp, event -> release());
    canvas.addListener(SWT.KeyDown, this::press);
    canvas.addListener(SWT.Traverse, event -> event.doit = (event.keyCode & SWT.KEYCODE_BIT) == 0);
  }

  Control control() {
    return canvas;
  }

  void show(DwellBars next) {
    bars = next;
    canvas.show(next);
  }

  /** Without a setup the dose could not follow, so nothing can be changed. */
  void limit(Optional<Setup> setup) {
    limits = setup;
    canvas.setCursor(
        setup.isEmpty() ? null : canvas.getDisplay().getSystemCursor(SWT.CURSOR_SIZENS));
  }

  double[] times() {
    return bars == null ? new double[0] : bars.times();
  }

  boolean isEdited() {
    return bars != null && bars.isEdited();
  }

  private void grab(Event event) {
    if (bars != null && event.button == 1) {
      dragging = true;
      canvas.setFocus();
      choose(bars, bars.dwellAt(event.x, canvas.getClientArea().width));
    }
  }

  private void drag(Event event) {
    if (bars != null && dragging) {
      set(bars, bars.timeAt(event.y, canvas.getClientArea().height));
    }
  }

  private void release() {
    dragging = false;
    if (bars != null) {
      show(bars.fitted());
    }
  }

  private void press(Event event) {
    if (bars == null) {
      return;
    }
    int dwell = Math.max(0, bars.chosen());
    double step = (event.stateMask & SWT.SHIFT) == 0 ? 1 : 0.1;
    switch (event.keyCode) {
      case SWT.ARROW_LEFT -> choose(bars, Math.max(0, dwell - 1));
      case SWT.ARROW_RIGHT -> choose(bars, Math.min(times().length - 1, bars.chosen() + 1));
      case SWT.ARROW_UP -> set(bars, times()[dwell] + step);
      case SWT.ARROW_DOWN -> set(bars, times()[dwell] - step);
      default -> {
        return;
      }
    }
    event.doit = false;
    release();
  }

  private void choose(DwellBars now, int dwell) {
    show(now.with(dwell, times()[dwell]));
  }

  /** Afterloaders count tenths of a second. */
  private void set(DwellBars now, double time) {
    if (limits.isPresent() && now.chosen() >= 0) {
      Setup setup = limits.get();
      double allowed =
          Math.max(setup.leastTime(), Math.min(setup.mostTime(), Math.rint(10 * time) / 10));
      show(now.with(now.chosen(), allowed));
      changed.run();
    }
  }
}

package org.goalpost.ui.diagram.canvas;

import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Composite;
import org.goalpost.diagram.draw.Ink;
import org.goalpost.ui.Icons;
import org.goalpost.ui.Theme;

/** A button of the palette, in the colour of what it adds. A native tool bar is too wide here. */
final class Chip extends CLabel {
  private final Ink ground;
  private boolean armed;
  private boolean hovered;

  Chip(Composite parent, String icon, String text, String tip, Ink ground) {
    super(parent, SWT.NONE);
    this.ground = ground;
    Theme.keepColors(this);
    var resources = new LocalResourceManager(JFaceResources.getResources(), this);
    setImage(resources.create(Icons.of(Chip.class, icon)));
    setText(text.isEmpty() ? null : text);
    setToolTipText(tip);
    setMargins(5, 4, text.isEmpty() ? 5 : 7, 4);
    addPaintListener(event -> frame(event.gc));
    addListener(SWT.MouseEnter, event -> hover(true));
    addListener(SWT.MouseExit, event -> hover(false));
  }

  void onClick(Runnable action) {
    addListener(
        SWT.MouseUp,
        event -> {
          if (event.button == 1 && getClientArea().contains(event.x, event.y)) {
            action.run();
          }
        });
  }

  /** Also takes the colours of the present theme. */
  void setState(boolean enabled, boolean pressed) {
    var fore = (enabled ? Theme.TEXT : Theme.MUTED).color();
    var back = ScreenPen.color(ground, Theme.isDark());
    if (enabled != getEnabled()
        || pressed != armed
        || !back.equals(getBackground())
        || !fore.equals(getForeground())) {
      armed = pressed;
      setEnabled(enabled);
      setBackground(back);
      setForeground(fore);
      redraw();
    }
  }

  private void hover(boolean over) {
    hovered = over;
    redraw();
  }

  private void frame(GC gc) {
    if (armed || hovered) {
      int width = armed ? 2 : 1;
      gc.setForeground((armed ? Theme.SELECTED : Theme.MUTED).color());
      gc.setLineWidth(width);
      gc.drawRectangle(width / 2, width / 2, getSize().x - width, getSize().y - width);
    }
  }
}

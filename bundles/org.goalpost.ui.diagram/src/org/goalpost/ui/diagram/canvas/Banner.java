package org.goalpost.ui.diagram.canvas;

import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.goalpost.diagram.draw.Ink;
import org.goalpost.ui.Theme;
import org.goalpost.ui.Widgets;
import org.goalpost.ui.diagram.state.Editing;

/** A strip over the foot of the canvas that says why it is read-only, or why an edit is refused. */
final class Banner {
  private final Editing editing;
  private final Composite strip;
  private final Label message;
  private final Link show;
  private Optional<String> notice = Optional.empty();

  Banner(Composite canvas, Editing editing) {
    this.editing = editing;
    strip = new Composite(canvas, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(2).margins(10, 6).spacing(10, 0).applyTo(strip);
    message = new Label(strip, SWT.WRAP);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(message);
    show = new Link(strip, SWT.NONE);
    show.setText("<a>Show in text</a>");
    show.addListener(SWT.Selection, event -> showError());
    Theme.keepColors(strip);
    Theme.keepColors(message);
    Theme.keepColors(show);
    Theme.onChange(strip, this::update);
    editing.listen(strip, this::update);
    canvas.addListener(SWT.Resize, event -> update());
    update();
  }

  void say(Optional<String> text) {
    if (!text.equals(notice)) {
      notice = text;
      update();
    }
  }

  private void showError() {
    editing.latest().errors().stream()
        .findFirst()
        .ifPresent(error -> editing.model().select(error.span()));
    editing.model().showText();
  }

  private void update() {
    Optional<String> text = editing.whyReadOnly().or(() -> notice);
    strip.setVisible(text.isPresent());
    if (text.isEmpty()) {
      return;
    }
    boolean readOnly = editing.whyReadOnly().isPresent();
    message.setText(Widgets.literal(text.get()));
    show.setVisible(readOnly);
    GridDataFactory.swtDefaults().exclude(!readOnly).applyTo(show);
    var ground = ScreenPen.color(Ink.OCHRE_TINT, Theme.isDark());
    strip.setBackground(ground);
    message.setBackground(ground);
    show.setBackground(ground);
    message.setForeground(Theme.TEXT.color());
    show.setLinkForeground(Theme.ACCENT.color());
    var room = strip.getParent().getClientArea();
    int height = strip.computeSize(room.width, SWT.DEFAULT, true).y;
    strip.setBounds(0, room.height - height, room.width, height);
    strip.layout(true);
  }
}

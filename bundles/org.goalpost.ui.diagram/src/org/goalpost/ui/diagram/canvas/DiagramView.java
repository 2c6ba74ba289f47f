package org.goalpost.ui.diagram.canvas;

import java.util.Map;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IPageLayout;
import org.goalpost.ui.UiThread;
import org.goalpost.ui.Views;
import org.goalpost.ui.diagram.state.Editing;
import org.goalpost.ui.diagram.state.Stage;

/** The palette, the canvas and the status line, put together. */
public final class DiagramView extends Composite {
  private final DiagramCanvas canvas;
  private final Stage stage;
  private final Banner banner;
  private final Commands commands;

  public DiagramView(Composite parent, Editing editing) {
    super(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(this);
    editing.follow(this, this::followSelection);
    stage = new Stage(editing, this::complain);
    Composite top = new Composite(this, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(top);
    GridDataFactory.fillDefaults().applyTo(new Label(this, SWT.SEPARATOR | SWT.HORIZONTAL));
    canvas = new DiagramCanvas(this, stage);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(canvas);
    GridDataFactory.fillDefaults().applyTo(new Label(this, SWT.SEPARATOR | SWT.HORIZONTAL));
    Composite bottom = new Composite(this, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(bottom);
    banner = new Banner(canvas, editing);
    var actions = new Actions(canvas, stage, banner);
    commands = new Commands(canvas, stage, actions);
    new Mouse(canvas, stage, actions);
    new Keys(canvas, stage, actions, commands);
    new Palette(top, canvas, stage, actions, commands);
    new StatusLine(bottom, canvas, stage, actions);
  }

  /** What the workbench's commands do here, by their ids. */
  public Map<String, Runnable> commands() {
    return commands.standard();
  }

  /** The page has come to the top, or has left it. */
  public void setShown(boolean shown) {
    canvas.setGesture(Optional.empty());
    if (shown) {
      followSelection();
      // With a solution on the drawing, its table is the better neighbour.
      if (!stage.hasOverlay()) {
        UiThread.later(() -> Views.reveal(IPageLayout.ID_PROP_SHEET));
      }
    }
  }

  @Override
  public boolean setFocus() {
    return canvas.forceFocus();
  }

  /** What the user selects elsewhere, as in the outline, is brought into sight. */
  private void followSelection() {
    // Later, since a site that has just been added is still to get its place.
    UiThread.later(
        () -> {
          if (!isDisposed() && canvas.isVisible() && canvas.getSize().y > 1) {
            canvas.revealNewSelection();
          }
        });
  }

  /** The drawing is made while painting, when no widget should change. */
  private void complain(String text) {
    UiThread.later(
        () -> {
          if (!isDisposed()) {
            banner.say(Optional.of(text));
          }
        });
  }
}

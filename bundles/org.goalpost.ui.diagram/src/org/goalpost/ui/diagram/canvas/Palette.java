package org.goalpost.ui.diagram.canvas;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.goalpost.diagram.draw.Ink;
import org.goalpost.diagram.source.Kind;
import org.goalpost.ui.Theme;
import org.goalpost.ui.UiThread;
import org.goalpost.ui.diagram.state.Stage;

/** The strip above the canvas: what can be added on the left, and ways to look on the right. */
final class Palette {
  /** What can be added to a goal diagram. */
  static final List<Kind> AIMS = List.of(Kind.GOAL, Kind.OBJECTIVE, Kind.CONSTRAINT);

  private final DiagramCanvas canvas;
  private final Stage stage;
  private final Actions actions;
  private final Commands commands;
  private final Composite tools;
  private final Composite views;
  private final List<Runnable> updates = new ArrayList<>();
  private List<Boolean> built = List.of();

  Palette(Composite strip, DiagramCanvas canvas, Stage stage, Actions actions, Commands commands) {
    this.canvas = canvas;
    this.stage = stage;
    this.actions = actions;
    this.commands = commands;
    GridLayoutFactory.fillDefaults().numColumns(2).margins(4, 3).applyTo(strip);
    tools = new Composite(strip, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(tools);
    RowLayoutFactory.fillDefaults().wrap(true).spacing(4).applyTo(tools);
    views = new Composite(strip, SWT.NONE);
    GridDataFactory.swtDefaults().align(SWT.END, SWT.BEGINNING).applyTo(views);
    RowLayoutFactory.fillDefaults().wrap(false).fill(true).spacing(0).applyTo(views);
    Stream.of(strip, tools, views).forEach(Theme::keepColors);
    Theme.onChange(strip, this::update);
    stage.listen(strip, this::update);
    canvas.listen(strip, this::update);
    update();
  }

  private void update() {
    List<Boolean> wanted = List.of(stage.showsNetwork(), stage.editing().source().isNetwork());
    if (!wanted.equals(built)) {
      built = wanted;
      build();
    }
    for (Composite ground : List.of(tools, views, tools.getParent())) {
      ground.setBackground(Theme.BACKGROUND.color());
    }
    updates.forEach(Runnable::run);
  }

  private void build() {
    updates.clear();
    Stream.of(tools, views).flatMap(row -> Stream.of(row.getChildren())).forEach(Control::dispose);
    if (stage.showsNetwork()) {
      Kind.SITES.forEach(this::addSiteTool);
      tool(Kind.LINK).onClick(this::toggleLinking);
      addButton(commands.arrange, "arrange", "");
    } else {
      AIMS.forEach(kind -> tool(kind).onClick(() -> actions.declare(kind)));
    }
    addButton(commands.zoomOut, "zoom-out", "");
    addButton(commands.zoomIn, "zoom-in", "");
    addButton(commands.fit, "fit", "");
    if (stage.editing().source().isNetwork()) {
      boolean network = stage.showsNetwork();
      addButton(commands.flip, network ? "goal" : "plant", network ? "Goals" : "Network");
    }
    tools.getParent().getParent().layout(true, true);
  }

  private void addSiteTool(Kind kind) {
    Chip chip = tool(kind);
    chip.onClick(
        () -> {
          if (armed() == kind) {
            canvas.setGesture(Optional.empty());
          } else {
            actions.startPlacing(kind);
          }
        });
    chip.addListener(SWT.MouseMove, event -> drag(chip, kind, event));
    chip.addListener(SWT.MouseUp, event -> drag(chip, kind, event));
  }

  private void toggleLinking() {
    if (armed() == Kind.LINK) {
      canvas.setGesture(Optional.empty());
    } else if (actions.selectedSites().size() > 1) {
      actions.link();
    } else {
      canvas.setGesture(Optional.of(Linking.fresh(actions, stage)));
    }
  }

  private Chip tool(Kind kind) {
    String tip = "Add " + kind.title() + " (" + Commands.keyOf(kind) + ")\n" + kind.help();
    Chip chip = chip(tools, kind.noun(), kind.title(), tip, Ink.of(kind).tint());
    updates.add(() -> chip.setState(commands.editable(), armed() == kind));
    return chip;
  }

  private void addButton(Command command, String icon, String text) {
    String tip = command.label() + " (" + command.keyText() + ")";
    Chip chip = chip(views, icon, text, tip, Ink.BACKGROUND);
    // Later, since the command may dispose its own button.
    chip.onClick(() -> UiThread.later(command::run));
    updates.add(() -> chip.setState(command.applies().getAsBoolean(), false));
  }

  private Chip chip(Composite row, String icon, String text, String tip, Ink ground) {
    var chip = new Chip(row, icon, text, tip, ground);
    chip.addListener(SWT.MouseDown, event -> canvas.forceFocus());
    return chip;
  }

  private Kind armed() {
    Gesture gesture = canvas.gesture().orElse(null);
    if (gesture instanceof Placing placing) {
      return placing.kind();
    }
    return gesture instanceof Linking ? Kind.LINK : Kind.MODEL;
  }

  /** A site can also be dragged from its button to its place. */
  private void drag(Chip chip, Kind kind, Event event) {
    Point at = event.display.map(chip, canvas, event.x, event.y);
    if ((event.stateMask & SWT.BUTTON1) == 0 || !canvas.getClientArea().contains(at)) {
      return;
    }
    if (armed() != kind) {
      actions.startPlacing(kind);
    }
    canvas.gesture().ifPresent(gesture -> gesture.move(canvas.view().toDrawing(at.x, at.y)));
    canvas.changed();
    if (event.type == SWT.MouseUp) {
      canvas.finishGesture();
    }
  }
}

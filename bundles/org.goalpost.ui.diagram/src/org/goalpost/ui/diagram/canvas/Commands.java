package org.goalpost.ui.diagram.canvas;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.goalpost.diagram.scene.Box;
import org.goalpost.diagram.scene.Node;
import org.goalpost.diagram.scene.Point;
import org.goalpost.diagram.source.Element;
import org.goalpost.diagram.source.Kind;
import org.goalpost.ui.diagram.state.Editing;
import org.goalpost.ui.diagram.state.Stage;

/** Everything that has a key or a place in the context menu, declared once for both. */
final class Commands {
  private static final double ZOOM_STEP = 1.25;

  final Command zoomIn;
  final Command zoomOut;
  final Command fit;
  final Command arrange;
  final Command flip;

  private final DiagramCanvas canvas;
  private final Stage stage;
  private final Editing editing;
  private final Actions actions;
  private final List<List<Command>> groups;
  private final Map<String, Runnable> standard;

  /** The groups that the menu of a selection leaves out. */
  private final List<List<Command>> general;

  /** Where the menu was opened by the mouse, while one of its entries runs. */
  private Optional<Point> spot = Optional.empty();

  Commands(DiagramCanvas canvas, Stage stage, Actions actions) {
    this.canvas = canvas;
    this.stage = stage;
    this.editing = stage.editing();
    this.actions = actions;
    var clippings = new Clippings(canvas, stage, actions);
    var rename =
        new Command("Rename", SWT.F2, () -> editable() && only().isNamed(), actions::editInPlace);
    var cost =
        new Command("Set Unit Cost", SWT.F2, () -> editable() && isLink(), actions::editInPlace);
    var cut = new Command("Cut", SWT.MOD1 | 'X', () -> editable() && any(), clippings::cut);
    var copy = new Command("Copy", SWT.MOD1 | 'C', this::any, clippings::copy);
    var paste = new Command("Paste", SWT.MOD1 | 'V', this::editable, clippings::paste);
    var delete = new Command("Delete", SWT.DEL, () -> editable() && any(), actions::delete);
    var all = new Command("Select All", SWT.MOD1 | 'A', () -> !any(), this::selectAll);
    zoomIn = new Command("Zoom In", '+', () -> true, () -> zoom(zoom -> zoom * ZOOM_STEP));
    zoomOut = new Command("Zoom Out", '-', () -> true, () -> zoom(zoom -> zoom / ZOOM_STEP));
    fit = new Command("Fit to Window", '0', () -> true, canvas::fit);
    arrange = new Command("Arrange Automatically", 'A', this::drawable, this::arrange);
    flip =
        new Command(
            "Switch Between Network and Goals",
            'V',
            () -> editing.source().isNetwork(),
            this::flip);
    List<Command> additions = additions();
    var actual = new Command("Actual Size", '1', () -> true, () -> zoom(zoom -> 1));
    List<Command> views = List.of(arrange, zoomIn, zoomOut, fit, actual, flip);
    general = List.of(additions, views);
    groups =
        List.of(
            additions,
            List.of(
                new Command(
                    "Add Link", keyOf(Kind.LINK), () -> drawable() && !isLink(), actions::link),
                rename,
                cost,
                new Command(
                    "Change Start",
                    SWT.SHIFT | 'R',
                    () -> editable() && isLink(),
                    () -> actions.startReconnecting(false)),
                new Command(
                    "Change End",
                    'R',
                    () -> editable() && isLink(),
                    () -> actions.startReconnecting(true)),
                new Command(
                    "Raise Priority",
                    SWT.MOD1 | SWT.ARROW_UP,
                    this::rankable,
                    () -> actions.shiftPriority(-1)),
                new Command(
                    "Lower Priority",
                    SWT.MOD1 | SWT.ARROW_DOWN,
                    this::rankable,
                    () -> actions.shiftPriority(1))),
            List.of(cut, copy, paste, delete, all),
            views,
            List.of(
                new Command("Show in Text", 'T', this::any, editing.model()::showText),
                new Command("Properties", SWT.CR, () -> true, actions::showProperties)));
    standard =
        Map.of(
            IWorkbenchCommandConstants.EDIT_CUT, cut::run,
            IWorkbenchCommandConstants.EDIT_COPY, copy::run,
            IWorkbenchCommandConstants.EDIT_PASTE, paste::run,
            IWorkbenchCommandConstants.EDIT_DELETE, delete::run,
            IWorkbenchCommandConstants.EDIT_SELECT_ALL, this::selectAll,
            IWorkbenchCommandConstants.FILE_RENAME, actions::editInPlace);
    Menu menu = new Menu(canvas);
    menu.addListener(SWT.Show, event -> fill(menu));
    canvas.setMenu(menu);
  }

  /** What the workbench's own commands do here. */
  Map<String, Runnable> standard() {
    return standard;
  }

  Optional<Command> forKey(int key) {
    return groups.stream()
        .flatMap(List::stream)
        .filter(each -> each.key() == key && each.applies().getAsBoolean())
        .findFirst();
  }

  boolean editable() {
    return editing.whyReadOnly().isEmpty();
  }

  /** The key that adds an element of a kind. */
  static char keyOf(Kind kind) {
    return kind.title().charAt(0);
  }

  private List<Command> additions() {
    List<Command> additions = new ArrayList<>();
    for (Kind kind : Kind.SITES) {
      additions.add(
          new Command(
              "Add " + kind.title(),
              keyOf(kind),
              this::drawable,
              () -> actions.addSite(kind, spot.orElseGet(() -> actions.freeCorner(kind)))));
    }

    for (Kind kind : Palette.AIMS) {
      additions.add(
          new Command(
              "Add " + kind.title(),
              keyOf(kind),
              () -> editable() && !stage.showsNetwork(),
              () -> actions.declare(kind)));
    }
    return additions;
  }

  private void fill(Menu menu) {
    Stream.of(menu.getItems()).forEach(MenuItem::dispose);
    var pixel = canvas.toControl(canvas.getDisplay().getCursorLocation());
    Optional<Point> pointer =
        Optional.of(canvas.view().toDrawing(pixel.x, pixel.y))
            .filter(canvas.view().area()::contains);
    for (List<Command> group : groups) {
      List<Command> offered =
          any() && general.contains(group)
              ? List.of()
              : group.stream().filter(each -> each.applies().getAsBoolean()).toList();
      if (menu.getItemCount() > 0 && !offered.isEmpty()) {
        new MenuItem(menu, SWT.SEPARATOR);
      }
      for (Command command : offered) {
        MenuItem item = new MenuItem(menu, SWT.PUSH);
        item.setText(command.label() + "\t" + command.keyText());
        item.addListener(
            SWT.Selection,
            event -> {
              spot = pointer;
              command.run();
              spot = Optional.empty();
            });
      }
    }
  }

  private boolean drawable() {
    return editable() && stage.showsNetwork();
  }

  private boolean rankable() {
    return editable() && !stage.showsNetwork() && !actions.selectedGoals().isEmpty();
  }

  private boolean any() {
    return !editing.selection().isEmpty();
  }

  private Kind only() {
    return actions.only().map(Element::kind).orElse(Kind.QUANTITY);
  }

  private boolean isLink() {
    return stage.showsNetwork() && only() == Kind.LINK;
  }

  private void selectAll() {
    editing.select(stage.drawing().nodes().stream().map(Node::element).toList());
  }

  private void flip() {
    canvas.setGesture(Optional.empty());
    stage.showGoals(stage.showsNetwork());
    canvas.fit();
  }

  private void arrange() {
    stage.arrange();
    canvas.fit();
  }

  /** Zooms towards the selection, or else the middle. */
  private void zoom(DoubleUnaryOperator change) {
    Viewport view = canvas.view();
    Box focus = stage.drawing().bounds(editing.selection()).orElse(view.area());
    Point pixel = view.toScreen(focus).centre();
    canvas.changeView(any -> view.zoomed(change.applyAsDouble(view.zoom()), pixel.x(), pixel.y()));
    canvas.revealSelection();
  }
}

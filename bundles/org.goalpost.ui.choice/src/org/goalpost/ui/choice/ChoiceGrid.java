package org.goalpost.ui.choice;

import static org.goalpost.ui.Widgets.button;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.TextCellEditor;
import org.eclipse.jface.viewers.ViewerCell;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.TableColumn;
import org.goalpost.core.InputException;
import org.goalpost.core.problem.Alternatives;
import org.goalpost.core.problem.Problem;
import org.goalpost.language.ParsedModel;
import org.goalpost.language.ide.Snapshot;
import org.goalpost.language.source.ModelText;
import org.goalpost.language.source.Replacement;
import org.goalpost.model.choice.Criterion;
import org.goalpost.ui.Log;
import org.goalpost.ui.UiThread;
import org.goalpost.ui.Widgets;
import org.goalpost.ui.editor.CellGrid;
import org.goalpost.ui.editor.EditedModel;

/** The alternatives as a grid. Each edit is a change to the model's text. */
final class ChoiceGrid {
  private static final int MOST_ROWS = 1000;

  private final EditedModel model;
  private final Composite page;
  private final CellGrid<Line> grid;
  private final TableViewer viewer;
  private final TextCellEditor editor;
  private final Label status;
  private final Button remove;
  private final Button embed;
  private List<String> headings = List.of();

  ChoiceGrid(Composite parent, EditedModel model) {
    this.model = model;
    page = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(4).applyTo(page);
    button(page, "Add Alternative...", () -> ask("Add Alternative", ChoiceText::addAlternative));
    button(page, "Add Criterion...", () -> ask("Add Criterion", ChoiceText::addCriterion));
    remove = button(page, "Remove Row", () -> selected().ifPresent(this::remove));
    embed =
        button(page, "Copy In", () -> table().ifPresent(all -> change(text -> text.embed(all))));
    embed.setToolTipText("Write the files' values into the model, where they can be edited");
    grid = new CellGrid<>(page, SWT.BORDER, Line.class);
    viewer = grid.viewer();
    GridDataFactory.fillDefaults()
        .grab(true, true)
        .span(4, 1)
        .hint(100, 60)
        .applyTo(viewer.getTable());
    editor = new TextCellEditor(viewer.getTable());
    status = new Label(page, SWT.WRAP);
    GridDataFactory.fillDefaults().span(4, 1).hint(100, SWT.DEFAULT).applyTo(status);
    viewer.addSelectionChangedListener(event -> remove.setEnabled(selected().isPresent()));
    editor.getControl().addListener(SWT.Hide, event -> UiThread.later(this::refresh));
    model.onChecked(page, this::refresh);
    refresh();
  }

  Control control() {
    return page;
  }

  /** Waits while a cell is being typed in, since new rows would end that. */
  private void refresh() {
    Snapshot snapshot = model.snapshot();
    if (page.isDisposed() || viewer.isCellEditorActive() || !model.isChecked()) {
      return;
    }
    viewer.getTable().setEnabled(!snapshot.hasSyntaxErrors());
    if (snapshot.hasSyntaxErrors()) {
      say("The text has a syntax error. Mend it on the Text page.");
      return;
    }
    ChoiceText choice = new ChoiceText(snapshot.text(), snapshot.model().orElseThrow());
    List<Line> lines = Line.all(choice, table());
    List<Line> shown = lines.subList(0, Math.min(lines.size(), MOST_ROWS));
    List<String> titles =
        Stream.concat(Stream.of("alternative"), choice.criteria().stream().map(Criterion::getTitle))
            .toList();
    if (!titles.equals(headings) || !shown.equals(viewer.getInput())) {
      show(titles, shown);
    }
    embed.setEnabled(choice.readsFiles() && table().isPresent());
    remove.setEnabled(selected().isPresent());
    String hint =
        choice.readsFiles()
            ? "Rows from a file are edited in that file, or here after Copy In."
            : "Click a cell to edit it. A distribution reads [3, 4, 4] or [3: 0.2, 4: 0.8].";
    say(
        snapshot.findings().stream()
                .findFirst()
                .map(found -> found.diagnostic().cause())
                .orElse(hint)
            + (shown.size() < lines.size() ? " Only the first 1,000 rows are shown." : ""));
  }

  private void show(List<String> titles, List<Line> lines) {
    if (!titles.equals(headings)) {
      headings = titles;
      viewer.setInput(List.of());
      Stream.of(viewer.getTable().getColumns()).forEach(TableColumn::dispose);
      for (int column = 0; column < titles.size(); column++) {
        addColumn(column);
      }
    }
    int top = viewer.getTable().getTopIndex();
    viewer.setInput(lines);
    viewer.getTable().setTopIndex(top);
    for (TableColumn column : viewer.getTable().getColumns()) {
      column.pack();
      column.setWidth(Math.min(280, Math.max(80, column.getWidth() + 12)));
    }
  }

  private void addColumn(int index) {
    Function<Line, String> text = line -> line.cell(index);
    grid.column(headings.get(index), SWT.LEFT, text, ChoiceGrid::slantSettings)
        .setEditingSupport(
            grid.typing(
                editor,
                line -> line.isEditable(index),
                text,
                (line, typed) -> set(line, index, typed)));
  }

  private static void slantSettings(Line line, ViewerCell cell) {
    cell.setFont(
        line.kind() == Line.Kind.SETTING
            ? JFaceResources.getFontRegistry().getItalic(JFaceResources.DEFAULT_FONT)
            : null);
  }

  private void set(Line line, int index, String typed) {
    if (change(text -> line.typed(text, index, typed))) {
      line.cells().set(index, typed);
      viewer.update(line, null);
    }
  }

  private void remove(Line line) {
    // Until the next check, the rows shown may be numbered otherwise than those of the text.
    if (model.isChecked()) {
      change(text -> text.remove(text.alternatives().get(line.index())));
    }
  }

  private void ask(String title, BiFunction<ChoiceText, String, List<Replacement>> add) {
    InputDialog dialog = new InputDialog(page.getShell(), title, "Name:", "", null);
    if (dialog.open() == Window.OK) {
      change(text -> add.apply(text, dialog.getValue().strip()));
    }
  }

  private boolean change(Function<ChoiceText, List<Replacement>> edit) {
    try {
      ModelText before = model.text();
      List<Replacement> change = edit.apply(ChoiceText.of(before));
      if (ParsedModel.of(ModelText.of(Replacement.apply(before.text(), change)))
          .hasSyntaxErrors()) {
        throw new InputException(
            "that is not a value",
            "Type a number such as 1500.5, a formula, or outcomes such as [3, 4, 4].");
      }
      return model.apply(change);
    } catch (InputException refusal) {
      Log.refuse("Edit Table", String.valueOf(refusal.getMessage()));
      return false;
    }
  }

  private Optional<Alternatives> table() {
    return model.snapshot().analysis().problem().flatMap(Problem::alternatives);
  }

  private Optional<Line> selected() {
    return grid.selected().filter(line -> line.kind() == Line.Kind.WRITTEN);
  }

  private void say(String text) {
    status.setText(Widgets.literal(text));
    page.layout();
  }
}

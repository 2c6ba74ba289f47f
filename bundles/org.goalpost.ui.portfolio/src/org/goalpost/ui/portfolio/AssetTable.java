package org.goalpost.ui.portfolio;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.Predicate;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.TableViewerColumn;
import org.eclipse.jface.viewers.TextCellEditor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.goalpost.core.Diagnostic;
import org.goalpost.core.InputException;
import org.goalpost.core.problem.Problem;
import org.goalpost.core.problem.Variable;
import org.goalpost.language.ParsedModel;
import org.goalpost.language.ide.Snapshot;
import org.goalpost.language.source.Finding;
import org.goalpost.language.source.Replacement;
import org.goalpost.model.Spelling;
import org.goalpost.ui.ResultSelection;
import org.goalpost.ui.Theme;
import org.goalpost.ui.Widgets;
import org.goalpost.ui.editor.CellGrid;
import org.goalpost.ui.editor.EditedModel;

/** The assets and their limits, under a row for all of them. Typing in a cell changes the text. */
final class AssetTable extends Composite {
  private static final String WEIGHT = "weight[";
  private static final String HINT =
      "Click a cell to change it; Tab moves on. A grey value comes from the first row, and an emptied cell returns to it.";

  /** The name is empty in the row for all assets. */
  private record Row(String name) {}

  private final EditedModel model;
  private final CellGrid<Row> grid;
  private final TableViewer viewer;
  private final Label status;
  private final List<Row> rows = new ArrayList<>(List.of(new Row("")));
  private Optional<MandateText> mandate = Optional.empty();
  private Optional<Problem> problem = Optional.empty();

  AssetTable(Composite parent, EditedModel model) {
    super(parent, SWT.NONE);
    this.model = model;
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(this);
    grid = new CellGrid<>(this, SWT.SINGLE, Row.class);
    viewer = grid.viewer();
    viewer.setUseHashlookup(true);
    GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(viewer.getTable());
    status = new Label(this, SWT.WRAP);
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .indent(6, 4)
        .hint(100, SWT.DEFAULT)
        .applyTo(status);
    addColumns();
    viewer.getTable().addListener(SWT.DefaultSelection, event -> editSelected());
    viewer.setInput(rows);
    model.onChecked(this, this::follow);
    ResultSelection.get().listen(this, this::repaint);
    Theme.onChange(this, this::follow);
    follow();
  }

  @Override
  public boolean setFocus() {
    return viewer.getTable().setFocus();
  }

  private void addColumns() {
    column("Asset", SWT.LEFT, row -> row.name().isEmpty() ? "All assets" : row.name(), row -> false)
        .getColumn()
        .setWidth(112);
    for (Limit limit : Limit.values()) {
      column(
              limit.heading,
              SWT.RIGHT,
              row -> shown(row, limit),
              row -> stated(row, limit).isEmpty())
          .setEditingSupport(
              grid.typing(
                  new TextCellEditor(viewer.getTable(), SWT.RIGHT),
                  row -> mandate.isPresent(),
                  row -> shown(row, limit),
                  (row, typed) -> set(row, limit, typed)));
    }
    column("Result", SWT.RIGHT, this::solved, row -> false)
        .getColumn()
        .setToolTipText("The weight in the solution that is picked in the result views");
    column("", SWT.LEFT, row -> "", row -> false).getColumn().setWidth(1);
  }

  private TableViewerColumn column(
      String heading, int align, Function<Row, String> text, Predicate<Row> grey) {
    var column =
        grid.column(
            heading,
            align,
            text,
            (row, cell) -> cell.setForeground(grey.test(row) ? Theme.MUTED.color() : null));
    column.getColumn().pack();
    column.getColumn().setWidth(Math.max(66, column.getColumn().getWidth() + 4));
    return column;
  }

  private void editSelected() {
    Object row = viewer.getStructuredSelection().getFirstElement();
    if (row != null && !viewer.isCellEditorActive()) {
      viewer.editElement(row, 1);
    }
  }

  /**
   * While the model has an error, the assets of its last good state stay, so that it can be mended.
   */
  private void follow() {
    Snapshot snapshot = model.snapshot();
    mandate =
        snapshot
            .model()
            .filter(m -> !snapshot.hasSyntaxErrors())
            .map(m -> new MandateText(snapshot.text(), m));
    problem = snapshot.analysis().problem();
    List<Row> found = problem.map(AssetTable::rowsOf).orElse(rows);
    if (!found.equals(rows)) {
      rows.clear();
      rows.addAll(found);
      viewer.refresh();
    }
    repaint();
    Optional<Diagnostic> error =
        snapshot.findings().stream()
            .map(Finding::diagnostic)
            .filter(diagnostic -> diagnostic.severity() == Diagnostic.Severity.ERROR)
            .findFirst();
    say(error.map(e -> "Line " + e.location().line() + ": " + e.cause() + ". " + e.advice()));
  }

  /** A refresh would close the cell that is being typed in. */
  private void repaint() {
    viewer.update(rows.toArray(), null);
  }

  private void say(Optional<String> fault) {
    status.setText(Widgets.literal(fault.orElse(HINT)));
    Theme.keepColors(status);
    status.setForeground((fault.isPresent() ? Theme.BAD : Theme.MUTED).color());
    layout();
  }

  /** The weights are a portfolio's first variables, in the order of its assets. */
  private static List<Row> rowsOf(Problem problem) {
    List<Row> found = new ArrayList<>(List.of(new Row("")));
    problem.variables().stream()
        .map(Variable::name)
        .takeWhile(name -> name.startsWith(WEIGHT))
        .forEach(
            name ->
                found.add(
                    new Row(Spelling.nameOf(name.substring(WEIGHT.length(), name.length() - 1)))));
    return found;
  }

  private Optional<String> stated(Row row, Limit limit) {
    return mandate.flatMap(
        text -> row.name().isEmpty() ? text.general(limit) : text.own(row.name(), limit));
  }

  private String shown(Row row, Limit limit) {
    OptionalDouble value = row.name().isEmpty() ? OptionalDouble.empty() : compiled(row, limit);
    return stated(row, limit)
        .or(() -> value.stream().mapToObj(Spelling::number).findAny())
        .or(() -> mandate.map(text -> text.general(limit).orElse(limit.unstated)))
        .orElse("");
  }

  private OptionalDouble compiled(Row row, Limit limit) {
    if (problem.isEmpty()) {
      return OptionalDouble.empty();
    }
    int index = rows.indexOf(row) - 1;
    return switch (limit) {
      case MINIMUM -> OptionalDouble.of(problem.get().variables().get(index).lower());
      case MAXIMUM -> OptionalDouble.of(problem.get().variables().get(index).upper());
      case CURRENT -> OptionalDouble.of(problem.get().current().getOrDefault(index, 0.0));
      case COST, LOT -> OptionalDouble.empty();
    };
  }

  private String solved(Row row) {
    ResultSelection results = ResultSelection.get();
    boolean ours =
        results
            .shown()
            .filter(shown -> model.file().equals(Optional.of(shown.model())))
            .isPresent();
    String variable = Spelling.indexed("weight", List.of(row.name()));
    return results
        .solution()
        .filter(solution -> ours && !row.name().isEmpty())
        .map(
            s ->
                String.format(
                    Locale.ROOT,
                    "%.4f",
                    Math.rint(1e4 * s.variables().getOrDefault(variable, 0.0)) / 1e4 + 0.0))
        .orElse("");
  }

  /** The check runs behind the typing, so each change is planned on the text as it is now. */
  private List<Replacement> change(Row row, Limit limit, String typed) {
    ParsedModel parsed = ParsedModel.of(model.text());
    if (parsed.hasSyntaxErrors()) {
      throw new InputException("the text has a syntax error", "Mend it first.");
    }
    var text = new MandateText(model.document().get(), parsed.model().orElseThrow());
    return row.name().isEmpty()
        ? text.setGeneral(limit, typed)
        : text.setOwn(row.name(), limit, typed);
  }

  private void set(Row row, Limit limit, String typed) {
    try {
      model.apply(change(row, limit, typed));
    } catch (InputException refusal) {
      Diagnostic fault = refusal.diagnostics().get(0);
      say(Optional.of("Not changed: " + fault.cause() + ". " + fault.advice()));
    }
  }
}

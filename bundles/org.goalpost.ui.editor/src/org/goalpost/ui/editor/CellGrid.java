package org.goalpost.ui.editor;

import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.CellEditor;
import org.eclipse.jface.viewers.CellLabelProvider;
import org.eclipse.jface.viewers.ColumnViewerEditor;
import org.eclipse.jface.viewers.ColumnViewerEditorActivationStrategy;
import org.eclipse.jface.viewers.EditingSupport;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.TableViewerColumn;
import org.eclipse.jface.viewers.TableViewerEditor;
import org.eclipse.jface.viewers.ViewerCell;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.goalpost.ui.Widgets;

/**
 * A table for a {@link ModelPage}, whose cells are typed in; Tab moves from one to the next.
 *
 * @param <R> a row
 */
public final class CellGrid<R> {
  private final Class<R> type;
  private final TableViewer viewer;

  /** A table without columns, whose input is a list of rows. */
  public CellGrid(Composite parent, int style, Class<R> type) {
    this.type = type;
    viewer = new TableViewer(parent, SWT.FULL_SELECTION | style);
    viewer.setContentProvider(ArrayContentProvider.getInstance());
    viewer.getTable().setHeaderVisible(true);
    viewer.getTable().setLinesVisible(true);
    TableViewerEditor.create(
        viewer,
        new ColumnViewerEditorActivationStrategy(viewer),
        ColumnViewerEditor.TABBING_HORIZONTAL | ColumnViewerEditor.TABBING_MOVE_TO_ROW_NEIGHBOR);
  }

  /** For its input, selection and layout. */
  public TableViewer viewer() {
    return viewer;
  }

  /** The row that is selected. */
  public Optional<R> selected() {
    return Optional.ofNullable(viewer.getStructuredSelection().getFirstElement()).map(type::cast);
  }

  /** Adds a column. The look of a cell may be changed after its text is set. */
  public TableViewerColumn column(
      String heading, int align, Function<R, String> text, BiConsumer<R, ViewerCell> look) {
    var column = new TableViewerColumn(viewer, align);
    column.getColumn().setText(Widgets.literal(heading));
    column.setLabelProvider(
        new CellLabelProvider() {
          @Override
          public void update(ViewerCell cell) {
            R row = type.cast(cell.getElement());
            cell.setText(text.apply(row));
            look.accept(row, cell);
          }
        });
    return column;
  }

  /** What lets a column's cells be typed in. It hands on only a text that has changed. */
  public EditingSupport typing(
      CellEditor editor,
      Predicate<R> editable,
      Function<R, String> text,
      BiConsumer<R, String> typed) {
    return new EditingSupport(viewer) {
      private String before = "";

      @Override
      protected CellEditor getCellEditor(Object row) {
        return editor;
      }

      @Override
      protected boolean canEdit(Object row) {
        return editable.test(type.cast(row));
      }

      @Override
      protected Object getValue(Object row) {
        before = text.apply(type.cast(row));
        return before;
      }

      @Override
      protected void setValue(Object row, Object value) {
        String after = value.toString().strip();
        if (!after.equals(before)) {
          typed.accept(type.cast(row), after);
        }
      }
    };
  }
}

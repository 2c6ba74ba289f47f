package org.goalpost.ui.tests.editor;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Table;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.texteditor.ITextEditor;
import org.goalpost.ui.editor.EditedModel;
import org.goalpost.ui.tests.harness.Bench;
import org.goalpost.ui.tests.harness.Find;
import org.goalpost.ui.tests.harness.Wait;

/** A model in the editor, as a test works it. */
record OpenModel(IFile file, IEditorPart editor, EditedModel model) {
  static final String SHOP =
      """
      model Shop
      set Items = {chair, table}
      // Profit on one piece, if <b> & more.
      param price[Items] = [45, 80]
      param hours = 400
      var make[Items] >= 0
      constraint labour:
        sum(5 * make[i] for i in Items) <= hours
      maximize profit: sum(price[i] * make[i] for i in Items)
      """;

  static OpenModel of(String text) throws CoreException {
    return of(Bench.file("shop.goal", text));
  }

  static OpenModel of(IFile file) throws CoreException {
    IEditorPart editor = Bench.open(file);
    var open = new OpenModel(file, editor, editor.getAdapter(EditedModel.class));
    open.awaitCheck();
    editor.setFocus();
    return open;
  }

  void awaitCheck() {
    Wait.until("the text is checked", model::isChecked);
  }

  String text() {
    return model.document().get();
  }

  void awaitText(String expected) {
    Wait.until("the text is\n" + expected, () -> text().equals(expected));
  }

  ProjectionViewer viewer() {
    return (ProjectionViewer) editor.getAdapter(ITextEditor.class).getAdapter(ITextViewer.class);
  }

  /** Where the bar is in the first occurrence of a piece. */
  int offset(String piece) {
    int start = text().indexOf(piece.replace("|", ""));
    assertTrue(start >= 0, piece);
    return start + piece.indexOf('|');
  }

  void caret(String piece) {
    viewer().setSelectedRange(offset(piece), 0);
    Wait.idle();
  }

  /** Each problem as its line, a colon and its message. */
  static List<String> problems(IFile file) throws CoreException {
    return Arrays.stream(file.findMarkers(IMarker.PROBLEM, true, IResource.DEPTH_ZERO))
        .map(
            m -> m.getAttribute(IMarker.LINE_NUMBER, 0) + ":" + m.getAttribute(IMarker.MESSAGE, ""))
        .toList();
  }

  /** Waits for a hover or a list of proposals. */
  static <T extends Control> T popup(Class<T> type, Predicate<T> test) {
    return Wait.value(
        "a pop-up",
        () ->
            Arrays.stream(Display.getCurrent().getShells())
                .filter(shell -> shell != Bench.shell())
                .flatMap(shell -> Find.all(shell, type).stream())
                .filter(test)
                .findFirst());
  }

  static void awaitProposal(String first) {
    popup(
        Table.class,
        list -> list.getItemCount() > 0 && list.getItem(0).getText().startsWith(first));
  }
}

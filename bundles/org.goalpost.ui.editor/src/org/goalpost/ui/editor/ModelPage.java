package org.goalpost.ui.editor;

import java.util.Map;
import java.util.Optional;
import org.eclipse.jface.viewers.ISelectionProvider;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.goalpost.language.ide.Snapshot;

/**
 * Another way to see and change a model, as a page beside its text. Contribute one to {@code
 * org.goalpost.ui.editor.pages}. Each editor makes its own instance, and calls it on the UI thread.
 * Saving, undo and redo are the editor's business.
 */
public interface ModelPage {
  /** Whether the page suits a model. Asked after each change that leaves no syntax error. */
  default boolean suits(Snapshot snapshot) {
    return true;
  }

  /**
   * Makes the page's widgets when it first comes to the top. The model has a snapshot by then. The
   * control is disposed when the editor closes or the page no longer suits.
   */
  Control create(Composite parent, EditedModel model);

  /** The page has come to the top, or has left it. */
  default void setShown(boolean shown) {}

  /** What the workbench takes as the editor's selection while the page is on top. */
  default Optional<ISelectionProvider> selectionProvider() {
    return Optional.empty();
  }

  /**
   * What the workbench's commands do while the page is on top, by command id, such as {@code
   * IWorkbenchCommandConstants.EDIT_COPY}. A text field that has the focus keeps its own keys.
   */
  default Map<String, Runnable> commands() {
    return Map.of();
  }

  /**
   * Serves the editor's {@code getAdapter}. The Properties view asks once, as the editor opens, so
   * this may be called before {@link #create}.
   */
  default <T> Optional<T> adapter(Class<T> type) {
    return Optional.empty();
  }
}

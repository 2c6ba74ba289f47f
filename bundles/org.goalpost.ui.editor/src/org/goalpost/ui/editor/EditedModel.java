package org.goalpost.ui.editor;

import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.text.IDocument;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.IEditorSite;
import org.goalpost.language.ide.Snapshot;
import org.goalpost.language.source.ModelText;
import org.goalpost.language.source.Replacement;
import org.goalpost.language.source.Span;

/** The model that an editor holds, as its pages see it. It belongs to the UI thread. */
public interface EditedModel {
  /** The one copy of the model. After "Save As" it is another document. */
  IDocument document();

  /** Its file; none for a text from outside the workspace, such as an old revision. */
  Optional<IFile> file();

  /** The editor's site. */
  IEditorSite site();

  /** The document's text now, with the folder of its tables. */
  ModelText text();

  /** The latest check. It follows the document after a moment, in the background. */
  Snapshot snapshot();

  /** Whether that check is of the text as it is now. */
  boolean isChecked();

  /** Runs an action after each check, for as long as the widget lives. */
  void onChecked(Widget owner, Runnable action);

  /** Runs an action as soon as the text has changed: once for a whole change, undo or redo. */
  void onChanged(Widget owner, Runnable action);

  /**
   * Changes the text as one step of the undo history. Offsets refer to the text before the change.
   *
   * @return false if the file is read-only, which the user has then been told
   */
  boolean apply(List<Replacement> change);

  /** What is selected in the text. */
  Span selection();

  /** Selects in the text, and stays on the page. */
  void select(Span span);

  /** Runs an action after the selection is moved in the text or from the outline. */
  void onSelection(Widget owner, Runnable action);

  /** Brings the text to the top. */
  void showText();
}

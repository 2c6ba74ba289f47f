package org.goalpost.ui.editor.part;

import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.texteditor.IDocumentProvider;
import org.eclipse.ui.texteditor.IElementStateListener;
import org.eclipse.ui.texteditor.ITextEditor;
import org.goalpost.ui.UiThread;
import org.jspecify.annotations.Nullable;

/** A nested editor closes itself when its file is deleted, which leaves the outer one open. */
final class FileWatch implements IElementStateListener {
  private final IEditorPart editor;

  private FileWatch(IEditorPart editor) {
    this.editor = editor;
  }

  static void closeOnDeletion(IEditorPart outer, ITextEditor text, Widget owner) {
    IDocumentProvider documents = text.getDocumentProvider();
    var watch = new FileWatch(outer);
    documents.addElementStateListener(watch);
    owner.addDisposeListener(event -> documents.removeElementStateListener(watch));
  }

  @Override
  public void elementDeleted(Object input) {
    // Unsaved work stays on screen, and can be saved anew.
    if (editor.getEditorInput().equals(input) && !editor.isDirty()) {
      IWorkbenchPage page = editor.getSite().getPage();
      UiThread.later(() -> page.closeEditor(editor, false));
    }
  }

  @Override
  public void elementMoved(Object from, @Nullable Object to) {}

  @Override
  public void elementDirtyStateChanged(Object input, boolean dirty) {}

  @Override
  public void elementContentAboutToBeReplaced(Object input) {}

  @Override
  public void elementContentReplaced(Object input) {}
}

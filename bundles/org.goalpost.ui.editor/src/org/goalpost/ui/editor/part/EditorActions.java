package org.goalpost.ui.editor.part;

import java.util.List;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.editors.text.TextEditorActionContributor;
import org.eclipse.ui.part.MultiPageEditorActionBarContributor;
import org.eclipse.ui.texteditor.BasicTextEditorActionContributor;
import org.eclipse.ui.texteditor.ITextEditorActionConstants;
import org.jspecify.annotations.Nullable;

/** The text's menu items and status fields while it is on top; undo and redo on every page. */
public final class EditorActions extends MultiPageEditorActionBarContributor {
  private final BasicTextEditorActionContributor forText = new TextEditorActionContributor();
  private @Nullable ModelEditor editor;

  @Override
  public void init(IActionBars bars, IWorkbenchPage page) {
    super.init(bars, page);
    forText.init(bars, page);
  }

  @Override
  public void setActiveEditor(IEditorPart part) {
    editor = part instanceof ModelEditor model ? model : null;
    super.setActiveEditor(part);
  }

  @Override
  public void setActivePage(@Nullable IEditorPart text) {
    forText.setActiveEditor(text);
    if (editor != null) {
      for (String id : List.of(ITextEditorActionConstants.UNDO, ITextEditorActionConstants.REDO)) {
        getActionBars().setGlobalActionHandler(id, editor.text().getAction(id));
      }
    }
    getActionBars().updateActionBars();
  }

  @Override
  public void dispose() {
    forText.dispose();
    super.dispose();
  }
}

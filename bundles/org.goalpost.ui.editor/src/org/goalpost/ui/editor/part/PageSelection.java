package org.goalpost.ui.editor.part;

import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.ISelectionChangedListener;
import org.eclipse.jface.viewers.ISelectionProvider;
import org.eclipse.jface.viewers.SelectionChangedEvent;
import org.eclipse.ui.part.MultiPageSelectionProvider;
import org.jspecify.annotations.Nullable;

/** The editor's selection: that of the page on top. */
final class PageSelection extends MultiPageSelectionProvider {
  private final ModelEditor editor;
  private final ISelectionChangedListener relay = event -> announce(event.getSelection());
  private @Nullable ISelectionProvider page;

  PageSelection(ModelEditor editor) {
    super(editor);
    this.editor = editor;
  }

  /** Another page has come to the top; null for the text, or for a page without a selection. */
  void follow(@Nullable ISelectionProvider next) {
    if (page != null) {
      page.removeSelectionChangedListener(relay);
    }
    page = next;
    if (next != null) {
      next.addSelectionChangedListener(relay);
    }
    if (!editor.showsText()) {
      announce(getSelection());
    }
  }

  private void announce(ISelection selection) {
    var event = new SelectionChangedEvent(this, selection);
    super.fireSelectionChanged(event);
    super.firePostSelectionChanged(event);
  }

  @Override
  public ISelection getSelection() {
    return page == null ? super.getSelection() : page.getSelection();
  }

  @Override
  public void setSelection(ISelection selection) {
    if (page == null) {
      super.setSelection(selection);
    } else {
      page.setSelection(selection);
    }
  }

  // The hidden text follows the page's selection, and must not announce that as its own.
  @Override
  public void fireSelectionChanged(SelectionChangedEvent event) {
    if (editor.showsText()) {
      super.fireSelectionChanged(event);
    }
  }

  @Override
  public void firePostSelectionChanged(SelectionChangedEvent event) {
    if (editor.showsText()) {
      super.firePostSelectionChanged(event);
    }
  }
}

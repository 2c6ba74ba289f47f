package org.goalpost.ui.editor.part;

import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.ITextViewerExtension;
import org.eclipse.jface.viewers.IPostSelectionProvider;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.texteditor.ITextEditorExtension2;
import org.goalpost.language.ide.Snapshot;
import org.goalpost.language.source.ModelText;
import org.goalpost.language.source.Replacement;
import org.goalpost.language.source.Span;
import org.goalpost.ui.Listeners;
import org.goalpost.ui.UiThread;
import org.goalpost.ui.editor.EditedModel;
import org.goalpost.ui.editor.text.Checker;
import org.goalpost.ui.editor.text.Documents;

/** The text page, as the other pages see it. */
final class TextModel implements EditedModel {
  /** From this many replacements on, the viewer draws only when all are made. */
  private static final int MANY = 20;

  private final ModelEditor editor;
  private final ITextEditor text;
  private final ITextViewer viewer;
  private final Checker checker;
  private final Listeners changeListeners = new Listeners();
  private final Listeners selectionListeners = new Listeners();
  private boolean changed;
  private Span announced = new Span(0, 0);

  TextModel(ModelEditor editor, ITextEditor text, ITextViewer viewer) {
    this.editor = editor;
    this.text = text;
    this.viewer = viewer;
    checker = Checker.of(viewer);
    checker.beforeEdit(
        edit -> {
          if (!changed) {
            changed = true;
            UiThread.later(this::announceChange);
          }
        });
    ((IPostSelectionProvider) viewer.getSelectionProvider())
        .addPostSelectionChangedListener(
            event -> {
              // Edits from another page push the hidden caret about, which is not the user's doing.
              if (editor.showsText() && !selection().equals(announced)) {
                announceSelection();
              }
            });
  }

  Checker checker() {
    return checker;
  }

  @Override
  public IDocument document() {
    return viewer.getDocument();
  }

  @Override
  public Optional<IFile> file() {
    return checker.file();
  }

  @Override
  public IEditorSite site() {
    return editor.getEditorSite();
  }

  @Override
  public ModelText text() {
    return checker.text();
  }

  @Override
  public Snapshot snapshot() {
    return checker.latest().map(Checker.Checked::snapshot).orElseGet(checker::now);
  }

  @Override
  public boolean isChecked() {
    return checker.current().isPresent();
  }

  @Override
  public void onChecked(Widget owner, Runnable action) {
    checker.onChecked(owner, checked -> action.run());
  }

  @Override
  public void onChanged(Widget owner, Runnable action) {
    changeListeners.add(owner, action);
  }

  @Override
  public boolean apply(List<Replacement> change) {
    if (change.isEmpty()) {
      return true;
    }
    if (!((ITextEditorExtension2) text).validateEditorInputState()) {
      return false;
    }
    boolean many = change.size() >= MANY;
    var drawing = (ITextViewerExtension) viewer;
    if (many) {
      drawing.setRedraw(false);
    }
    try {
      Documents.apply(document(), change);
    } finally {
      if (many) {
        drawing.setRedraw(true);
      }
    }
    checker.check();
    announceChange();
    return true;
  }

  private void announceChange() {
    if (changed) {
      changed = false;
      changeListeners.announce();
    }
  }

  @Override
  public Span selection() {
    Point range = viewer.getSelectedRange();
    return new Span(Math.max(0, range.x), Math.max(0, range.y));
  }

  @Override
  public void select(Span span) {
    int length = document().getLength();
    int start = Math.min(span.offset(), length);
    announced = new Span(start, Math.min(span.end(), length) - start);
    text.selectAndReveal(announced.offset(), announced.length());
  }

  /** Selects for the user, so that every page follows. */
  void pick(Span span) {
    select(span);
    announceSelection();
  }

  private void announceSelection() {
    announced = selection();
    selectionListeners.announce();
  }

  @Override
  public void onSelection(Widget owner, Runnable action) {
    selectionListeners.add(owner, action);
  }

  @Override
  public void showText() {
    editor.showText();
  }
}

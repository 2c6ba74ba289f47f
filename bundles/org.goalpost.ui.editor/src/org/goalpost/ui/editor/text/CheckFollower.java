package org.goalpost.ui.editor.text;

import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.reconciler.IReconciler;
import org.eclipse.jface.text.reconciler.IReconcilingStrategy;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.jspecify.annotations.Nullable;

/**
 * A part of the Generic Editor that follows the {@link Checker}, in place of a thread of its own.
 */
public abstract class CheckFollower implements IReconciler {
  /** Starts to follow, for as long as the viewer lives. */
  protected abstract void follow(ProjectionViewer viewer, Checker checker);

  @Override
  public final void install(ITextViewer viewer) {
    // The panes of a comparison are plainer viewers, and are only coloured.
    if (viewer instanceof ProjectionViewer editor) {
      follow(editor, Checker.of(viewer));
    }
  }

  @Override
  public void uninstall() {}

  @Override
  public final @Nullable IReconcilingStrategy getReconcilingStrategy(String contentType) {
    return null;
  }
}

package org.goalpost.ui.editor.text;

import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.goalpost.language.ide.Renaming;
import org.goalpost.language.ide.Snapshot;
import org.goalpost.language.source.Span;

/** Shades every mention of the name at the caret, and no other name of the same spelling. */
public final class Occurrences extends CheckFollower {
  private static final String TYPE = "org.eclipse.ui.genericeditor.text";
  private static final int MOST = 500;

  @Override
  protected void follow(ProjectionViewer viewer, Checker checker) {
    var marks = new Marks(viewer);
    Runnable update =
        () -> checker.current().ifPresent(now -> marks.show(at(now.snapshot(), viewer)));
    viewer.addPostSelectionChangedListener(event -> update.run());
    checker.onChecked(viewer.getTextWidget(), checked -> update.run());
  }

  private static Map<Annotation, Span> at(Snapshot snapshot, ITextViewer viewer) {
    return snapshot.mentionAt(viewer.getSelectedRange().x).stream()
        .flatMap(mention -> Renaming.mentions(mention.symbol()).stream())
        .limit(MOST)
        .collect(Collectors.toMap(span -> new Annotation(TYPE, false, null), span -> span));
  }
}

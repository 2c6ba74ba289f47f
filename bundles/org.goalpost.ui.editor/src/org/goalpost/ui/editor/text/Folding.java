package org.goalpost.ui.editor.text;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.projection.ProjectionAnnotation;
import org.eclipse.jface.text.source.projection.ProjectionAnnotationModel;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.goalpost.core.text.Lines;
import org.goalpost.language.ide.Fold;

/** Keeps the ruler's folds in step with the text. A fold whose lines are the same stays closed. */
public final class Folding extends CheckFollower {
  @Override
  protected void follow(ProjectionViewer viewer, Checker checker) {
    checker.onChecked(viewer.getTextWidget(), checked -> show(viewer, checked));
  }

  private static void show(ProjectionViewer viewer, Checker.Checked checked) {
    ProjectionAnnotationModel model = viewer.getProjectionAnnotationModel();
    if (model == null) {
      return;
    }
    Lines lines = checked.snapshot().lines();
    Set<Position> wanted = new HashSet<>();
    for (Fold fold : checked.folds()) {
      int start = lines.start(fold.firstLine());
      wanted.add(new Position(start, lines.start(fold.lastLine() + 1) - start));
    }
    List<Annotation> gone = new ArrayList<>();
    model
        .getAnnotationIterator()
        .forEachRemaining(
            fold -> {
              if (!wanted.remove(model.getPosition(fold))) {
                gone.add(fold);
              }
            });
    Map<Annotation, Position> added = new HashMap<>();
    wanted.forEach(position -> added.put(new ProjectionAnnotation(), position));
    if (!gone.isEmpty() || !added.isEmpty()) {
      model.modifyAnnotations(gone.toArray(Annotation[]::new), added, null);
    }
  }
}

package org.goalpost.ui.editor.text;

import java.util.HashMap;
import java.util.Map;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModelExtension;
import org.eclipse.jface.text.source.ISourceViewer;
import org.goalpost.language.source.Span;

/** A set of annotations in a viewer, which is replaced as a whole. */
public final class Marks {
  private final ISourceViewer viewer;
  private Annotation[] shown = {};

  public Marks(ISourceViewer viewer) {
    this.viewer = viewer;
  }

  /** Shows these, and no longer the last. */
  public void show(Map<Annotation, Span> marks) {
    if (viewer.getAnnotationModel() instanceof IAnnotationModelExtension model
        && shown.length + marks.size() > 0) {
      Map<Annotation, Position> positions = new HashMap<>();
      marks.forEach(
          (mark, span) -> positions.put(mark, new Position(span.offset(), span.length())));
      model.replaceAnnotations(shown, positions);
      shown = marks.keySet().toArray(Annotation[]::new);
    }
  }
}

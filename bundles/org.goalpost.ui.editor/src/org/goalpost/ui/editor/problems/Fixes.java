package org.goalpost.ui.editor.problems;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.ui.IMarkerResolution;
import org.eclipse.ui.IMarkerResolutionGenerator2;
import org.goalpost.language.ide.QuickFix;
import org.goalpost.language.source.Replacement;
import org.goalpost.language.source.Span;
import org.goalpost.ui.Log;
import org.goalpost.ui.UiThread;
import org.goalpost.ui.editor.EditedModel;
import org.goalpost.ui.editor.ModelFiles;

/**
 * The quick fixes of a marker, for the editor, its hovers and the Problems view. They are kept in
 * the marker, so offering them needs no compiling.
 */
public final class Fixes implements IMarkerResolutionGenerator2 {
  private static final String COUNT = "fixes";
  private static final String TEXT_HASH = "fixes.for";

  static void store(List<QuickFix> fixes, String text, Map<String, Object> marker) {
    marker.put(COUNT, fixes.size());
    marker.put(TEXT_HASH, text.hashCode());
    for (int i = 0; i < fixes.size(); i++) {
      QuickFix fix = fixes.get(i);
      marker.put("label" + i, fix.label());
      marker.put("offset" + i, fix.change().offset());
      marker.put("length" + i, fix.change().length());
      marker.put("text" + i, fix.change().text());
      marker.put("caret" + i, fix.caret());
    }
  }

  @Override
  public boolean hasResolutions(IMarker marker) {
    return marker.getAttribute(COUNT, 0) > 0;
  }

  @Override
  public IMarkerResolution[] getResolutions(IMarker marker) {
    return IntStream.range(0, marker.getAttribute(COUNT, 0))
        .mapToObj(i -> new Fix(stored(marker, i), marker.getAttribute(TEXT_HASH, 0)))
        .toArray(IMarkerResolution[]::new);
  }

  private static QuickFix stored(IMarker marker, int i) {
    var change =
        new Replacement(
            marker.getAttribute("offset" + i, 0),
            marker.getAttribute("length" + i, 0),
            marker.getAttribute("text" + i, ""));
    return new QuickFix(
        marker.getAttribute("label" + i, ""), change, marker.getAttribute("caret" + i, 0));
  }

  private record Fix(QuickFix fix, int textHash) implements IMarkerResolution {
    @Override
    public String getLabel() {
      return fix.label();
    }

    @Override
    public void run(IMarker marker) {
      UiThread.later(() -> ModelFiles.open((IFile) marker.getResource()).ifPresent(this::apply));
    }

    private void apply(EditedModel model) {
      if (model.document().get().hashCode() != textHash) {
        Log.refuse(
            "Quick Fix", "The text has changed since this fix was offered. Ask for it again.");
      } else if (model.apply(List.of(fix.change()))) {
        model.showText();
        model.select(new Span(fix.caret(), 0));
      }
    }
  }
}

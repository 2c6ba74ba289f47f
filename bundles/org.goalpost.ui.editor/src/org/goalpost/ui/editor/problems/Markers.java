package org.goalpost.ui.editor.problems;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.goalpost.language.ide.Messages;
import org.goalpost.language.ide.QuickFix;
import org.goalpost.language.ide.Snapshot;
import org.goalpost.language.source.Finding;
import org.goalpost.language.source.Span;
import org.goalpost.ui.Log;
import org.goalpost.ui.editor.ModelFiles;

/** A model's findings as the workspace's problem markers. */
final class Markers {
  static final String TYPE = "org.goalpost.ui.editor.problem";
  private static final int MOST = 100;
  private static final int LONGEST_MESSAGE = 2000;

  private Markers() {}

  /** The attributes of a marker for each finding; errors come first, in case there are too many. */
  static List<Map<String, Object>> describe(Snapshot snapshot) {
    return snapshot.findings().stream()
        .sorted(Comparator.comparing(finding -> !finding.isError()))
        .limit(MOST)
        .map(finding -> describe(snapshot, finding))
        .toList();
  }

  private static Map<String, Object> describe(Snapshot snapshot, Finding finding) {
    Span span = snapshot.underline(finding);
    Map<String, Object> marker = describe(Messages.of(snapshot, finding), finding.isError());
    marker.put(IMarker.LINE_NUMBER, snapshot.lines().lineAt(span.offset()) + 1);
    marker.put(IMarker.CHAR_START, span.offset());
    marker.put(IMarker.CHAR_END, span.end());
    Fixes.store(QuickFix.of(snapshot, finding), snapshot.text(), marker);
    return marker;
  }

  /** The attributes of a marker on the file as a whole. */
  static Map<String, Object> describe(String message, boolean error) {
    Map<String, Object> marker = new HashMap<>();
    marker.put(IMarker.MESSAGE, message.substring(0, Math.min(message.length(), LONGEST_MESSAGE)));
    marker.put(IMarker.SEVERITY, error ? IMarker.SEVERITY_ERROR : IMarker.SEVERITY_WARNING);
    return marker;
  }

  /** Puts these in place of the file's markers, unless they are out of date by then. */
  static void replace(IFile file, List<Map<String, Object>> markers, BooleanSupplier stillValid) {
    try {
      if (markers.isEmpty() && file.findMarkers(TYPE, false, IResource.DEPTH_ZERO).length == 0) {
        return;
      }
      ICoreRunnable work =
          monitor -> {
            if (stillValid.getAsBoolean()) {
              file.deleteMarkers(TYPE, false, IResource.DEPTH_ZERO);
              for (Map<String, Object> marker : markers) {
                file.createMarker(TYPE, marker);
              }
            }
          };
      // The rule keeps an editor's markers and those of the saved file from mingling.
      file.getWorkspace().run(work, file, IWorkspace.AVOID_UPDATE, null);
    } catch (CoreException e) {
      if (!ModelFiles.meansGone(e)) {
        Log.error("Could not mark the problems of " + file.getFullPath(), e);
      }
    }
  }
}

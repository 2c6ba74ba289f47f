package org.goalpost.ui.launch;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.goalpost.core.Diagnostic;
import org.goalpost.core.SourceLocation;
import org.goalpost.core.result.ConflictMember;
import org.goalpost.ui.Log;
import org.goalpost.ui.WorkspaceFiles;

/** Marks the lines that a run found at fault. They stay until that model is run again. */
public final class RunMarkers {
  /** The type of the markers. */
  public static final String TYPE = "org.goalpost.ui.launch.conflict";

  private static final int MOST_NAMED = 4;

  private RunMarkers() {}

  /** Removes what an earlier run of a model marked, in it or in its data. */
  public static void clear(IFile model) {
    change(
        model,
        monitor -> {
          for (IMarker marker :
              model.getProject().findMarkers(TYPE, false, IResource.DEPTH_INFINITE)) {
            if (source(model).equals(marker.getAttribute(IMarker.SOURCE_ID))) {
              marker.delete();
            }
          }
        });
  }

  /** One marker for each line that holds members of a conflict. */
  public static void markConflict(IFile model, List<ConflictMember> conflict) {
    Map<SourceLocation, List<ConflictMember>> lines =
        conflict.stream()
            .collect(
                Collectors.groupingBy(
                    member ->
                        new SourceLocation(member.location().file(), member.location().line(), 0),
                    LinkedHashMap::new,
                    Collectors.toList()));
    change(
        model,
        monitor -> {
          for (Map.Entry<SourceLocation, List<ConflictMember>> line : lines.entrySet()) {
            List<ConflictMember> others =
                conflict.stream().filter(m -> !line.getValue().contains(m)).toList();
            String rest = others.isEmpty() ? "" : " together with " + names(others);
            mark(
                model,
                line.getKey(),
                "Conflict: " + names(line.getValue()) + " cannot be kept" + rest);
          }
        });
  }

  /** Marks the errors that refused a run, on lines that the editor has not marked itself. */
  public static void markFaults(IFile model, List<Diagnostic> diagnostics) {
    change(
        model,
        monitor -> {
          for (Diagnostic fault : diagnostics) {
            if (fault.severity() == Diagnostic.Severity.ERROR
                && needsMarker(model, fault.location())) {
              mark(model, fault.location(), "Last run: " + fault.cause());
            }
          }
        });
  }

  private static boolean needsMarker(IFile model, SourceLocation place) throws CoreException {
    Optional<IFile> file = WorkspaceFiles.containing(place, model);
    return file.isPresent()
        && Arrays.stream(file.get().findMarkers(IMarker.PROBLEM, true, IResource.DEPTH_ZERO))
            .noneMatch(marker -> marker.getAttribute(IMarker.LINE_NUMBER, 0) == place.line());
  }

  private static void mark(IFile model, SourceLocation place, String message) throws CoreException {
    Optional<IFile> file = WorkspaceFiles.containing(place, model);
    if (file.isPresent() && place.line() > 0) {
      file.get()
          .createMarker(
              TYPE,
              Map.of(
                  IMarker.MESSAGE,
                  message,
                  IMarker.SEVERITY,
                  IMarker.SEVERITY_ERROR,
                  IMarker.LINE_NUMBER,
                  place.line(),
                  IMarker.SOURCE_ID,
                  source(model)));
    }
  }

  private static String names(List<ConflictMember> members) {
    int more = members.size() - MOST_NAMED;
    return members.stream()
        .limit(MOST_NAMED)
        .map(ConflictMember::name)
        .collect(Collectors.joining(", ", "", more > 0 ? " and " + more + " more" : ""));
  }

  private static String source(IFile model) {
    return model.getFullPath().toString();
  }

  private static void change(IFile model, ICoreRunnable work) {
    try {
      if (model.exists()) {
        model.getWorkspace().run(work, null, 0, null);
      }
    } catch (CoreException e) {
      Log.error("The markers of " + model.getName() + " could not be changed", e);
    }
  }
}

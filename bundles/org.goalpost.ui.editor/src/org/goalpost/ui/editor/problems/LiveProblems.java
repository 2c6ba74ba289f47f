package org.goalpost.ui.editor.problems;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.goalpost.language.ide.Messages;
import org.goalpost.language.ide.Snapshot;
import org.goalpost.language.source.Finding;
import org.goalpost.language.source.Span;
import org.goalpost.ui.editor.text.CheckFollower;
import org.goalpost.ui.editor.text.Checker;
import org.goalpost.ui.editor.text.Marks;
import org.jspecify.annotations.Nullable;

/** Marks the problems of an open model as it is typed, saved or not. */
public final class LiveProblems extends CheckFollower {
  private @Nullable IFile marked;

  @Override
  protected void follow(ProjectionViewer viewer, Checker checker) {
    var marks = new Marks(viewer);
    checker.onChecked(
        viewer.getTextWidget(),
        checked -> {
          IFile before = marked;
          marked = checker.file().orElse(null);
          if (before != null && !before.equals(marked)) {
            SavedProblems.check(before);
          }
          if (marked == null) {
            marks.show(annotations(checked.snapshot()));
          } else {
            marks.show(Map.of());
            mark(marked, checker, checked);
          }
        });
    // Changes that were not saved take their problems with them.
    viewer
        .getTextWidget()
        .addDisposeListener(event -> Optional.ofNullable(marked).ifPresent(SavedProblems::check));
  }

  private static void mark(IFile file, Checker checker, Checker.Checked checked) {
    BooleanSupplier current = () -> checker.current().filter(now -> now == checked).isPresent();
    ICoreRunnable work =
        monitor -> Markers.replace(file, Markers.describe(checked.snapshot()), current);
    Job.createSystem("Marking problems", work).schedule();
  }

  /** A file outside the workspace can have no markers. */
  private static Map<Annotation, Span> annotations(Snapshot snapshot) {
    Map<Annotation, Span> annotations = new HashMap<>();
    for (Finding finding : snapshot.findings()) {
      String type =
          "org.eclipse.ui.workbench.texteditor." + (finding.isError() ? "error" : "warning");
      annotations.put(
          new Annotation(type, false, Messages.of(snapshot, finding)), snapshot.underline(finding));
    }
    return annotations;
  }
}

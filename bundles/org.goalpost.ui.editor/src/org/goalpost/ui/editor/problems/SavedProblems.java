package org.goalpost.ui.editor.problems;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchListener;
import org.eclipse.ui.PlatformUI;
import org.goalpost.core.InputException;
import org.goalpost.language.ide.Messages;
import org.goalpost.language.ide.Snapshot;
import org.goalpost.language.source.ModelText;
import org.goalpost.ui.WorkspaceFiles;
import org.goalpost.ui.editor.ModelFiles;
import org.goalpost.ui.editor.text.Checker;

/**
 * Checks a model when its file, or a table that it names, changes. It needs no builder, and so
 * serves a model in any project.
 */
public final class SavedProblems implements IStartup {
  private static final String EXTENSION = "goal";
  private static final Set<IFile> CHANGED = ConcurrentHashMap.newKeySet();
  private static final Job CHECKING = Job.createSystem("Checking models", SavedProblems::work);

  @Override
  public void earlyStartup() {
    CHECKING.setPriority(Job.DECORATE);
    IWorkspace workspace = ResourcesPlugin.getWorkspace();
    IResourceChangeListener listener = event -> collect(event.getDelta());
    workspace.addResourceChangeListener(listener, IResourceChangeEvent.POST_CHANGE);
    PlatformUI.getWorkbench()
        .addWorkbenchListener(
            new IWorkbenchListener() {
              @Override
              public boolean preShutdown(IWorkbench workbench, boolean forced) {
                return true;
              }

              @Override
              public void postShutdown(IWorkbench workbench) {
                workspace.removeResourceChangeListener(listener);
                CHECKING.cancel();
              }
            });
  }

  /** Has a file looked at soon. */
  static void check(IFile file) {
    if (!PlatformUI.getWorkbench().isClosing()) {
      CHANGED.add(file);
      CHECKING.schedule(300);
    }
  }

  private static void collect(IResourceDelta delta) {
    boolean changed =
        delta.getKind() != IResourceDelta.CHANGED
            || (delta.getFlags() & IResourceDelta.CONTENT) != 0;
    if (changed && delta.getResource() instanceof IFile file) {
      check(file);
    }
    Arrays.stream(delta.getAffectedChildren()).forEach(SavedProblems::collect);
  }

  private static void work(IProgressMonitor monitor) {
    List<IFile> changed = List.copyOf(CHANGED);
    changed.forEach(CHANGED::remove);
    List<String> tables =
        changed.stream()
            .filter(file -> !EXTENSION.equals(file.getFileExtension()))
            .map(IFile::getName)
            .toList();
    for (IFile model : ModelFiles.all()) {
      if (monitor.isCanceled()) {
        return;
      }
      List<Checker> open = Checker.showing(model);
      open.stream().filter(checker -> names(checker.text(), tables)).forEach(Checker::check);
      if (open.isEmpty() && (changed.contains(model) || !tables.isEmpty())) {
        checkSaved(model, text -> changed.contains(model) || names(text, tables));
      }
    }
  }

  private static boolean names(ModelText model, List<String> tables) {
    return tables.stream().anyMatch(model.text()::contains);
  }

  private static void checkSaved(IFile model, Predicate<ModelText> affected) {
    BooleanSupplier closed = () -> Checker.showing(model).isEmpty();
    try {
      ModelText text = WorkspaceFiles.path(model).map(ModelText::read).orElse(null);
      if (text != null && affected.test(text)) {
        Markers.replace(model, Markers.describe(Snapshot.of(text)), closed);
      }
    } catch (InputException e) {
      Markers.replace(model, List.of(Markers.describe(Messages.sentences(e), true)), closed);
    }
  }
}

package org.goalpost.ui;

import java.util.LinkedHashMap;
import java.util.Map;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;

/** Tells of files that are renamed or moved in the workspace, alone or with their folder. */
public final class Moves {
  /** Takes along what belongs to a file. */
  @FunctionalInterface
  public interface Follower {
    /** Is given each file's new place by its old one, in a job that may change the workspace. */
    void moved(Map<IFile, IFile> files) throws CoreException;
  }

  private Moves() {}

  /** Follows moves for as long as the workbench runs. */
  public static void follow(String title, Follower follower) {
    ResourcesPlugin.getWorkspace()
        .addResourceChangeListener(
            event -> {
              Map<IFile, IFile> files = new LinkedHashMap<>();
              collect(event.getDelta(), files);
              if (!files.isEmpty()) {
                Job job = Job.create(title, (ICoreRunnable) monitor -> follower.moved(files));
                job.setRule(ResourcesPlugin.getWorkspace().getRoot());
                job.schedule();
              }
            },
            IResourceChangeEvent.POST_CHANGE);
  }

  private static void collect(IResourceDelta delta, Map<IFile, IFile> files) {
    if (delta.getResource() instanceof IFile file
        && (delta.getFlags() & IResourceDelta.MOVED_FROM) != 0) {
      files.put(file.getWorkspace().getRoot().getFile(delta.getMovedFromPath()), file);
    }
    for (IResourceDelta child : delta.getAffectedChildren()) {
      collect(child, files);
    }
  }
}

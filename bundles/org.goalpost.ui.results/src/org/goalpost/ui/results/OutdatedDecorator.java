package org.goalpost.ui.results;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.jface.viewers.BaseLabelProvider;
import org.eclipse.jface.viewers.IDecoration;
import org.eclipse.jface.viewers.ILightweightLabelDecorator;
import org.eclipse.jface.viewers.LabelProviderChangedEvent;
import org.goalpost.core.InputException;
import org.goalpost.ui.SavedResults;
import org.goalpost.ui.ShownResult;
import org.goalpost.ui.UiThread;

/** Marks, among the project's files, each saved result whose model has since changed. */
public final class OutdatedDecorator extends BaseLabelProvider
    implements ILightweightLabelDecorator {
  /** What a file said when it had this stamp. A result can be large, so it is read only once. */
  private record Origin(long stamp, IFile model, String fingerprint) {}

  private final Map<IFile, Origin> origins = new ConcurrentHashMap<>();
  private final IResourceChangeListener listener = event -> UiThread.later(this::decorateAgain);

  /** Begins to follow the workspace. */
  public OutdatedDecorator() {
    ResourcesPlugin.getWorkspace()
        .addResourceChangeListener(listener, IResourceChangeEvent.POST_CHANGE);
  }

  @Override
  public void decorate(Object element, IDecoration decoration) {
    if (element instanceof IFile file && file.exists()) {
      Origin origin =
          Optional.ofNullable(origins.get(file))
              .filter(known -> known.stamp() == file.getModificationStamp())
              .orElseGet(() -> read(file));
      origins.put(file, origin);
      if (ShownResult.isStale(origin.model(), origin.fingerprint())) {
        // In front, since the end of a name is often out of sight.
        decoration.addPrefix("(outdated) ");
      }
    }
  }

  @Override
  public void dispose() {
    ResourcesPlugin.getWorkspace().removeResourceChangeListener(listener);
    super.dispose();
  }

  private void decorateAgain() {
    origins.keySet().removeIf(file -> !file.exists());
    if (!origins.isEmpty()) {
      fireLabelProviderChanged(new LabelProviderChangedEvent(this, origins.keySet().toArray()));
    }
  }

  private static Origin read(IFile file) {
    long stamp = file.getModificationStamp();
    try {
      ShownResult result = SavedResults.read(file);
      return new Origin(stamp, result.model(), result.fingerprint());
    } catch (InputException notAResult) {
      return new Origin(stamp, file, "");
    }
  }
}

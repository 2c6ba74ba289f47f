package org.goalpost.ui;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.goalpost.core.result.Result;
import org.goalpost.io.result.Fingerprint;

/**
 * A result, with what the workbench knows of its origin.
 *
 * @param title the name of its run or its file
 * @param model the file that was solved; it may have gone since
 * @param fingerprint the model's {@link Fingerprint} when the run began; empty if unknown
 * @param activity present while the run goes on, saying what it is doing
 * @param failure present if the run ended badly, saying why; the solutions still hold
 */
public record ShownResult(
    String title,
    IFile model,
    String fingerprint,
    Result result,
    Optional<String> activity,
    Optional<String> failure) {

  /** A result that will not change. */
  public static ShownResult finished(String title, IFile model, String fingerprint, Result result) {
    return new ShownResult(title, model, fingerprint, result, Optional.empty(), Optional.empty());
  }

  /** Whether the saved model, or its data, differs from what was solved. Reads those files. */
  public boolean isStale() {
    return isStale(model, fingerprint);
  }

  /** The same, for a result that is not at hand. */
  public static boolean isStale(IFile model, String fingerprint) {
    return !fingerprint.isEmpty() && !fingerprint.equals(fingerprintOf(model));
  }

  /** The fingerprint of what is on disk now. */
  public static String fingerprintOf(IFile model) {
    return WorkspaceFiles.path(model).map(Fingerprint::of).orElse("");
  }

  /** The model's file, if it is known to be as it was solved. Reads it. */
  public Optional<Path> unchangedModel() {
    return fingerprint.isEmpty() || isStale() ? Optional.empty() : WorkspaceFiles.path(model);
  }

  /** Whether another is an earlier or a later state of the same run. */
  public boolean isSameRun(ShownResult other) {
    return title.equals(other.title)
        && model.equals(other.model)
        && fingerprint.equals(other.fingerprint);
  }
}

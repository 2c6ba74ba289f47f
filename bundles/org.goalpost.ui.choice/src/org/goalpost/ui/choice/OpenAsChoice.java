package org.goalpost.ui.choice;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.goalpost.core.InputException;
import org.goalpost.core.format.Format;
import org.goalpost.core.registry.Extensions;
import org.goalpost.io.result.ResultJson;
import org.goalpost.io.result.SavedResult;
import org.goalpost.ui.Log;
import org.goalpost.ui.ResultSelection;
import org.goalpost.ui.ShownResult;
import org.goalpost.ui.editor.ModelFiles;
import org.jspecify.annotations.Nullable;

/** Writes the shown solutions as a new choice beside their model, and opens it. */
public final class OpenAsChoice extends AbstractHandler {
  private static final String TITLE = "Open Solutions as a Choice";

  @Override
  public @Nullable Object execute(ExecutionEvent event) {
    ResultSelection.get()
        .shown()
        .filter(shown -> !shown.result().solutions().isEmpty())
        .ifPresentOrElse(
            OpenAsChoice::open,
            () -> Log.refuse(TITLE, "No solutions are shown. Run a model first."));
    return null;
  }

  private static void open(ShownResult shown) {
    try {
      IFile file = freeName(shown.model());
      file.create(text(shown).getBytes(StandardCharsets.UTF_8), IResource.NONE, null);
      ModelFiles.open(file);
    } catch (IOException | CoreException | InputException fault) {
      Log.refuse(TITLE, String.valueOf(fault.getMessage()));
    }
  }

  private static String text(ShownResult shown) throws IOException {
    Path saved = Files.createTempFile("solutions", ".json");
    try {
      ResultJson.save(SavedResult.of(shown.result()), saved);
      return ((Format.Importer) Extensions.formats().named("solutions").get())
          .toModel(saved, doubt -> {});
    } finally {
      Files.deleteIfExists(saved);
    }
  }

  private static IFile freeName(IFile model) {
    String stem = model.getFullPath().removeFileExtension().lastSegment() + "-choice";
    IFile file = model.getParent().getFile(IPath.fromOSString(stem + ".goal"));
    for (int copy = 2; file.exists(); copy++) {
      file = model.getParent().getFile(IPath.fromOSString(stem + copy + ".goal"));
    }
    return file;
  }
}

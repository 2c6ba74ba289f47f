package org.goalpost.ui.editor.wizard;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Text;
import org.goalpost.core.format.Format;
import org.goalpost.core.registry.Extension;
import org.goalpost.core.registry.Extensions;

/** The installed formats, and the files that they deal in. */
final class Formats {
  private Formats() {}

  /** Those that can do a job. One that cannot be loaded is logged, and left out. */
  static List<Extension<Format>> that(Class<? extends Format> job) {
    return Extensions.formats().all().stream()
        .filter(format -> Boolean.TRUE.equals(SafeRunner.run(() -> job.isInstance(format.get()))))
        .toList();
  }

  /** The usual ending of a format's files, with the dot; may be empty. */
  static String ending(Extension<Format> format) {
    return format.call(Format::fileExtensions).stream().findFirst().map(e -> "." + e).orElse("");
  }

  /** The absolute path that a field holds, if it does. */
  static Optional<Path> path(Text field) {
    try {
      return Optional.of(Path.of(field.getText().strip())).filter(Path::isAbsolute);
    } catch (InvalidPathException e) {
      return Optional.empty();
    }
  }

  /** Fills a field from the system's file dialog. */
  static void browse(Text field, int style) {
    var dialog = new FileDialog(field.getShell(), style);
    path(field).map(Path::getParent).ifPresent(folder -> dialog.setFilterPath(folder.toString()));
    path(field).map(Path::getFileName).ifPresent(name -> dialog.setFileName(name.toString()));
    dialog.openDialog().ifPresent(field::setText);
  }
}

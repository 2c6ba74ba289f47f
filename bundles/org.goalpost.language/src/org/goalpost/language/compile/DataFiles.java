package org.goalpost.language.compile;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.xtext.EcoreUtil2;
import org.goalpost.model.core.Model;
import org.goalpost.model.core.TableSource;
import org.jspecify.annotations.Nullable;

/** The files beside a model. */
public final class DataFiles {
  private final @Nullable Path folder;

  /** The folder is null for a model that has not been saved. */
  public DataFiles(@Nullable Path folder) {
    this.folder = folder;
  }

  /** The files that a model names, whether or not they exist. */
  public List<Path> usedBy(Model model) {
    return EcoreUtil2.getAllContentsOfType(model, TableSource.class).stream()
        .flatMap(source -> resolve(source).stream())
        .distinct()
        .toList();
  }

  private Optional<Path> resolve(TableSource source) {
    try {
      return folder == null || source.getFile() == null
          ? Optional.empty()
          : Optional.of(folder.resolve(source.getFile().replace('\\', '/')));
    } catch (InvalidPathException e) {
      return Optional.empty();
    }
  }
}

package org.goalpost.ui.diagram;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Status;
import org.eclipse.ui.IStartup;
import org.goalpost.diagram.layout.PositionsFile;
import org.goalpost.ui.Moves;
import org.goalpost.ui.WorkspaceFiles;

/** Keeps the file of positions beside a model that is renamed or moved. */
public final class MovedPositions implements IStartup {
  @Override
  public void earlyStartup() {
    Moves.follow("Moving the positions of diagrams", MovedPositions::takeAlong);
  }

  /** On disk, since the workspace may not have seen the file yet. */
  private static void takeAlong(Map<IFile, IFile> moves) throws CoreException {
    for (Map.Entry<IFile, IFile> move : moves.entrySet()) {
      Optional<Path> from = positions(move.getKey()).filter(Files::isRegularFile);
      Optional<Path> to = positions(move.getValue()).filter(Files::notExists);
      if (from.isPresent() && to.isPresent()) {
        try {
          Files.move(from.get(), to.get());
        } catch (IOException e) {
          throw new CoreException(Status.error(from.get() + " could not follow its model", e));
        }
        move.getKey().getParent().refreshLocal(IResource.DEPTH_ONE, null);
        move.getValue().getParent().refreshLocal(IResource.DEPTH_ONE, null);
      }
    }
  }

  private static Optional<Path> positions(IFile model) {
    return WorkspaceFiles.path(model).map(path -> PositionsFile.beside(path).path());
  }
}

package org.goalpost.experiment;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.goalpost.core.InputException;
import org.goalpost.core.SourceLocation;
import org.goalpost.io.AtomicFile;
import org.goalpost.io.FileFaults;
import org.goalpost.io.result.ResultJson;
import org.goalpost.io.result.SavedResult;

/**
 * The finished runs, a file each. A file appears whole or not at all, so those that are there are
 * all the state that a killed experiment needs. The system frees the lock when the process ends.
 */
final class RunFolder implements AutoCloseable {
  static final String NAME = "runs";

  private final Path folder;
  private final FileChannel lock;

  private RunFolder(Path folder, FileChannel lock) {
    this.folder = folder;
    this.lock = lock;
  }

  static RunFolder open(Path out) {
    Path folder = out.resolve(NAME);
    try {
      Files.createDirectories(folder);
      FileChannel channel = FileChannel.open(folder.resolve(".lock"), CREATE, WRITE);
      if (!takes(channel)) {
        channel.close();
        throw new InputException(
            SourceLocation.of(out.toString()),
            "another experiment is writing to this folder",
            "Wait for it, or name another folder.");
      }
      AtomicFile.removeDrafts(folder);
      return new RunFolder(folder, channel);
    } catch (IOException e) {
      throw FileFaults.writing(out, e);
    }
  }

  /** A run whose file is missing or damaged has still to be made. */
  Optional<Outcome> find(Trial trial) {
    try {
      Path file = folder.resolve(trial.fileName());
      return Files.exists(file)
          ? Optional.of(Outcome.Finished.of(trial, ResultJson.read(file).result()))
          : Optional.empty();
    } catch (InputException damaged) {
      return Optional.empty();
    }
  }

  void save(Trial trial, SavedResult result) {
    ResultJson.save(result, folder.resolve(trial.fileName()));
  }

  @Override
  public void close() {
    try {
      lock.close();
    } catch (IOException e) {
      throw FileFaults.writing(folder, e);
    }
  }

  private static boolean takes(FileChannel channel) throws IOException {
    try {
      return channel.tryLock() != null;
    } catch (OverlappingFileLockException heldByThisProcess) {
      return false;
    }
  }
}

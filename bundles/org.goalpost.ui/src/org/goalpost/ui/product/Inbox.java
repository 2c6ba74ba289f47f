package org.goalpost.ui.product;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardWatchEventKinds;
import java.nio.file.WatchKey;
import java.nio.file.WatchService;
import java.time.Duration;
import java.util.function.Consumer;
import org.goalpost.core.threads.Daemons;
import org.goalpost.ui.Log;

/**
 * How a second start hands its file to the workbench that holds the workspace: as a request in a
 * folder of that workspace. Whoever deletes a request owns it, so it is served or withdrawn, never
 * both.
 */
final class Inbox {
  private static final String SUFFIX = ".request";
  private static final Duration PATIENCE = Duration.ofSeconds(30);
  private static final long POLL_MILLIS = 50;

  private final Path folder;

  Inbox(Path workspace) {
    folder = workspace.resolve(".metadata/goalpost-inbox");
  }

  /** Leaves a file's path, or none, and tells whether a workbench has taken it. */
  boolean send(String file) throws InterruptedException {
    try {
      Path draft = Files.writeString(Files.createTempFile(folder, "open", ".tmp"), file);
      Path request = folder.resolve(draft.getFileName() + SUFFIX);
      Files.move(draft, request, StandardCopyOption.ATOMIC_MOVE);
      long start = System.nanoTime();
      while (Files.exists(request) && System.nanoTime() - start < PATIENCE.toNanos()) {
        Thread.sleep(POLL_MILLIS);
      }
      return !Files.deleteIfExists(request);
    } catch (IOException noInbox) {
      return false;
    }
  }

  /** Makes the folder, so that requests can wait there while the workbench starts. */
  void create() throws IOException {
    Files.createDirectories(folder);
  }

  /** Passes on each request, from a thread of its own. */
  void serve(Consumer<String> reader) {
    Daemons.start(
        "Waiting for files to open",
        () -> {
          try (WatchService changes = folder.getFileSystem().newWatchService()) {
            WatchKey key = folder.register(changes, StandardWatchEventKinds.ENTRY_CREATE);
            while (key.reset()) {
              takeAll(reader);
              changes.take().pollEvents();
            }
          } catch (IOException e) {
            Log.error("Files cannot be handed to this workbench from the command line", e);
          } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
          }
        });
  }

  private void takeAll(Consumer<String> reader) throws IOException {
    try (DirectoryStream<Path> requests = Files.newDirectoryStream(folder, "*" + SUFFIX)) {
      for (Path request : requests) {
        try {
          String file = Files.readString(request);
          Files.delete(request);
          reader.accept(file);
        } catch (NoSuchFileException withdrawn) {
          // Its sender has given up, and has said so.
        }
      }
    }
  }
}

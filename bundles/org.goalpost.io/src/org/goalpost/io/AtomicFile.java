package org.goalpost.io;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.concurrent.ThreadLocalRandom;
import org.goalpost.core.InputException;

/** Writes a file whole or not at all: whatever happens, it holds the old content or the new. */
public final class AtomicFile {
  /** What goes into a file. */
  @FunctionalInterface
  public interface Content {
    /** Writes all of it. Closing the stream does no harm. */
    void writeTo(OutputStream out) throws IOException;
  }

  private AtomicFile() {}

  /** Writes text in UTF-8; see {@link #write}. */
  public static void writeText(Path file, String text) {
    write(file, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
  }

  /**
   * Creates or replaces a file, and any folder on the way. A file that is replaced keeps its
   * permissions, and a link to it stays a link.
   *
   * @throws InputException if it cannot be written
   */
  public static void write(Path file, Content content) {
    try {
      if (Files.isDirectory(file)) {
        throw new FileSystemException(file.toString(), null, "it is a folder");
      }
      if (!Files.exists(file)) {
        Path folder = file.getParent();
        if (folder != null && !Files.isDirectory(folder)) {
          Files.createDirectories(folder);
        }
        replace(file, content);
      } else if (!Files.isWritable(file)) {
        throw new AccessDeniedException(file.toString());
      } else if (Files.isRegularFile(file) && !file.startsWith("/dev/fd")) {
        replace(file.toRealPath(), content);
      } else {
        // A pipe, a device or an open descriptor must be written to, not replaced.
        try (OutputStream out = Files.newOutputStream(file, APPEND)) {
          fill(out, content);
        }
      }
    } catch (IOException e) {
      throw FileFaults.writing(file, e);
    }
  }

  /** Removes what a killed process has left half written, where nobody else is writing. */
  public static void removeDrafts(Path folder) throws IOException {
    try (DirectoryStream<Path> drafts = Files.newDirectoryStream(folder, ".goalpost-*.tmp")) {
      for (Path draft : drafts) {
        Files.deleteIfExists(draft);
      }
    }
  }

  private static void replace(Path file, Content content) throws IOException {
    String tag = Long.toHexString(ThreadLocalRandom.current().nextLong());
    Path draft = file.resolveSibling(".goalpost-" + tag + ".tmp");
    try {
      try (FileChannel channel = FileChannel.open(draft, CREATE_NEW, WRITE)) {
        var permissions = Files.getFileAttributeView(file, PosixFileAttributeView.class);
        if (permissions != null && Files.exists(file)) {
          Files.setPosixFilePermissions(draft, permissions.readAttributes().permissions());
        }
        fill(Channels.newOutputStream(channel), content);
        channel.force(true);
      }
      Files.move(draft, file, ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  private static void fill(OutputStream target, Content content) throws IOException {
    try (OutputStream out =
        new BufferedOutputStream(target, 1 << 16) {
          @Override
          public void close() throws IOException {
            flush();
          }
        }) {
      content.writeTo(out);
    }
  }
}

package org.goalpost.launcher;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.zip.Adler32;
import java.util.zip.CRC32;

/** An unpacked Goalpost, and where the present user keeps what it needs to write. */
record Installation(Path home, Map<String, String> environment) {
  static final String BUNDLE_LIST = "org.eclipse.equinox.simpleconfigurator/bundles.info";

  static Installation beside(Path script, Map<String, String> environment) {
    return new Installation(script.resolveSibling(""), environment);
  }

  /** The folders of dropped-in plug-ins. */
  List<Path> dropins() {
    List<Path> folders = new ArrayList<>();
    if (Files.isDirectory(home.resolve("dropins"))) {
      folders.add(home.resolve("dropins"));
    }
    for (String folder : variable("GOALPOST_DROPINS").split(File.pathSeparator)) {
      if (!folder.isEmpty()) {
        folders.add(Path.of(folder).toAbsolutePath());
      }
    }
    return folders;
  }

  Path baseConfiguration() {
    return home.resolve("configuration");
  }

  /** An installation that is marked read-only is left alone even by a user who could write it. */
  boolean isWritable() throws IOException {
    Path folder = baseConfiguration();
    return Files.isWritable(folder)
        && (!folder.getFileSystem().supportedFileAttributeViews().contains("posix")
            || Files.getPosixFilePermissions(folder).contains(PosixFilePermission.OWNER_WRITE));
  }

  /** The workbench's configuration, where p2 records what the user has installed. */
  Path configuration() throws IOException {
    if (isWritable()) {
      return baseConfiguration();
    }
    String release = digest(home + Files.readString(baseConfiguration().resolve(BUNDLE_LIST)));
    return userFolder("XDG_DATA_HOME", ".local/share").resolve(release).resolve("configuration");
  }

  /** The file that lists the product's plug-ins and those from update sites. */
  Path bundleList() throws IOException {
    Path own = configuration().resolve(BUNDLE_LIST);
    return Files.exists(own) ? own : baseConfiguration().resolve(BUNDLE_LIST);
  }

  /** A folder for what can be made again. */
  Path cache() throws IOException {
    return isWritable() ? baseConfiguration() : userFolder("XDG_CACHE_HOME", ".cache");
  }

  Path userHome() {
    boolean useVariable = File.separatorChar == '/' && !variable("HOME").isEmpty();
    return Path.of(useVariable ? variable("HOME") : System.getProperty("user.home"));
  }

  /** A short name for a text. Checksums, since setting up a message digest slows every start. */
  static String digest(String text) {
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    CRC32 first = new CRC32();
    Adler32 second = new Adler32();
    first.update(bytes);
    second.update(bytes);
    return Long.toHexString(first.getValue() << 32 | second.getValue());
  }

  private Path userFolder(String name, String fallback) {
    Path base = variable(name).isEmpty() ? userHome().resolve(fallback) : Path.of(variable(name));
    return base.toAbsolutePath().resolve("goalpost");
  }

  private String variable(String name) {
    return environment.getOrDefault(name, "");
  }
}

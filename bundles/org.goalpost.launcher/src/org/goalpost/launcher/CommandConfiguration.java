package org.goalpost.launcher;

import java.io.File;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eclipse.equinox.launcher.Main;

/**
 * The OSGi configuration folder of the command. Each set of plug-ins has its own, which is complete
 * before it gets its name, so commands that start together never see one half made.
 */
final class CommandConfiguration {
  private static final Duration KEPT_UNUSED = Duration.ofDays(30);

  private final Installation installation;

  CommandConfiguration(Installation installation) {
    this.installation = installation;
  }

  /** The Equinox arguments that select it; makes it if need be. */
  List<String> arguments() throws IOException, InterruptedException {
    Path all = installation.cache().resolve("command");
    Path folder = all.resolve(Installation.digest(describePlugins()));
    if (!Files.isDirectory(folder)) {
      removeUnused(Files.createDirectories(all));
      create(folder, Files.createTempDirectory(all, "new"));
    }
    folder.toFile().setLastModified(System.currentTimeMillis());
    return selecting(folder);
  }

  private static List<String> selecting(Path folder) {
    return List.of("-configuration", folder.toString(), "-data", "@none");
  }

  private String describePlugins() throws IOException {
    StringBuilder text = new StringBuilder(installation.home().toString());
    text.append(Files.readString(installation.bundleList()));
    for (Path folder : installation.dropins()) {
      for (File file : children(folder.toFile())) {
        if (file.getName().endsWith(".jar")) {
          text.append(List.of(file, file.length(), file.lastModified()));
        }
      }
    }
    return text.toString();
  }

  private void create(Path folder, Path draft) throws IOException, InterruptedException {
    Path list = draft.resolve(Installation.BUNDLE_LIST);
    Files.createDirectories(list.getParent());
    Files.write(list, Files.readAllBytes(installation.bundleList()));
    Path settings = installation.baseConfiguration().resolve("config.ini");
    Files.write(draft.resolve("config.ini"), Files.readAllBytes(settings));
    initialize(draft);
    try {
      Files.move(draft, folder, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException failure) {
      delete(draft.toFile());
      // Another command may have got there first.
      if (!Files.isDirectory(folder)) {
        throw failure;
      }
    }
  }

  /** Resolves the plug-ins. Any fault will show again, and be reported, in the real start. */
  private static void initialize(Path draft) throws IOException, InterruptedException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-Dfile.encoding=UTF-8"));
    command.add("-Dgoalpost.dropins=" + System.getProperty("goalpost.dropins"));
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
    command.addAll(List.of("-nosplash", "-initialize"));
    command.addAll(selecting(draft));
    new ProcessBuilder(command)
        .redirectErrorStream(true)
        .redirectOutput(Redirect.DISCARD)
        .start()
        .waitFor();
  }

  private static void removeUnused(Path all) {
    for (File folder : children(all.toFile())) {
      long lastUse = folder.lastModified();
      if (lastUse > 0 && lastUse < System.currentTimeMillis() - KEPT_UNUSED.toMillis()) {
        delete(folder);
      }
    }
  }

  /** As far as it can: what is left over only takes room. */
  private static void delete(File file) {
    if (!Files.isSymbolicLink(file.toPath())) {
      children(file).forEach(CommandConfiguration::delete);
    }
    file.delete();
  }

  private static List<File> children(File folder) {
    File[] files = folder.listFiles();
    if (files == null) {
      return List.of();
    }
    Arrays.sort(files);
    return List.of(files);
  }
}

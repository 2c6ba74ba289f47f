package org.goalpost.launcher;

import java.io.File;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.equinox.launcher.Main;

/**
 * Starts Equinox for the {@code goalpost} scripts, which only choose the JVM and its options. So
 * all systems share what follows. Runs before OSGi does, on a plain class path.
 */
public final class Launcher {
  private Launcher() {}

  /** Takes the launcher script's path, one of three modes, and the user's arguments. */
  public static void main(String[] arguments) throws InterruptedException {
    Path script = Path.of(arguments[0]).toAbsolutePath().normalize();
    List<String> rest = List.of(arguments).subList(2, arguments.length);
    try {
      Installation installation = Installation.beside(script, System.getenv());
      describe(installation, script);
      List<String> equinox = new ArrayList<>(List.of("-nosplash"));
      equinox.addAll(
          switch (arguments[1]) {
            case "workbench" -> workbench(installation, rest);
            case "application" -> application(installation, rest);
            default -> command(installation, rest);
          });
      Main.main(equinox.toArray(String[]::new));
    } catch (IOException failure) {
      System.err.println("Goalpost cannot start: " + cause(failure));
      System.err.println(
          "It needs to write settings: set XDG_CACHE_HOME and XDG_DATA_HOME to a writable folder.");
      System.exit(3);
    }
  }

  private static String cause(IOException failure) {
    return failure instanceof FileSystemException refusal
        ? refusal.getFile() + " cannot be written"
        : String.valueOf(failure.getMessage());
  }

  private static void describe(Installation installation, Path script) {
    System.setProperty("goalpost.launcher", script.toString());
    System.setProperty(
        "goalpost.examples", setting("GOALPOST_EXAMPLES", installation.home().resolve("examples")));
    System.setProperty(
        "goalpost.dropins",
        installation.dropins().stream()
            .map(Path::toString)
            .collect(Collectors.joining(File.pathSeparator)));
  }

  private static List<String> workbench(Installation installation, List<String> files)
      throws IOException {
    for (String file : files) {
      if (!Files.isRegularFile(Path.of(file))) {
        System.err.println(file + ": there is no such file");
        System.exit(2);
      }
      System.setProperty("goalpost.open", Path.of(file).toRealPath().toString());
    }
    share(installation);
    Path workspace = installation.userHome().resolve("goalpost-workspace");
    return List.of("-data", setting("GOALPOST_WORKSPACE", workspace));
  }

  private static List<String> application(Installation installation, List<String> arguments)
      throws IOException {
    share(installation);
    System.setProperty("osgi.instance.area", "@none");
    return arguments;
  }

  /** Lays the user's own configuration over that of an installation that cannot be written. */
  private static void share(Installation installation) throws IOException {
    if (!installation.isWritable()) {
      Path own = Files.createDirectories(installation.configuration());
      System.setProperty("osgi.configuration.area", own.toString());
      System.setProperty(
          "osgi.sharedConfiguration.area", "file:" + installation.baseConfiguration() + "/");
    }
  }

  private static List<String> command(Installation installation, List<String> arguments)
      throws IOException, InterruptedException {
    // As properties, because Equinox would take arguments such as -data or -debug for its own.
    System.setProperty("goalpost.argc", Integer.toString(arguments.size()));
    for (int i = 0; i < arguments.size(); i++) {
      System.setProperty("goalpost.arg." + i, arguments.get(i));
    }
    List<String> equinox = new ArrayList<>(new CommandConfiguration(installation).arguments());
    equinox.addAll(List.of("-application", "org.goalpost.cli.application"));
    return equinox;
  }

  private static String setting(String variable, Path fallback) {
    String value = System.getenv().getOrDefault(variable, "");
    return value.isEmpty() ? fallback.toString() : value;
  }
}

package org.goalpost.cli;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.goalpost.testing.Repository;

/** A reader's folder, with a copy of the examples, in which the manual's commands are typed. */
record Desk(Path folder) {
  private static final Pattern WORD = Pattern.compile("'([^']*)'|\"([^\"]*)\"|\\S+");
  private static final Set<String> BEFORE_NEW_FILES = Set.of("-o", "--out", "--session");

  static Desk in(Path folder) throws IOException {
    Path examples = Repository.example("");
    try (Stream<Path> files = Files.walk(examples)) {
      for (Path file : files.filter(Desk::isExample).toList()) {
        Path copy = folder.resolve("examples").resolve(examples.relativize(file));
        Files.createDirectories(copy.getParent());
        Files.copy(file, copy);
      }
    }
    return new Desk(folder);
  }

  /** Not the sample plug-in, nor what a run has left. */
  static boolean isExample(Path file) {
    String name = Repository.example("").relativize(file).toString();
    return Files.isRegularFile(file) && !name.matches("solver-plugin/.*|(.*/)?results/.*");
  }

  Path append(String name, String text) throws IOException {
    return Files.writeString(
        folder.resolve(name), text, StandardOpenOption.CREATE, StandardOpenOption.APPEND);
  }

  /** Runs a line in this process, whose own folder cannot change: so files get their full paths. */
  Call type(String line) {
    String bare = line.replaceFirst("\\s+#.*", "").replace(" < /dev/null", "");
    List<String> words = WORD.matcher(bare).results().map(Desk::unquoted).toList();
    assertTrue(words.get(0).matches("(\\./)?goalpost"), "only Goalpost can be run: " + line);
    List<Object> arguments = new ArrayList<>();
    for (int i = 1; i < words.size(); i++) {
      Path file = folder.resolve(words.get(i));
      boolean isFile = i > 1 && (Files.exists(file) || BEFORE_NEW_FILES.contains(words.get(i - 1)));
      arguments.add(isFile ? file : words.get(i));
    }
    Call call = Call.inWindow(Terminal.UNKNOWN_WIDTH, arguments.toArray());
    String prefix = folder + "/";
    return new Call(call.status(), call.out().replace(prefix, ""), call.err().replace(prefix, ""));
  }

  private static String unquoted(MatchResult word) {
    return word.group(word.group(1) != null ? 1 : word.group(2) != null ? 2 : 0);
  }
}

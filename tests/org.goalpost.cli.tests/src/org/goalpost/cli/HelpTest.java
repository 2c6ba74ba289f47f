package org.goalpost.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.goalpost.core.method.Method;
import org.goalpost.core.method.Option;
import org.goalpost.core.registry.Extension;
import org.goalpost.core.registry.Extensions;
import org.goalpost.testing.Repository;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** Help, completion and docs/command.md agree with what the command takes. */
class HelpTest {
  private static final Path MANUAL = Repository.root().resolve("docs/command.md");

  static Stream<Class<? extends Subcommand>> commands() {
    return Goalpost.COMMANDS.stream().filter(type -> !Goalpost.declaration(type).hidden());
  }

  @ParameterizedTest
  @MethodSource("commands")
  void aCommandHasHelpWithExamplesThatItTakes(Class<? extends Subcommand> type) {
    Command command = Goalpost.declaration(type);
    assertTrue(Call.of("--help").exits(0).out().contains("  " + command.name() + " "));
    String help = Call.of(command.name(), "--help").exits(0).out();
    assertEquals(help, Call.of("help", command.name()).out());
    List<String> examples = help.substring(help.indexOf("Examples:")).lines().skip(1).toList();
    assertTrue(examples.get(0).contains("goalpost " + command.name()), help);
    for (String example : examples) {
      if (example.startsWith("  goalpost ")) {
        String[] words =
            Pattern.compile("'[^']*'|\\S+")
                .matcher(example.replace(" < /dev/null", ""))
                .results()
                .skip(2)
                .map(m -> m.group())
                .toArray(String[]::new);
        Usage.configure(new CommandLine(type)).parseArgs(words);
        Stream.of(words)
            .filter(word -> word.startsWith("examples/"))
            .forEach(file -> assertTrue(Files.exists(Repository.root().resolve(file)), file));
      }
    }
  }

  @ParameterizedTest
  @MethodSource("commands")
  void theManualNamesEveryCommandAndFlag(Class<? extends Subcommand> type) throws IOException {
    String manual = Files.readString(MANUAL);
    assertTrue(manual.contains("goalpost " + Goalpost.declaration(type).name()));
    for (var flag : new CommandLine(type).getCommandSpec().options()) {
      assertTrue(manual.contains(flag.longestName()), flag.longestName() + " is not in " + MANUAL);
    }
  }

  /** On a failure, the message holds the table to paste. */
  @Test
  void theManualsOptionsAreThoseThatTheMethodsDeclare() throws IOException {
    StringBuilder table =
        new StringBuilder("| Method | Options, with their defaults |\n|---|---|\n");
    for (Extension<Method> method : Extensions.methods().all()) {
      List<String> options = method.get().options().stream().map(HelpTest::entry).toList();
      table.append(
          "| `"
              + method.id()
              + "` | "
              + (options.isEmpty() ? "none" : String.join(", ", options))
              + " |\n");
    }
    assertTrue(Files.readString(MANUAL).contains(table + "\n"), MANUAL + " should hold:\n" + table);
  }

  @Test
  void listShowsEachOptionWithItsHelp() {
    String listed = Call.of("list", "methods").exits(0).out().replaceAll("\\s+", " ");
    for (Extension<Method> method : Extensions.methods().all()) {
      for (Option<?> option : method.get().options()) {
        assertTrue(
            listed.contains(
                "--set " + option.name() + "=" + Listing.values(option) + " " + option.help()),
            option.name());
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "solve --method cheb, chebyshev",
    "solve --sam, --sample",
    "solve --wo, --worth",
    "solve --solver cp, cpsat",
    "check --solver hi, highs",
    "explore --method nim, nimbus",
    "import --as orlib-c, orlib-cap",
    "hyp, hypervolume"
  })
  void bashCompletes(String typed, String expected, @TempDir Path folder) throws IOException {
    Path script = Files.writeString(folder.resolve("c.sh"), Call.of("completion").exits(0).out());
    String typing =
        "source \"$0\"; COMP_LINE=\"goalpost $1\"; COMP_WORDS=($COMP_LINE);"
            + " COMP_CWORD=$((${#COMP_WORDS[@]} - 1)); _complete_goalpost; echo ${COMPREPLY[@]}";
    Process bash = new ProcessBuilder("bash", "-c", typing, script.toString(), typed).start();
    assertEquals(
        expected + "\n", new String(bash.getInputStream().readAllBytes(), StandardCharsets.UTF_8));
  }

  private static String entry(Option<?> option) {
    return "`"
        + option.name()
        + (option.defaultText().isEmpty() ? "" : "=" + option.defaultText())
        + "`";
  }
}

package org.goalpost.cli;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.goalpost.core.InputException;
import org.goalpost.core.text.Suggestions;
import org.goalpost.engine.Failure;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;

/** Finds the command that the arguments name, runs it, and reports what went wrong. */
public final class Goalpost {
  /**
   * In the order of the help. Only the one that is run is examined, which keeps the start quick.
   */
  static final List<Class<? extends Subcommand>> COMMANDS =
      List.of(
          CheckCommand.class,
          SolveCommand.class,
          ExploreCommand.class,
          ImportCommand.class,
          ExportCommand.class,
          HypervolumeCommand.class,
          ReduceCommand.class,
          ExperimentCommand.class,
          ListCommand.class,
          LspCommand.class,
          CompletionCommand.class,
          TrialsCommand.class,
          ReplicationsCommand.class,
          WorkerCommand.class);

  private Goalpost() {}

  /** Runs one command line, and returns its exit status. */
  public static int run(Terminal terminal, String... arguments) {
    try {
      return dispatch(terminal, arguments);
    } catch (RuntimeException | Error fault) {
      return report(Failure.of(fault), terminal);
    }
  }

  static int report(Failure failure, Terminal terminal) {
    failure.diagnostics().forEach(terminal::say);
    return failure.exitStatus();
  }

  static Command declaration(Class<? extends Subcommand> command) {
    return command.getAnnotation(Command.class);
  }

  private static int dispatch(Terminal terminal, String[] arguments) {
    String first = arguments.length == 0 ? "help" : arguments[0];
    switch (first) {
      case "--version", "-V" -> terminal.print("Goalpost " + Help.version() + "\n");
      case "help", "--help", "-h" ->
          terminal.print(
              arguments.length > 1
                  ? Help.of(parser(arguments[1]), terminal.width())
                  : Help.overview(terminal.width()));
      default -> {
        return run(parser(first), Arrays.copyOfRange(arguments, 1, arguments.length), terminal);
      }
    }
    return Subcommand.DONE;
  }

  private static int run(CommandLine parser, String[] arguments, Terminal terminal) {
    try {
      parser.parseArgs(arguments);
    } catch (ParameterException e) {
      throw Usage.refusal(e);
    }
    if (parser.isUsageHelpRequested()) {
      terminal.print(Help.of(parser, terminal.width()));
      return Subcommand.DONE;
    }
    return parser.<Subcommand>getCommand().run(terminal);
  }

  private static CommandLine parser(String name) {
    Optional<Class<? extends Subcommand>> command =
        COMMANDS.stream().filter(c -> declaration(c).name().equals(name)).findFirst();
    // Otherwise picocli looks for converters of SQL and Groovy types, which costs time.
    System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
    System.setProperty("picocli.disable.closures", "true");
    return Usage.configure(new CommandLine(command.orElseThrow(() -> unknown(name))));
  }

  private static InputException unknown(String name) {
    List<String> names =
        COMMANDS.stream()
            .map(Goalpost::declaration)
            .filter(c -> !c.hidden())
            .map(Command::name)
            .toList();
    if (List.of("test", "benchmark").contains(name)) {
      return new InputException(
          "'" + name + "' belongs to the launcher of a source checkout",
          "Run ./goalpost " + name + " there.");
    }
    if (name.startsWith("-")) {
      return new InputException(
          "the command must come before '" + name + "'",
          "Start with one of: " + String.join(", ", names) + ".");
    }
    return new InputException(
        "there is no command '" + name + "'",
        name.contains(".") || name.contains("/")
            ? "To solve that file, run: goalpost solve " + name
            : Suggestions.advice(name, names));
  }
}

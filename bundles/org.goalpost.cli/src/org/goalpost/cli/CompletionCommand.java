package org.goalpost.cli;

import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;

@Command(
    name = "completion",
    description = "Print a script with which bash and zsh complete commands, flags and ids.",
    footer = "source <(goalpost completion)")
final class CompletionCommand extends Subcommand {
  @Override
  int run(Terminal terminal) {
    CommandLine all = new CommandLine(CommandSpec.create().mixinStandardHelpOptions(true));
    Goalpost.COMMANDS.forEach(all::addSubcommand);
    terminal.print(AutoComplete.bash("goalpost", all));
    return DONE;
  }
}

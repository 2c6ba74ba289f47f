package org.goalpost.cli;

import org.goalpost.language.ide.lsp.LanguageServers;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "lsp",
    description = {
      "Serve errors, completion and the rest of the editor's help to another editor.",
      "It speaks the Language Server Protocol on standard input and output."
    },
    footer = "goalpost lsp")
final class LspCommand extends Subcommand {
  @Option(names = "--stdio", description = "Changes nothing; some editors add it by themselves.")
  boolean stdio;

  @Override
  int run(Terminal terminal) {
    return LanguageServers.serve(terminal.in(), terminal.out());
  }
}

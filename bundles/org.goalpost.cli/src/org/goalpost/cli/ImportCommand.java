package org.goalpost.cli;

import java.nio.file.Path;
import org.goalpost.engine.Formats;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "import",
    description = "Turn a file in another format into a model.",
    footer = "goalpost import cap41.txt --as orlib-cap -o cap41.goal")
final class ImportCommand extends Subcommand {
  @Parameters(paramLabel = "FILE", description = "The file to read.")
  Path file;

  @Option(
      names = "--as",
      paramLabel = "FORMAT",
      required = true,
      completionCandidates = Installed.ImporterIds.class,
      description = "Its format: ${COMPLETION-CANDIDATES}.")
  String format = "";

  @Option(
      names = {"-o", "--output"},
      paramLabel = "MODEL",
      required = true,
      description = "The .goal file to write, or to replace.")
  Path model = Path.of("");

  @Override
  int run(Terminal terminal) {
    Formats.importFile(file, format, model, terminal::say);
    terminal.say("Wrote " + model);
    return DONE;
  }
}

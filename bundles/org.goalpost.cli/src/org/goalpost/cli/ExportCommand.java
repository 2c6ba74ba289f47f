package org.goalpost.cli;

import java.nio.file.Path;
import org.goalpost.engine.Formats;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "export",
    description = "Write a model for another solver, or as a picture.",
    footer = {
      "goalpost export examples/farm.goal --to lp -o farm.lp",
      "goalpost export examples/wine.goal --to svg -o wine.svg"
    })
final class ExportCommand extends Subcommand {
  @Parameters(paramLabel = "MODEL", description = "A .goal, .mps, .mop or .lp file.")
  Path model;

  @Option(
      names = "--to",
      paramLabel = "FORMAT",
      required = true,
      completionCandidates = Installed.ExporterIds.class,
      description = "The format: ${COMPLETION-CANDIDATES}.")
  String format = "";

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      required = true,
      description = "The file to write, or to replace.")
  Path file = Path.of("");

  @Override
  int run(Terminal terminal) {
    Formats.export(model, format, file, terminal::say);
    terminal.say("Wrote " + file);
    return DONE;
  }
}

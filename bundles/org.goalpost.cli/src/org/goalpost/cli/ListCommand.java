package org.goalpost.cli;

import java.util.Iterator;
import java.util.List;
import org.goalpost.cli.text.Text;
import org.goalpost.core.InputException;
import org.goalpost.core.text.Suggestions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    name = "list",
    description = "Show the methods, solvers and formats that are installed.",
    footer = {"goalpost list", "goalpost list methods"})
final class ListCommand extends Subcommand {
  private static final List<String> KINDS = List.of("methods", "solvers", "formats");

  static final class Kinds implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return KINDS.iterator();
    }
  }

  @Parameters(
      paramLabel = "KIND",
      arity = "0..1",
      completionCandidates = Kinds.class,
      description = "Only methods (with their options), solvers or formats.")
  String kind = "";

  @Override
  int run(Terminal terminal) {
    int width = Math.min(terminal.width(), Text.PROSE_WIDTH);
    terminal.print(
        switch (kind) {
          case "methods" -> Listing.methods(width);
          case "solvers" -> Listing.solvers(width);
          case "formats" -> Listing.formats(width);
          case "" ->
              "Methods (their options: goalpost list methods)\n%s\nMethods for explore\n%s\nSolvers\n%s\nFormats\n%s"
                  .formatted(
                      Listing.methodsInBrief(width),
                      Listing.dialoguesInBrief(width),
                      Listing.solvers(width),
                      Listing.formats(width));
          default ->
              throw new InputException(
                  "there is no list of '" + kind + "'", Suggestions.advice(kind, KINDS));
        });
    return DONE;
  }
}

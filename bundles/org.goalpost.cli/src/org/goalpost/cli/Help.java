package org.goalpost.cli;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.goalpost.cli.text.Text;
import org.osgi.framework.FrameworkUtil;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The help pages, made from the commands' own declarations. */
final class Help {
  private Help() {}

  static String version() {
    return Optional.ofNullable(FrameworkUtil.getBundle(Help.class))
        .map(bundle -> bundle.getVersion())
        .map(v -> v.getMajor() + "." + v.getMinor() + "." + v.getMicro())
        .orElse("(run from its classes)");
  }

  static String overview(int width) {
    Map<String, String> commands = new LinkedHashMap<>();
    for (Class<? extends Subcommand> type : Goalpost.COMMANDS) {
      Command command = Goalpost.declaration(type);
      if (!command.hidden()) {
        commands.put(command.name(), command.description()[0]);
      }
    }
    return """
        Goalpost finds the trade-offs in decisions with several conflicting goals.

        Usage: goalpost [FILE]         open the workbench
               goalpost COMMAND ...    work in the terminal
               goalpost help COMMAND   show a command's flags
               goalpost --version

        Commands:
        %s
        Examples:
          goalpost solve examples/wine.goal
          goalpost solve examples/workshop.goal --method chebyshev --out results

        Exit status: 0 a solution; 1 none; 2 bad input or usage; 3 a fault of Goalpost
        or of a solver.
        """
        .formatted(Text.definitions(commands, Math.min(width, Text.PROSE_WIDTH), "  "));
  }

  static String of(CommandLine parser, int width) {
    parser.setUsageHelpWidth(Math.max(55, Math.min(width, Text.PROSE_WIDTH)));
    parser.setSeparator(" ").setUsageHelpLongOptionsMaxWidth(28);
    CommandLine.Model.UsageMessageSpec usage = parser.getCommandSpec().usageMessage();
    usage.sortOptions(false).sortSynopsis(false).synopsisHeading("Usage: goalpost ");
    usage.descriptionHeading("%n").parameterListHeading("%n").footerHeading("%nExamples:%n");
    String more = parser.<Subcommand>getCommand().moreHelp(parser.getUsageHelpWidth());
    parser
        .getHelpSectionMap()
        .put(CommandLine.Model.UsageMessageSpec.SECTION_KEY_COMMAND_LIST, help -> more);
    // Picocli would fold a long example, which could then not be pasted.
    parser
        .getHelpSectionMap()
        .put(
            CommandLine.Model.UsageMessageSpec.SECTION_KEY_FOOTER,
            help -> String.join("\n", usage.footer()).indent(2));
    return parser.getUsageMessage();
  }
}

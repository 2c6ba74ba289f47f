package org.goalpost.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.goalpost.cli.text.Text;
import org.goalpost.core.format.Format;
import org.goalpost.core.interactive.Dialogue;
import org.goalpost.core.method.Method;
import org.goalpost.core.method.Option;
import org.goalpost.core.registry.Extension;
import org.goalpost.core.registry.Extensions;
import org.goalpost.core.registry.PluginException;
import org.goalpost.engine.Settings;

/**
 * Describes what is installed, from its declarations. A broken plug-in is listed with its fault.
 */
final class Listing {
  private static final String INDENT = "  ";

  private Listing() {}

  static String methodsInBrief(int width) {
    return entries(Extensions.methods(), method -> "", width);
  }

  static String dialoguesInBrief(int width) {
    return entries(Extensions.dialogues(), dialogue -> "", width);
  }

  static String methods(int width) {
    return withOptions(Extensions.methods(), "", Method::options, width)
        + withOptions(Extensions.dialogues(), " (for explore)", Dialogue::options, width)
        + "Every method\n"
        + options(Settings.GENERAL, width);
  }

  static String solvers(int width) {
    return entries(
        Extensions.solvers(),
        solver -> solver.call(s -> s.obstacle().map(why -> "Not usable here. " + why).orElse("")),
        width);
  }

  static String formats(int width) {
    return entries(Extensions.formats(), format -> format.call(Listing::uses), width);
  }

  private static String uses(Format format) {
    StringJoiner commands = new StringJoiner(", ", "For ", ".");
    if (format instanceof Format.Loader) {
      commands.add("solve (." + String.join(", .", format.fileExtensions()) + ")");
    }
    if (format instanceof Format.Importer) {
      commands.add("import");
    }
    if (format instanceof Format.Exporter) {
      commands.add("export");
    }
    return commands.toString();
  }

  private static <T> String entries(
      Extensions<T> installed, Function<Extension<T>, String> remark, int width) {
    Map<String, String> entries = new LinkedHashMap<>();
    for (Extension<T> extension : installed.all()) {
      entries.merge(
          extension.id(),
          (about(extension) + " " + orFault(extension, remark)).strip(),
          (first, second) ->
              first + " Plug-in " + extension.plugin() + " has the same id, and is ignored.");
    }
    return Text.definitions(entries, width, INDENT);
  }

  private static <T> String withOptions(
      Extensions<T> installed, String remark, Function<T, List<Option<?>>> declared, int width) {
    return installed.all().stream()
        .map(
            method ->
                method.id()
                    + remark
                    + "\n"
                    + Text.wrap(about(method), width, INDENT, INDENT)
                    + orFault(method, m -> options(m.call(declared), width))
                        .stripTrailing()
                        .indent(0)
                    + "\n")
        .collect(Collectors.joining());
  }

  private static String options(List<Option<?>> options, int width) {
    StringBuilder text = new StringBuilder();
    for (Option<?> option : options) {
      String fallback =
          option.defaultText().isEmpty() ? "" : " Default: " + option.defaultText() + ".";
      text.append(INDENT + "--set " + option.name() + "=" + values(option) + "\n")
          .append(Text.wrap(option.help() + fallback, width, INDENT.repeat(3), INDENT.repeat(3)));
    }
    return text.toString();
  }

  /** What an option takes, such as {@code NUMBER} or {@code none|target}. */
  static String values(Option<?> option) {
    return switch (option.type()) {
      case CHOICE, FLAG -> String.join("|", option.choices());
      case NUMBERS -> "NUMBER,...";
      case NAMES -> "NAME,...";
      default -> option.type().name();
    };
  }

  private static String about(Extension<?> extension) {
    String text =
        extension.description().isEmpty() ? extension.name() + "." : extension.description();
    return extension.plugin().startsWith("org.goalpost.")
        ? text
        : text + " From plug-in " + extension.plugin() + ".";
  }

  private static <T> String orFault(Extension<T> extension, Function<Extension<T>, String> text) {
    try {
      return text.apply(extension);
    } catch (PluginException e) {
      return "Not usable: " + e.getMessage();
    }
  }
}

package org.goalpost.architecture;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.lang.reflect.Field;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.goalpost.cli.Goalpost;
import org.goalpost.cli.Terminal;
import org.goalpost.core.method.Method;
import org.goalpost.core.method.Option;
import org.goalpost.core.registry.Extension;
import org.goalpost.core.registry.Extensions;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

/** What scripts rely on: commands, flags, methods' options, and the fields of {@code --json}. */
final class CommandInterface {
  /** Fields whose keys are the user's names. */
  private static final Set<String> MAPS = Set.of("senses", "objectives", "variables", "tables");

  private static final String MODEL =
      """
      model Sample
      set S = {a, b}
      var x[S] integer >= 0 <= 2
      maximize first: x[a]
      maximize second: x[b]
      constraint room: x[a] + x[b] <= 2
      """;

  private final List<String> lines = new ArrayList<>();

  private CommandInterface() {}

  static List<String> lines(Path scratch) throws IOException, ReflectiveOperationException {
    CommandInterface command = new CommandInterface();
    command.addFlags();
    command.addOptions();
    Path model = scratch.resolve("sample.goal");
    command.addJson("solve", model, MODEL);
    command.addJson("solve", model, MODEL + "constraint more: x[a] >= 3");
    String goal = "goal wish: x[a] >= 3 tolerance 2";
    command.addJson("solve", model, MODEL + goal, "--method", "fuzzy");
    return command.lines;
  }

  private void addFlags() throws ReflectiveOperationException {
    Field commands = Goalpost.class.getDeclaredField("COMMANDS");
    commands.setAccessible(true);
    for (Object type : (List<?>) commands.get(null)) {
      CommandSpec spec = new CommandLine(type).getCommandSpec();
      if (!spec.usageMessage().hidden()) {
        String name = "goalpost " + spec.name();
        lines.add(name);
        spec.optionsMap().keySet().forEach(flag -> lines.add(name + " " + flag));
        spec.requiredArgs().stream()
            .map(
                a -> a instanceof CommandLine.Model.OptionSpec o ? o.longestName() : a.paramLabel())
            .forEach(argument -> lines.add(name + Promises.NEEDS + argument));
      }
    }
  }

  private void addOptions() {
    for (Extension<Method> method : Extensions.methods().all()) {
      for (Option<?> option : method.get().options()) {
        String setting = "--method " + method.id() + " --set " + option.name();
        lines.add(setting);
        option.choices().forEach(choice -> lines.add(setting + "=" + choice));
      }
    }
  }

  private void addJson(String command, Path file, String text, String... flags) throws IOException {
    List<String> arguments = new ArrayList<>(List.of(command, file.toString(), "--json"));
    arguments.addAll(List.of(flags));
    Files.writeString(file, text);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    PrintStream errors = new PrintStream(OutputStream.nullOutputStream(), false, UTF_8);
    Goalpost.run(
        new Terminal(InputStream.nullInputStream(), out, errors, false, Terminal.UNKNOWN_WIDTH),
        arguments.toArray(String[]::new));
    addFields(command + " --json ", JsonParser.parseString(out.toString(UTF_8)), false);
  }

  private void addFields(String path, JsonElement value, boolean isMap) {
    if (value.isJsonArray()) {
      lines.add(path + ": array");
      if (!path.endsWith(".rows")) {
        value.getAsJsonArray().forEach(item -> addFields(path + "[]", item, false));
      }
    } else if (value.isJsonObject()) {
      value
          .getAsJsonObject()
          .asMap()
          .forEach(
              (key, field) ->
                  addFields(path + "." + (isMap ? "*" : key), field, !isMap && MAPS.contains(key)));
    } else if (value.isJsonPrimitive()) {
      boolean isText = value.getAsJsonPrimitive().isString();
      boolean isNumber = value.getAsJsonPrimitive().isNumber();
      lines.add(path + (isText ? ": string" : isNumber ? ": number" : ": boolean"));
    }
  }
}

package org.goalpost.cli;

import java.math.BigDecimal;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.goalpost.core.InputException;
import org.goalpost.core.text.Suggestions;
import picocli.CommandLine;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.MissingParameterException;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.OverwrittenOptionException;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.TypeConversionException;
import picocli.CommandLine.UnmatchedArgumentException;

/** How arguments are read, and how a mistake in them is put to the user. */
final class Usage {
  private Usage() {}

  static CommandLine configure(CommandLine parser) {
    ITypeConverter<Integer> integer =
        converter(text -> new BigDecimal(text).intValueExact(), "a whole number");
    ITypeConverter<Long> wide =
        converter(text -> new BigDecimal(text).longValueExact(), "a whole number");
    ITypeConverter<Double> real =
        converter(text -> new BigDecimal(text).doubleValue(), "a number, such as 30 or 2.5");
    return parser
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setColorScheme(CommandLine.Help.defaultColorScheme(CommandLine.Help.Ansi.OFF))
        .registerConverter(int.class, integer)
        .registerConverter(long.class, wide)
        .registerConverter(double.class, real)
        .registerConverter(Path.class, converter(Usage::path, "the name of a file"));
  }

  static InputException refusal(ParameterException mistake) {
    CommandSpec command = mistake.getCommandLine().getCommandSpec();
    String seeHelp = "See: goalpost " + command.name() + " --help";
    if (mistake instanceof UnmatchedArgumentException unmatched) {
      return unmatched(unmatched.getUnmatched().get(0), command, seeHelp);
    }
    if (mistake instanceof MissingParameterException missing) {
      ArgSpec first = missing.getMissing().get(0);
      if (!first.required()) {
        return new InputException(name(first) + " needs a value", "Write " + label(first) + ".");
      }
      String what =
          missing.getMissing().stream().map(Usage::label).collect(Collectors.joining(" and "));
      return new InputException(command.name() + " needs " + what, seeHelp);
    }
    if (mistake instanceof OverwrittenOptionException twice) {
      return new InputException(name(twice.getOverwritten()) + " is given twice", "Give it once.");
    }
    if (mistake.getCause() instanceof TypeConversionException wrong
        && mistake.getArgSpec() != null) {
      return new InputException(
          name(mistake.getArgSpec()) + " cannot be '" + mistake.getValue() + "'",
          String.valueOf(wrong.getMessage()));
    }
    return new InputException(String.valueOf(mistake.getMessage()), seeHelp);
  }

  private static InputException unmatched(String word, CommandSpec command, String seeHelp) {
    if (!word.startsWith("-")) {
      String advice =
          word.matches("[\\w\\[\\],]+=[^=]+") && command.findOption("--set") != null
              ? "Put --set before it."
              : "Put quotes around anything with spaces in it. " + seeHelp;
      return new InputException(command.name() + " has no use for '" + word + "'", advice);
    }
    String flag = word.replaceFirst("=.*", "");
    List<String> flags = command.options().stream().map(OptionSpec::longestName).toList();
    String bare = flag.replaceFirst("^-+", "");
    String advice =
        Suggestions.closest("--" + bare, flags)
            .or(
                () ->
                    flags.stream()
                        .filter(f -> !bare.isEmpty() && f.startsWith("--" + bare))
                        .findFirst())
            .map(near -> "Did you mean " + near + "?")
            .orElse(
                command.findOption("--set") != null && bare.length() > 1
                    ? "An option of the method is written --set " + bare + "=VALUE. " + seeHelp
                    : seeHelp);
    return new InputException(command.name() + " has no flag " + flag, advice);
  }

  private static String name(ArgSpec argument) {
    return argument instanceof OptionSpec option ? option.names()[0] : argument.paramLabel();
  }

  private static String label(ArgSpec argument) {
    return name(argument) + (argument.isOption() ? " " + argument.paramLabel() : "");
  }

  private static Path path(String text) {
    if (text.isEmpty()) {
      throw new InvalidPathException(text, "empty");
    }
    // The launcher has moved standard output to another descriptor.
    return Path.of(
        text.equals("/dev/stdout") ? "/dev/fd/" + Integer.getInteger("goalpost.stdout", 1) : text);
  }

  private static <T> ITypeConverter<T> converter(Function<String, T> reader, String wanted) {
    return text -> {
      try {
        return reader.apply(text);
      } catch (IllegalArgumentException | ArithmeticException e) {
        throw new TypeConversionException("Give " + wanted + ".");
      }
    };
  }
}

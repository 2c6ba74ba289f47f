package org.goalpost.core.method;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.goalpost.core.InputException;
import org.goalpost.core.text.Numbers;

/**
 * A setting of a method, declared once. The user gives it as {@code --set name=text}.
 *
 * @param <T> the type of its value
 */
public final class Option<T> {
  /** Which control suits it in a dialog. Later releases may add more. */
  public enum Type {
    NUMBER,
    INTEGER,
    FLAG,
    CHOICE,
    TEXT,
    NUMBERS,
    NAMES
  }

  private final String name;
  private final Type type;
  private final String defaultText;
  private final String help;
  private final List<String> choices;
  private final Function<String, T> parser;

  private Option(
      String name,
      Type type,
      String defaultText,
      String help,
      List<String> choices,
      Function<String, T> parser) {
    this.name = name;
    this.type = type;
    this.defaultText = defaultText;
    this.help = help;
    this.choices = choices;
    this.parser = parser;
  }

  /** A finite number from {@code least} to {@code most}. */
  public static Option<Double> number(
      String name, double fallback, double least, double most, String help) {
    Function<String, Double> parser = text -> parseNumber(name, text, least, most);
    return new Option<>(name, Type.NUMBER, Numbers.exact(fallback), help, List.of(), parser);
  }

  /** A whole number from {@code least} to {@code most}. */
  public static Option<Integer> integer(
      String name, int fallback, int least, int most, String help) {
    Function<String, Integer> parser =
        text -> {
          double value = parseNumber(name, text, least, most);
          if (value != Math.rint(value)) {
            throw refusal(name, text, "a whole number");
          }
          return (int) value;
        };
    return new Option<>(name, Type.INTEGER, Integer.toString(fallback), help, List.of(), parser);
  }

  /** True or false. */
  public static Option<Boolean> flag(String name, boolean fallback, String help) {
    List<String> words = List.of("true", "false");
    Function<String, Boolean> parser = text -> parseChoice(name, text, words) == 0;
    return new Option<>(name, Type.FLAG, Boolean.toString(fallback), help, words, parser);
  }

  /** One constant of an enum, written in lower case. */
  public static <E extends Enum<E>> Option<E> choice(String name, E fallback, String help) {
    List<E> values = List.of(fallback.getDeclaringClass().getEnumConstants());
    List<String> words = values.stream().map(v -> v.name().toLowerCase(Locale.ROOT)).toList();
    Function<String, E> parser = text -> values.get(parseChoice(name, text, words));
    return new Option<>(
        name, Type.CHOICE, words.get(values.indexOf(fallback)), help, words, parser);
  }

  /** Any text. */
  public static Option<String> text(String name, String fallback, String help) {
    return new Option<>(name, Type.TEXT, fallback, help, List.of(), text -> text);
  }

  /** Numbers from {@code least} to {@code most}, with commas between; none by default. */
  public static Option<List<Double>> numbers(String name, double least, double most, String help) {
    Function<String, List<Double>> parser =
        text -> split(text).stream().map(part -> parseNumber(name, part, least, most)).toList();
    return new Option<>(name, Type.NUMBERS, "", help, List.of(), parser);
  }

  /** Names with commas between; none by default. */
  public static Option<List<String>> names(String name, String help) {
    return new Option<>(name, Type.NAMES, "", help, List.of(), Option::split);
  }

  /** The same option with no default: its value is empty unless the user gives one. */
  public Option<Optional<T>> optional() {
    Function<String, Optional<T>> orNothing =
        text -> text.isEmpty() ? Optional.empty() : Optional.of(parser.apply(text));
    return new Option<>(name, type, "", help, choices, orNothing);
  }

  /** What the user writes before the equals sign. */
  public String name() {
    return name;
  }

  /** The kind of value. */
  public Type type() {
    return type;
  }

  /** The default, as the user would write it; may be empty. */
  public String defaultText() {
    return defaultText;
  }

  /** A sentence or two for the user. */
  public String help() {
    return help;
  }

  /** The words allowed for a choice or a flag. */
  public List<String> choices() {
    return choices;
  }

  /**
   * Reads a value.
   *
   * @throws InputException if the text is not one
   */
  public T parse(String text) {
    return parser.apply(text.strip());
  }

  private static List<String> split(String text) {
    // A comma inside brackets belongs to a name such as flow[A,E].
    return text.isEmpty()
        ? List.of()
        : Arrays.stream(text.split(",(?![^\\[]*])", -1)).map(String::strip).toList();
  }

  private static int parseChoice(String name, String text, List<String> words) {
    int index = words.indexOf(text.toLowerCase(Locale.ROOT));
    if (index < 0) {
      throw refusal(name, text, "one of " + String.join(", ", words));
    }
    return index;
  }

  private static double parseNumber(String name, String text, double least, double most) {
    double value = Numbers.parse(text).orElse(Double.NaN);
    if (value >= least && value <= most) {
      return value;
    }
    String from = Double.isFinite(least) ? " from " + Numbers.exact(least) : "";
    String to = Double.isFinite(most) ? " up to " + Numbers.exact(most) : "";
    throw refusal(name, text, "a number" + from + to);
  }

  private static InputException refusal(String name, String text, String wanted) {
    return new InputException(
        "option " + name + " cannot be '" + text + "'", "Give " + wanted + ".");
  }
}

package org.goalpost.core.interactive;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.goalpost.core.InputException;

/**
 * What the user says to a {@link Question}. As text it is the verb, then each field's name and
 * value with commas between: {@code classify cost improve, spread relax to 1e9}. Where a question
 * has one field, its name may be left out.
 */
public final class Reply {
  private static final Pattern NUMBER =
      Pattern.compile("[+-]?(([1-9]\\d{0,2}(,\\d{3})+|\\d+)(\\.\\d*)?|\\.\\d+)([eE][+-]?\\d+)?");

  private final Question question;
  private final Map<String, String> values;

  private Reply(Question question, Map<String, String> values) {
    this.question = question;
    this.values = values;
  }

  /**
   * Reads a reply to one of some questions.
   *
   * @throws InputException if it is none
   */
  public static Reply parse(String text, List<Question> questions) {
    String[] words = text.strip().replaceAll("\\R", " ").split("\\s+", 2);
    String verbs = questions.stream().map(Question::verb).collect(Collectors.joining(", "));
    Question question =
        questions.stream()
            .filter(asked -> asked.verb().equalsIgnoreCase(words[0]))
            .findFirst()
            .orElseThrow(
                () ->
                    new InputException(
                        "'" + words[0] + "' is not a reply here",
                        verbs.isEmpty() ? "Nothing is asked." : "Start with: " + verbs + "."));
    Map<String, String> values = new LinkedHashMap<>();
    for (String part : parts(question, words.length > 1 ? words[1] : "")) {
      Optional<Field> named = fieldAt(question, part);
      if (named.isEmpty() && question.fields().size() != 1) {
        throw new InputException(
            "'" + part + "' names nothing that " + question.verb() + " takes", advice(question));
      }
      Field field = named.orElseGet(() -> question.fields().get(0));
      String value = part.substring(named.isPresent() ? field.name().length() : 0);
      value = checked(question, field, value.replaceFirst("^\\s*[=:]?", "").strip());
      if (values.put(field.name(), value) != null) {
        throw new InputException(field.name() + " is named twice", advice(question));
      }
    }
    return new Reply(question, values);
  }

  /**
   * Reads a number as it is shown or typed: {@code 1e9}, {@code 2,132,615.31}.
   *
   * @throws InputException if it is none
   */
  public static double number(String name, String text) {
    double value =
        NUMBER.matcher(text).matches() ? Double.parseDouble(text.replace(",", "")) : Double.NaN;
    if (!Double.isFinite(value)) {
      throw new InputException(
          name + " cannot be '" + text + "'", "Give a number, such as 1500, 0.25 or 1e9.");
    }
    return value;
  }

  /** The verb of its question. */
  public String verb() {
    return question.verb();
  }

  /** What the user gave for a field, or else its preset; empty if there is neither. */
  public Optional<String> find(String field) {
    return question.fields().stream()
        .filter(blank -> blank.name().equals(field))
        .map(blank -> values.getOrDefault(field, blank.preset()))
        .filter(value -> !value.isEmpty())
        .findFirst();
  }

  /**
   * The same for a field that is needed.
   *
   * @throws InputException if it has no value
   */
  public String get(String field) {
    return find(field).orElseThrow(() -> missing(question, field));
  }

  /** The text that {@link #parse} reads back. */
  @Override
  public String toString() {
    List<String> parts = new ArrayList<>();
    values.forEach((field, value) -> parts.add(field + " " + value));
    return (verb() + " " + String.join(", ", parts)).strip();
  }

  /** A comma belongs to a value if it stands in a number, or in a text that names no field next. */
  private static List<String> parts(Question question, String text) {
    List<String> parts = new ArrayList<>();
    for (String piece : text.split(",(?![^\\[]*])(?:(?<!\\d,)|(?!\\d))", -1)) {
      int last = parts.size() - 1;
      boolean continues =
          last >= 0
              && fieldAt(question, piece.strip()).isEmpty()
              && fieldAt(question, parts.get(last))
                  .map(field -> field.kind() == Field.Kind.TEXT || !field.choices().isEmpty())
                  .orElse(true);
      if (continues) {
        parts.set(last, parts.get(last) + "," + piece.stripTrailing());
      } else if (!piece.isBlank()) {
        parts.add(piece.strip());
      }
    }
    return parts;
  }

  private static Optional<Field> fieldAt(Question question, String part) {
    return question.fields().stream()
        .filter(field -> part.matches("(?s)" + Pattern.quote(field.name()) + "([\\s=:].*)?"))
        .max(Comparator.comparingInt(field -> field.name().length()));
  }

  private static String checked(Question question, Field field, String value) {
    if (value.isEmpty()) {
      throw missing(question, field.name());
    }
    if (field.kind() == Field.Kind.CHOICE && !field.choices().contains(value)) {
      throw new InputException(
          field.name() + " cannot be '" + value + "'",
          "Choose from: " + String.join(", ", field.choices()) + ".");
    }
    return value;
  }

  private static InputException missing(Question question, String field) {
    return new InputException(question.verb() + " needs a value for " + field, advice(question));
  }

  private static String advice(Question question) {
    String names = question.fields().stream().map(Field::name).collect(Collectors.joining(", "));
    return (names.isEmpty() ? "It stands alone." : "It takes: " + names + ".")
        + (question.example().isEmpty() ? "" : " For example: " + question.example());
  }
}

package org.goalpost.language.syntax;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.goalpost.core.text.Suggestions;
import org.goalpost.language.source.Finding;
import org.goalpost.language.source.Span;

/** Puts syntax errors into words. */
final class SyntaxMessages {
  /** What can follow any value, and so says nothing about the place. */
  private static final Set<String> OPERATORS =
      Set.of("+", "-", "*", "/", "^", "..", "and", "or", "not", "in", "by", "(", "[", "FRACTION");

  private static final Set<String> COMPARATORS = Set.of("<=", ">=", "==", "=", "!=", "<", ">");

  private static final Map<String, String> LOOKALIKES =
      Map.of(
          "\u2264", "<=", "\u2265", ">=", "\u2260", "!=", "\u2212", "-", "\u2013", "-", "\u00D7",
          "*", "\u00B7", "*", "\u2192", "->", "#", "//");

  private final Document document;
  private final List<Word> words;

  SyntaxMessages(Document document, List<Word> words) {
    this.document = document;
    this.words = words;
  }

  Finding noHeader(List<String> headers) {
    return document.error(
        words.isEmpty() ? new Span(0, 0) : words.get(0).span(),
        words.isEmpty() ? "the model is empty" : "the model does not start with a header",
        "Start with " + either(headers.stream().map(h -> "'" + h + " Name'").toList()) + ".",
        List.of());
  }

  Finding midLine(Word opener) {
    return document.error(
        opener.span(),
        "'" + opener.text() + "' starts a statement in the middle of a line",
        "Start each statement on a line of its own.",
        List.of("\n" + opener.text()));
  }

  /**
   * Says why a matcher got no further.
   *
   * @param openers the words that start a statement, if one could start there
   */
  Finding stuck(Matcher matcher, int end, Set<String> openers) {
    int at = matcher.furthest();
    List<String> wanted = describe(matcher.expected());
    if (at >= end) {
      Span last = end == 0 ? new Span(0, 0) : words.get(end - 1).span();
      String after = end == 0 ? "" : " after " + quote(words.get(end - 1).text());
      return document.error(last, "expected " + either(wanted) + after, "", List.of());
    }
    Word word = words.get(at);
    if (word.kind().equals(Word.STRAY)) {
      return stray(word);
    }
    List<String> keywords = new ArrayList<>(word.startsLine() ? openers : Set.of());
    matcher.expected().stream()
        .filter(text -> Character.isLowerCase(text.charAt(0)) && !OPERATORS.contains(text))
        .forEach(keywords::add);
    Optional<String> closest =
        word.text().length() > 2 ? Suggestions.closest(word.text(), keywords) : Optional.empty();
    String cause;
    String advice = hint(at, matcher.expected());
    if (word.startsLine() && !openers.isEmpty()) {
      cause = quote(word.text()) + " does not start a statement";
      advice = "Statements here start with " + either(List.copyOf(openers)) + ".";
    } else {
      if (!openers.isEmpty() || wanted.isEmpty()) {
        wanted.add("the end of the statement");
      }
      cause = "expected " + either(wanted) + ", but found " + quote(word.text());
    }
    return document.error(
        word.span(),
        cause,
        closest.map(keyword -> "Did you mean '" + keyword + "'?").orElse(advice),
        closest.stream().toList());
  }

  private String hint(int at, Set<String> expected) {
    Word word = words.get(at);
    boolean afterNumber = at > 0 && Set.of("DIGITS", "FRACTION").contains(words.get(at - 1).kind());
    if (afterNumber && word.is(",") && at + 1 < words.size()) {
      return words.get(at + 1).kind().equals("DIGITS")
          ? "Write numbers with a decimal point and without separators: 1234.5."
          : "";
    }
    if (expected.contains("*")
        && !word.startsLine()
        && (word.kind().equals("ID") || word.is("("))) {
      return afterNumber
          ? "To multiply, write '*' between the two."
          : "Is an operator missing? A name with spaces needs quotes: \"New York\".";
    }
    return "";
  }

  private Finding stray(Word word) {
    String text = word.text();
    String meant = LOOKALIKES.get(text);
    String cause = "the character " + quote(text) + " has no meaning here";
    String advice = "A name with such characters needs double quotes.";
    if (meant != null) {
      advice = "Write '" + meant + "'.";
    } else if (text.startsWith("\"")) {
      cause = "the quote is not closed on its line";
      advice = "Add a closing \".";
    } else if (text.startsWith("/*")) {
      cause = "the comment is not closed";
      advice = "End it with */.";
    } else if ("([{".contains(text)) {
      cause = "brackets are nested more than " + BoundedParser.MOST_NESTING + " deep";
      advice = "Name the inner parts with 'let'.";
    } else if (text.equals(";")) {
      advice = "A statement ends with its line; remove the ';'.";
      meant = "";
    } else if (text.equals("%")) {
      advice = "Write a share as a fraction: 0.9 for 90%.";
    } else if (text.equals(".")) {
      advice = "A decimal point needs a digit after it, and a name with a dot needs quotes.";
    }
    return document.error(word.span(), cause, advice, meant == null ? List.of() : List.of(meant));
  }

  private static List<String> describe(Set<String> expected) {
    if (expected.contains("ID") && expected.contains("{") && expected.contains("DIGITS")) {
      return new ArrayList<>(List.of("a value"));
    }
    Set<String> wanted = new LinkedHashSet<>();
    boolean afterValue = expected.contains("*");
    for (String text : expected) {
      if (afterValue && (OPERATORS.contains(text) || COMPARATORS.contains(text))) {
        continue;
      }
      wanted.add(
          switch (text) {
            case "ID" -> "a name";
            case "STRING" -> expected.contains("ID") ? "a name" : "a file name in quotes";
            case "DIGITS", "FRACTION" -> "a number";
            default -> "'" + text + "'";
          });
    }
    if (afterValue && expected.contains("<=") && !expected.contains("==")) {
      wanted.add("a bound");
    } else if (afterValue && expected.contains("==") && !expected.contains("and")) {
      wanted.addAll(List.of("'<='", "'>='", "'=='"));
    } else if (afterValue && wanted.isEmpty()) {
      wanted.add("an operator");
    }
    return new ArrayList<>(wanted);
  }

  private static String either(List<String> choices) {
    int last = choices.size() - 1;
    return last < 1
        ? String.join("", choices)
        : String.join(", ", choices.subList(0, last)) + " or " + choices.get(last);
  }

  private static String quote(String text) {
    char first = text.charAt(0);
    if (Character.isISOControl(first) || Character.isSurrogate(first) || first == '\u200B') {
      return String.format("U+%04X", (int) first);
    }
    return "'" + (text.length() > 40 ? text.substring(0, 40) + "..." : text) + "'";
  }
}

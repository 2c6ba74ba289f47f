package org.goalpost.format.mps;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.goalpost.core.InputException;

/** Cuts an LP file into tokens, a line at a time. */
final class LpScanner {
  /** What a token is. A heading counts as one only at the start of a line. */
  enum Kind {
    MINIMIZE("minimi[sz]e|minimum|min"),
    MAXIMIZE("maximi[sz]e|maximum|max"),
    CONSTRAINTS("subject\\s+to|such\\s+that|s\\.t\\.|st\\.?"),
    BOUNDS("bounds?"),
    INTEGERS("generals?|gen|integers?|int"),
    BINARIES("binary|binaries|bin"),
    REFUSED("semi-continuous|semis?|sos|lazy\\s+constraints|user\\s+cuts|general\\s+constraints"),
    END("end"),
    NUMBER("(\\d++\\.?+\\d*+|\\.\\d++)([eE][-+]?\\d++)?"),
    /** Other programs put indices in square brackets. */
    NAME("[" + NAME_START + "][" + NAME_START + "\\d.\\[\\]]*+"),
    AT_MOST("<=?|=<|\u2264"),
    AT_LEAST(">=?|=>|\u2265"),
    EQUALS("==?"),
    SIGN("[-+]"),
    COLON(":"),
    END_OF_FILE("");

    private final String form;

    Kind(String form) {
      this.form = form;
    }

    boolean isRelation() {
      return this == AT_MOST || this == AT_LEAST || this == EQUALS;
    }

    boolean endsSection() {
      return compareTo(END) <= 0 || this == END_OF_FILE;
    }
  }

  /** One token. */
  record Token(Kind kind, Word word) {}

  private static final String NAME_START = "\\p{L}\\p{M}!\"#$%&()/,;?@_`'{}|~";

  private static final List<Kind> HEADINGS =
      Stream.concat(
              Stream.of(Kind.REFUSED),
              Stream.of(Kind.values()).filter(kind -> kind.compareTo(Kind.END) <= 0))
          .distinct()
          .toList();
  private static final List<Kind> OTHERS =
      Stream.of(Kind.values()).filter(kind -> !kind.endsSection()).toList();

  private final Source source;
  private final List<Matcher> matchers = new ArrayList<>();
  private final List<Token> tokens = new ArrayList<>();
  private int next;
  private int line;

  LpScanner(Source source) {
    this.source = source;
    for (Kind kind : Kind.values()) {
      // Before a colon or a relation, a heading's word is the name of a row or a variable.
      String heading = "(?i)(" + kind.form + ")(?=$|\\\\|\\s++(?![:<>=]|free\\b))";
      matchers.add(Pattern.compile(kind.endsSection() ? heading : kind.form).matcher(""));
    }
  }

  /** The token that {@link #take} will give after this many others. */
  Token peek(int ahead) {
    while (next + ahead >= tokens.size()) {
      if (line == source.lines().size()) {
        return new Token(Kind.END_OF_FILE, new Word("", source.end()));
      }
      tokens.subList(0, next).clear();
      next = 0;
      scan(source.lines().get(line));
      line++;
    }
    return tokens.get(next + ahead);
  }

  Kind kind() {
    return peek(0).kind();
  }

  Word take() {
    Token token = peek(0);
    next += token.kind() == Kind.END_OF_FILE ? 0 : 1;
    return token.word();
  }

  /** The next token, which must be of this kind. */
  Word take(Kind kind, String expected) {
    if (kind() != kind) {
      throw unexpected(expected, "");
    }
    return take();
  }

  InputException unexpected(String expected, String advice) {
    Word found = peek(0).word();
    String what = kind() == Kind.END_OF_FILE ? "the end of the file" : found.toString();
    return found.error("expected " + expected + ", not " + what, advice);
  }

  private void scan(String text) {
    matchers.forEach(matcher -> matcher.reset(text));
    boolean first = true;
    int at = 0;
    while (at < text.length() && text.charAt(at) != '\\') {
      if (Character.isWhitespace(text.charAt(at))) {
        at++;
      } else {
        int end = first ? match(HEADINGS, text, at) : at;
        at = end > at ? end : match(OTHERS, text, requireReadable(text, at));
        first = false;
      }
    }
  }

  /** Adds the first of these kinds that fits, and returns where it ends. */
  private int match(List<Kind> kinds, String text, int at) {
    for (Kind kind : kinds) {
      Matcher matcher = matchers.get(kind.ordinal()).region(at, text.length());
      if (matcher.lookingAt()) {
        String found = kind.endsSection() ? matcher.group(1) : matcher.group();
        tokens.add(new Token(kind, new Word(found, source.at(line, at))));
        return at + found.length();
      }
    }
    if (kinds == HEADINGS) {
      return at;
    }
    Word word = new Word(Character.toString(text.codePointAt(at)), source.at(line, at));
    throw word.error(
        word + " has no meaning in an LP file",
        "*[^".contains(word.text())
            ? "Write a coefficient straight before its variable. Products are not read."
            : "A comment starts with a backslash.");
  }

  /** Refuses what would pass as other tokens, and returns the position. */
  private int requireReadable(String text, int at) {
    boolean comma = text.charAt(at) == ',' && at > 0 && Character.isDigit(text.charAt(at - 1));
    if (comma || text.startsWith("->", at)) {
      throw new InputException(
          source.at(line, at),
          comma ? "a number has a comma" : "Goalpost does not read indicator constraints",
          comma ? "Write decimals with a point, and no thousands separators." : "");
    }
    return at;
  }

  /** Takes any signs that come next, and returns their product. */
  double sign() {
    double sign = 1;
    while (kind() == Kind.SIGN) {
      sign *= take().text().equals("-") ? -1 : 1;
    }
    return sign;
  }
}

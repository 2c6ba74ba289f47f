package org.goalpost.language.ide;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * The tokens of the header or of one statement, told from the layout alone. It stands in for the
 * parser where the text is half typed.
 */
record Passage(List<Token> tokens) {
  /** The header, then the statements; nothing for a text of comments alone. */
  static List<Passage> split(List<Token> all) {
    List<Passage> passages = new ArrayList<>();
    List<Token> current = new ArrayList<>();
    Set<String> starters = starters(all);
    int depth = 0;
    Token previous = null;
    for (int i = 0; i < all.size(); i++) {
      Token token = all.get(i);
      if (token.kind() == Token.Kind.COMMENT) {
        continue;
      }
      boolean nameFollows =
          i + 1 < all.size() && all.get(i + 1).canBeName() && !all.get(i + 1).firstOnLine();
      if (previous != null && startsStatement(token, previous, depth, nameFollows, starters)) {
        passages.add(new Passage(current));
        current = new ArrayList<>();
        depth = 0;
      }
      current.add(token);
      depth = Math.max(0, depth + token.nesting());
      previous = token;
    }
    if (!current.isEmpty()) {
      passages.add(new Passage(current));
    }
    return passages;
  }

  /** The words that start a statement in the kind of model that the tokens begin. */
  static Set<String> starters(List<Token> all) {
    return all.stream()
        .filter(token -> token.kind() != Token.Kind.COMMENT)
        .findFirst()
        .map(first -> Keywords.startingStatements(first.text()))
        .orElse(Set.of());
  }

  private static boolean startsStatement(
      Token token, Token previous, int depth, boolean nameFollows, Set<String> starters) {
    if (!token.firstOnLine() || token.kind() != Token.Kind.WORD) {
      return false;
    }
    if (starters.contains(token.text())) {
      // In a list, such a word may be a member that happens to start a line.
      return depth == 0 || !previous.is(",") || nameFollows;
    }
    // No name follows a complete formula, so this is a keyword that is still being typed.
    return depth == 0
        && !Keywords.contains(token.text())
        && !Keywords.contains(previous.text())
        && (previous.kind() != Token.Kind.SIGN || previous.nesting() < 0);
  }

  int start() {
    return tokens.get(0).offset();
  }

  int end() {
    return tokens.get(tokens.size() - 1).end();
  }

  String in(String text) {
    return text.substring(start(), end());
  }

  /** The text with spaces for this passage, so that everything else keeps its offset and line. */
  String blankedIn(String text) {
    char[] blanked = text.toCharArray();
    for (int i = start(); i < end(); i++) {
      if (blanked[i] != '\n' && blanked[i] != '\r') {
        blanked[i] = ' ';
      }
    }
    return new String(blanked);
  }
}

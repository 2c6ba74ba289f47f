package org.goalpost.language.ide;

import java.util.ArrayList;
import java.util.List;
import org.antlr.runtime.ANTLRStringStream;
import org.antlr.runtime.CommonToken;
import org.goalpost.language.parser.antlr.internal.InternalGoalLexer;
import org.goalpost.language.source.Span;
import org.goalpost.model.Spelling;

/** A piece of text as the grammar's lexer cuts it. Unlike parsing, that works on any text. */
record Token(Kind kind, int offset, String text, boolean firstOnLine) {
  enum Kind {
    WORD,
    QUOTED,
    NUMBER,
    SIGN,
    COMMENT
  }

  /** All but the white space. */
  static List<Token> scan(String text) {
    var lexer = new InternalGoalLexer(new ANTLRStringStream(text));
    List<Token> tokens = new ArrayList<>();
    boolean first = true;
    for (var next = lexer.nextToken(); next.getType() != -1; next = lexer.nextToken()) {
      var token = (CommonToken) next;
      int end = Math.min(token.getStopIndex() + 1, text.length());
      String piece = text.substring(token.getStartIndex(), end);
      if (token.getType() != InternalGoalLexer.RULE_WS && !piece.isBlank()) {
        Kind kind = kind(token.getType(), piece);
        tokens.add(new Token(kind, token.getStartIndex(), piece.stripTrailing(), first));
        first &= kind == Kind.COMMENT;
      }
      first |= piece.indexOf('\n') >= 0 || piece.indexOf('\r') >= 0;
    }
    return tokens;
  }

  // An unclosed quote or comment has no token type, so those are told by how they start.
  private static Kind kind(int type, String piece) {
    if (piece.startsWith("//") || piece.startsWith("/*")) {
      return Kind.COMMENT;
    }
    if (piece.startsWith("\"")) {
      return Kind.QUOTED;
    }
    if (type == InternalGoalLexer.RULE_DIGITS || type == InternalGoalLexer.RULE_FRACTION) {
      return Kind.NUMBER;
    }
    return type == InternalGoalLexer.RULE_ID || Keywords.contains(piece) ? Kind.WORD : Kind.SIGN;
  }

  int end() {
    return offset + text.length();
  }

  Span span() {
    return new Span(offset, text.length());
  }

  boolean is(String expected) {
    return text.equals(expected);
  }

  boolean canBeName() {
    return kind == Kind.WORD || kind == Kind.QUOTED;
  }

  String name() {
    return Spelling.nameOf(text);
  }

  /** 1 for an opening bracket, -1 for a closing one, else 0. */
  int nesting() {
    return switch (text) {
      case "(", "[", "{" -> 1;
      case ")", "]", "}" -> -1;
      default -> 0;
    };
  }
}

package org.goalpost.language.syntax;

import java.util.ArrayList;
import java.util.List;
import org.antlr.runtime.ANTLRStringStream;
import org.antlr.runtime.CommonToken;
import org.antlr.runtime.Token;
import org.goalpost.language.parser.antlr.internal.InternalGoalLexer;
import org.goalpost.language.source.Span;

/**
 * A token other than space and comments.
 *
 * @param kind the name of its terminal rule, {@link #KEYWORD} or {@link #STRAY}
 */
record Word(String kind, String text, int offset, boolean startsLine) {
  static final String KEYWORD = "keyword";
  static final String STRAY = "stray";

  static List<Word> split(String text) {
    var lexer = new BoundedParser.BoundedLexer(new ANTLRStringStream(text));
    List<Word> words = new ArrayList<>();
    boolean startsLine = true;
    for (Token token = lexer.nextToken(); token.getType() != Token.EOF; token = lexer.nextToken()) {
      String typed = token.getText();
      String kind =
          switch (token.getType()) {
            case InternalGoalLexer.RULE_WS,
                InternalGoalLexer.RULE_ML_COMMENT,
                InternalGoalLexer.RULE_SL_COMMENT ->
                "";
            case InternalGoalLexer.RULE_ID -> "ID";
            case InternalGoalLexer.RULE_STRING -> "STRING";
            case InternalGoalLexer.RULE_DIGITS -> "DIGITS";
            case InternalGoalLexer.RULE_FRACTION -> "FRACTION";
            case InternalGoalLexer.RULE_ANY_OTHER, Token.INVALID_TOKEN_TYPE -> STRAY;
            default -> KEYWORD;
          };
      if (kind.isEmpty()) {
        startsLine |= typed.contains("\n") || typed.contains("\r");
      } else {
        words.add(new Word(kind, typed, ((CommonToken) token).getStartIndex(), startsLine));
        startsLine = typed.endsWith("\n") || typed.endsWith("\r");
      }
    }
    return words;
  }

  /** Whether a text has more tokens than this, comments included. */
  static boolean outnumber(String text, int most) {
    if (text.length() <= most) {
      return false;
    }
    var lexer = new BoundedParser.BoundedLexer(new ANTLRStringStream(text));
    int count = 0;
    int type = lexer.nextToken().getType();
    for (; type != Token.EOF && count <= most; type = lexer.nextToken().getType()) {
      count += type == InternalGoalLexer.RULE_WS ? 0 : 1;
    }
    return count > most;
  }

  Span span() {
    return new Span(offset, text.length());
  }

  boolean is(String keyword) {
    return kind.equals(KEYWORD) && text.equals(keyword);
  }
}

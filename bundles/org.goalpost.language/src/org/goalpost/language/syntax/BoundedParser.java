package org.goalpost.language.syntax;

import com.google.inject.Singleton;
import org.antlr.runtime.CharStream;
import org.antlr.runtime.Token;
import org.antlr.runtime.TokenSource;
import org.goalpost.language.parser.antlr.GoalParser;
import org.goalpost.language.parser.antlr.internal.InternalGoalLexer;
import org.goalpost.language.source.Limit;

/** The generated parser, with a limit on nesting that keeps it from exhausting the stack. */
@Singleton
public class BoundedParser extends GoalParser {
  static final int MOST_NESTING = Limit.BRACKETS.most();

  @Override
  protected TokenSource createLexer(CharStream text) {
    return new BoundedLexer(text);
  }

  /** Whether a property is repeated, or a bracket too deep, shows only in the whole statement. */
  @Override
  protected boolean isReparseSupported() {
    return false;
  }

  /** Turns a bracket that is too deep into a token that no rule accepts. */
  static final class BoundedLexer extends InternalGoalLexer {
    private int depth;

    BoundedLexer(CharStream text) {
      super(text);
    }

    @Override
    public Token nextToken() {
      int first = input.LA(1);
      Token token = super.nextToken();
      if (first == '(' || first == '[' || first == '{') {
        if (++depth > MOST_NESTING) {
          token.setType(RULE_ANY_OTHER);
        }
      } else if (first == ')' || first == ']' || first == '}') {
        depth = Math.max(0, depth - 1);
      }
      return token;
    }
  }
}

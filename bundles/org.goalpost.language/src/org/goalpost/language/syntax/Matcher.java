package org.goalpost.language.syntax;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.AbstractRule;
import org.eclipse.xtext.Alternatives;
import org.eclipse.xtext.Assignment;
import org.eclipse.xtext.CrossReference;
import org.eclipse.xtext.EnumLiteralDeclaration;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Group;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.RuleCall;
import org.eclipse.xtext.TerminalRule;

/**
 * Walks the grammar along some words, to find how far they make sense and what could come next.
 * ANTLR's own errors say neither: with every keyword a name, they are mostly "no viable
 * alternative", one word too early.
 */
final class Matcher {
  static final int NO_MATCH = -1;

  private final List<Word> words;
  private final int end;
  private final Set<String> expected = new LinkedHashSet<>();
  private int furthest;

  /** Looks at the words before {@code end} only. */
  Matcher(List<Word> words, int end) {
    this.words = words;
    this.end = end;
  }

  /** The position of the first word that no reading could take. */
  int furthest() {
    return furthest;
  }

  /** What could stand at that position: keywords, and the names of terminal rules. */
  Set<String> expected() {
    return expected;
  }

  /** The position after the longest match. */
  int match(AbstractElement element, int start) {
    int reached = once(element, start);
    if (reached == NO_MATCH) {
      return GrammarUtil.isOptionalCardinality(element) ? start : NO_MATCH;
    }
    while (GrammarUtil.isMultipleCardinality(element)) {
      int next = once(element, reached);
      if (next <= reached) {
        break;
      }
      reached = next;
    }
    return reached;
  }

  private int once(AbstractElement element, int at) {
    if (element instanceof Keyword keyword) {
      return take(at, at < end && words.get(at).is(keyword.getValue()), keyword.getValue());
    } else if (element instanceof RuleCall call) {
      return rule(call.getRule(), at);
    } else if (element instanceof Assignment assignment) {
      return match(assignment.getTerminal(), at);
    } else if (element instanceof CrossReference reference) {
      return match(reference.getTerminal(), at);
    } else if (element instanceof EnumLiteralDeclaration literal) {
      return match(literal.getLiteral(), at);
    } else if (element instanceof Alternatives choice) {
      int longest = NO_MATCH;
      for (AbstractElement alternative : choice.getElements()) {
        longest = Math.max(longest, match(alternative, at));
      }
      return longest;
    } else if (element instanceof Group group) {
      int reached = at;
      for (int i = 0; i < group.getElements().size() && reached != NO_MATCH; i++) {
        reached = match(group.getElements().get(i), reached);
      }
      return reached;
    }
    return at;
  }

  private int rule(AbstractRule rule, int at) {
    if (rule instanceof TerminalRule) {
      return take(at, at < end && words.get(at).kind().equals(rule.getName()), rule.getName());
    }
    if (rule.equals(Parsing.GRAMMAR.getKeywordRule())) {
      boolean keyword =
          at < end
              && words.get(at).kind().equals(Word.KEYWORD)
              && Character.isLetter(words.get(at).text().charAt(0));
      return take(at, keyword, "ID");
    }
    return match(rule.getAlternatives(), at);
  }

  private int take(int at, boolean found, String wanted) {
    int reached = found ? at + 1 : at;
    if (reached > furthest) {
      furthest = reached;
      expected.clear();
    }
    if (!found && at == furthest) {
      expected.add(wanted);
    }
    return found ? reached : NO_MATCH;
  }
}

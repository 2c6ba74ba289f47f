package org.goalpost.language.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Group;
import org.eclipse.xtext.ParserRule;
import org.eclipse.xtext.RuleCall;
import org.goalpost.language.source.Finding;

/** Finds the syntax errors of a text statement by statement, so that one hides no other. */
final class SyntaxErrors {
  private static final int MOST_ERRORS = 20;

  private final List<Word> words;
  private final SyntaxMessages messages;
  private final List<Finding> errors = new ArrayList<>();

  SyntaxErrors(Document document, List<Word> words) {
    this.words = words;
    this.messages = new SyntaxMessages(document, words);
  }

  List<Finding> against(ParserRule rule) {
    if (rule.equals(Parsing.GRAMMAR.getModelRule())) {
      model(rule);
    } else {
      var matcher = new Matcher(words, words.size());
      if (matcher.match(rule.getAlternatives(), 0) != words.size()) {
        errors.add(messages.stuck(matcher, words.size(), Set.of()));
      }
    }
    return errors;
  }

  /** Each kind of model is a header and then any number of its statements. */
  private void model(ParserRule rule) {
    List<String> headers = new ArrayList<>();
    for (RuleCall kind : GrammarUtil.containedRuleCalls(rule)) {
      List<AbstractElement> parts = ((Group) kind.getRule().getAlternatives()).getElements();
      List<String> header =
          GrammarUtil.containedKeywords(kind.getRule()).stream().map(k -> k.getValue()).toList();
      headers.add(String.join(" ", header));
      if (!words.isEmpty() && words.get(0).is(header.get(0))) {
        AbstractElement statement =
            GrammarUtil.containedRuleCalls(parts.get(parts.size() - 1)).get(0);
        new Statements(statement).check(parts.subList(0, parts.size() - 1));
        return;
      }
    }
    errors.add(messages.noHeader(headers));
  }

  private final class Statements {
    private final List<AbstractElement> statement;
    private final Set<String> openers;

    Statements(AbstractElement rule) {
      statement = List.of(rule);
      var nothing = new Matcher(words, 0);
      nothing.match(rule, 0);
      openers = nothing.expected();
    }

    void check(List<AbstractElement> header) {
      int at = check(header, 0);
      while (at < words.size() && errors.size() < MOST_ERRORS) {
        at = check(statement, at);
      }
    }

    /** Checks one statement, and returns where the next starts. */
    private int check(List<AbstractElement> parts, int start) {
      var matcher = new Matcher(words, words.size());
      int reached = match(matcher, parts, start);
      if (reached != Matcher.NO_MATCH && (reached == words.size() || opensLine(reached))) {
        return reached;
      }
      int stuck = matcher.furthest();
      // An unfinished statement takes the next one's keyword for a name, and fails further on.
      for (int next = start + 1; next <= stuck && next < words.size(); next++) {
        if (opensLine(next) && readsFurther(next, stuck)) {
          var cut = new Matcher(words, next);
          match(cut, parts, start);
          errors.add(messages.stuck(cut, next, Set.of()));
          return next;
        }
      }
      if (reached == stuck && opens(stuck) && readsFurther(stuck, stuck + 1)) {
        errors.add(messages.midLine(words.get(stuck)));
        return stuck;
      }
      errors.add(messages.stuck(matcher, words.size(), reached == stuck ? openers : Set.of()));
      int next = stuck + 1;
      while (next < words.size() && !opensLine(next)) {
        next++;
      }
      return next;
    }

    private boolean readsFurther(int start, int than) {
      var matcher = new Matcher(words, words.size());
      int reached = match(matcher, statement, start);
      return matcher.furthest() > than || reached == than;
    }

    private boolean opens(int at) {
      return words.get(at).kind().equals(Word.KEYWORD) && openers.contains(words.get(at).text());
    }

    private boolean opensLine(int at) {
      return opens(at) && words.get(at).startsLine();
    }
  }

  private static int match(Matcher matcher, List<AbstractElement> parts, int start) {
    int reached = start;
    for (int i = 0; i < parts.size() && reached != Matcher.NO_MATCH; i++) {
      reached = matcher.match(parts.get(i), reached);
    }
    return reached;
  }
}

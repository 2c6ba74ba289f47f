package org.goalpost.language.ide;

import java.util.ArrayList;
import java.util.List;
import org.goalpost.language.ParsedModel;
import org.goalpost.language.source.Finding;
import org.goalpost.language.source.ModelText;

/**
 * A model less the statements that do not parse. The parser may give up at the first of those, and
 * the rest of the file should keep its colours, outline and hovers while one line is being typed.
 *
 * @param broken the statements that were left out
 */
record Mending(String text, ParsedModel parsed, List<Passage> broken) {
  private static final int ROUNDS = 4;

  /** An unfinished statement swallows the next one's keyword, so its error shows further on. */
  private static final int LOOK_BACK = 2;

  static Mending of(ModelText source, ParsedModel original, List<Token> tokens) {
    List<Passage> broken = new ArrayList<>();
    ParsedModel parsed = original;
    String text = source.text();
    List<Passage> passages = original.hasSyntaxErrors() ? Passage.split(tokens) : List.of();
    if (passages.isEmpty() || !parses(passages.get(0).in(text))) {
      return new Mending(text, original, broken);
    }
    String header = passages.get(0).in(text) + "\n";
    for (int round = 0; round < ROUNDS && parsed.hasSyntaxErrors(); round++) {
      int known = broken.size();
      for (Passage suspect : suspects(parsed, passages)) {
        if (!broken.contains(suspect) && !parses(header + suspect.in(text))) {
          broken.add(suspect);
          text = hopeless(suspect, header, text).blankedIn(text);
        }
      }
      if (broken.size() == known) {
        break;
      }
      parsed = ParsedModel.of(new ModelText(source.file(), source.folder(), text));
    }
    return new Mending(text, parsed, broken);
  }

  /** A site can stand as its keyword and name, and its links then keep their end. */
  private static Passage hopeless(Passage statement, String header, String text) {
    List<Token> tokens = statement.tokens();
    return tokens.size() > 2 && parses(header + new Passage(tokens.subList(0, 2)).in(text))
        ? new Passage(tokens.subList(2, tokens.size()))
        : statement;
  }

  private static List<Passage> suspects(ParsedModel parsed, List<Passage> passages) {
    List<Passage> suspects = new ArrayList<>();
    int index = 0;
    int done = 0;
    for (Finding finding : parsed.analyze().findings()) {
      int error = finding.span().offset();
      while (index + 1 < passages.size() && passages.get(index + 1).start() <= error) {
        index++;
      }
      suspects.addAll(passages.subList(Math.max(done, index - LOOK_BACK - 1) + 1, index + 1));
      done = index;
      if (suspects.size() > 50) {
        break;
      }
    }
    return suspects;
  }

  private static boolean parses(String text) {
    return !ParsedModel.of(ModelText.of(text)).hasSyntaxErrors();
  }
}

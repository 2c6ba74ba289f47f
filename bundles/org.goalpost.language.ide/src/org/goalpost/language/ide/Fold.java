package org.goalpost.language.ide;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.goalpost.core.text.Lines;

/** Lines, counted from 0, that can be folded up into the first of them. */
public record Fold(int firstLine, int lastLine, boolean comment) {
  /** Statements of several lines, runs of links, and comments of several lines. */
  public static List<Fold> of(Snapshot snapshot, List<Outline> outline) {
    Lines lines = snapshot.lines();
    List<Fold> folds = new ArrayList<>();
    for (Outline entry : outline) {
      int first = lines.lineAt(entry.span().offset());
      folds.add(new Fold(first, lines.lineAt(entry.span().end()), false));
    }
    for (Token token : snapshot.tokens()) {
      if (token.kind() == Token.Kind.COMMENT && token.firstOnLine()) {
        int first = lines.lineAt(token.offset());
        int top = folds.size() - 1;
        if (top >= 0 && folds.get(top).comment && folds.get(top).lastLine == first - 1) {
          first = folds.remove(top).firstLine;
        }
        folds.add(new Fold(first, lines.lineAt(token.end()), true));
      }
    }
    return folds.stream()
        .filter(fold -> fold.lastLine > fold.firstLine)
        .sorted(Comparator.comparingInt(Fold::firstLine))
        .toList();
  }
}

package org.goalpost.diagram.edit;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.goalpost.core.text.Lines;
import org.goalpost.diagram.source.Element;
import org.goalpost.diagram.source.Kind;
import org.goalpost.diagram.source.Source;
import org.goalpost.diagram.source.Tokens;
import org.goalpost.diagram.source.Trivia;
import org.goalpost.language.source.Replacement;
import org.goalpost.language.source.Span;
import org.goalpost.model.core.Named;
import org.goalpost.model.core.Statement;

/** Collects the splices of one edit. No comment is ever lost, not even inside what is removed. */
final class Rewrite {
  private final Source source;
  private final String text;
  private final String lineEnd;
  private final List<Replacement> splices = new ArrayList<>();
  private final BitSet removedLines = new BitSet();

  Rewrite(Source source) {
    this.source = source;
    this.text = source.text();
    this.lineEnd = new Lines(text).lineBreak();
  }

  Rewrite insert(int offset, String inserted) {
    splices.add(new Replacement(offset, 0, inserted));
    return this;
  }

  Rewrite replace(Span span, String replacement) {
    return replace(span.offset(), span.end(), replacement);
  }

  Rewrite replace(int start, int end, String replacement) {
    var kept = new StringBuilder();
    for (String comment : Trivia.comments(text, start, end)) {
      kept.append(comment);
      kept.append(comment.startsWith("//") ? lineEnd + Trivia.indent(text, end) : " ");
    }
    if (!text.substring(start, end).equals(replacement)) {
      splices.add(new Replacement(start, end - start, kept + replacement));
    }
    return this;
  }

  /**
   * Removes tokens with the spaces that they leave over, or with their lines if nothing is left.
   */
  Rewrite remove(int start, int end) {
    int before = Trivia.spacesBefore(text, start);
    int after = Trivia.skipSpaces(text, end);
    List<String> comments = Trivia.comments(text, start, end);
    boolean first = Trivia.startsLine(text, before);
    boolean last = Trivia.endsLine(text, after);
    if (!comments.isEmpty() && last) {
      String between = lineEnd + Trivia.indent(text, start);
      splices.add(new Replacement(start, end - start, String.join(between, comments)));
    } else if (!comments.isEmpty() || (first && !last)) {
      replace(start, after, "");
    } else if (first) {
      removedLines.set(before, Trivia.afterLineEnd(text, after));
    } else if (after == end && !last && ",]}".indexOf(text.charAt(end)) < 0) {
      replace(start, end, "");
    } else if ("[{".indexOf(text.charAt(before - 1)) >= 0 && before == start) {
      replace(start, after, "");
    } else {
      replace(before, end, "");
    }
    return this;
  }

  /** Removes an item of a list, and one comma that stands beside it. */
  Rewrite removeItem(Span item, List<ILeafNode> tokens) {
    int end = item.end();
    int next = Trivia.skip(text, end);
    if (text.startsWith(",", next)) {
      return remove(item.offset(), next + 1);
    }
    ILeafNode previous = tokenBefore(item.offset(), tokens);
    if (!previous.getText().equals(",")) {
      return remove(item.offset(), end);
    }
    if (Trivia.spacesBefore(text, item.offset()) == previous.getEndOffset()) {
      return remove(previous.getOffset(), end);
    }
    return replace(Tokens.span(previous), "").remove(item.offset(), end);
  }

  /** Adds an item after the last of a list, on a line of its own if that one has its own. */
  Rewrite appendItem(Span last, String item) {
    int end = last.end();
    int endOfLine = Trivia.skipOnLine(text, end);
    if (Trivia.startsLine(text, Trivia.spacesBefore(text, last.offset()))
        && Trivia.endsLine(text, endOfLine)) {
      return insert(end, ",")
          .insert(endOfLine, lineEnd + Trivia.indent(text, last.offset()) + item);
    }
    return insert(end, ", " + item);
  }

  /** Adds statements after the last of their kind, or else as a paragraph at their usual place. */
  Rewrite addStatements(Kind kind, List<String> statements) {
    EObject anchor = null;
    Kind nearest = Kind.MODEL;
    for (Statement statement : source.statements()) {
      Kind other = Kind.of(statement);
      if (other.compareTo(kind) <= 0 && other.compareTo(nearest) >= 0) {
        anchor = statement;
        nearest = other;
      }
    }
    Span span =
        anchor == null ? Tokens.nameSpan((Named) source.get(Element.MODEL)) : Tokens.span(anchor);
    int offset = Trivia.skipOnLine(text, span.end());
    String start = lineEnd + Trivia.indent(text, span.offset());
    var added = new StringBuilder(nearest == kind ? "" : lineEnd);
    statements.forEach(s -> added.append(start).append(s.replaceAll("\r\n|\r|\n", lineEnd)));
    return insert(offset, added + (Trivia.endsLine(text, offset) ? "" : start));
  }

  TextChange done() {
    List<Replacement> all = new ArrayList<>(splices);
    tidyRemovedLines();
    for (int start = removedLines.nextSetBit(0); start >= 0; ) {
      int end = removedLines.nextClearBit(start);
      all.add(new Replacement(start, end - start, ""));
      start = removedLines.nextSetBit(end);
    }
    all.sort(Comparator.comparingInt(Replacement::offset).thenComparingInt(Replacement::length));
    return new TextChange(List.copyOf(all));
  }

  /** A whole paragraph takes one empty line with it, and a last line the line end before it. */
  private void tidyRemovedLines() {
    for (int start = removedLines.nextSetBit(0); start > 0; ) {
      int end = removedLines.nextClearBit(start);
      int above = Trivia.beforeLineEnd(text, start);
      if (Trivia.startsLine(text, above) && Trivia.endsLine(text, end)) {
        removedLines.set(above, start);
      }
      start = removedLines.nextSetBit(end);
    }
    if (removedLines.get(Math.max(0, text.length() - 1))
        && !Trivia.startsLine(text, text.length())) {
      int start = removedLines.previousClearBit(text.length() - 1) + 1;
      removedLines.set(Trivia.beforeLineEnd(text, start), start);
    }
  }

  static ILeafNode tokenBefore(int offset, List<ILeafNode> tokens) {
    ILeafNode before = tokens.get(0);
    for (ILeafNode token : tokens) {
      if (token.getOffset() < offset) {
        before = token;
      }
    }
    return before;
  }
}

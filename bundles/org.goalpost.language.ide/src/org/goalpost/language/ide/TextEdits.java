package org.goalpost.language.ide;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.goalpost.core.text.Lines;
import org.goalpost.language.source.Replacement;
import org.goalpost.language.source.Span;
import org.goalpost.language.syntax.Spans;

/** Changes to the parts and statements of a parsed text, which keep its line ends and comments. */
public final class TextEdits {
  private final String text;
  private final String lineBreak;

  /** For the text from which the parts were parsed. */
  public TextEdits(String text) {
    this.text = text;
    lineBreak = new Lines(text).lineBreak();
  }

  /** A part as it is written. */
  public String written(EObject part) {
    Span span = Spans.of(part);
    return text.substring(span.offset(), span.end());
  }

  /** Puts another text in a part's place. */
  public Replacement replace(EObject part, String by) {
    return Replacement.of(Spans.of(part), by);
  }

  /** Removes a statement, and its line break if that follows at once. */
  public Replacement remove(EObject statement) {
    Span span = Spans.of(statement);
    int rest = text.startsWith(lineBreak, span.end()) ? lineBreak.length() : 0;
    return new Replacement(span.offset(), span.length() + rest, "");
  }

  /** Adds a line after the last of some statements, or at the end if there are none. */
  public Replacement addAfter(List<? extends EObject> statements, String line) {
    int end =
        statements.isEmpty()
            ? text.stripTrailing().length()
            : Spans.of(statements.get(statements.size() - 1)).end();
    int lineEnd = end;
    while (lineEnd < text.length() && "\r\n".indexOf(text.charAt(lineEnd)) < 0) {
      lineEnd++;
    }
    // A comment that opens on that line may run on for several.
    boolean opensComment = text.substring(end, lineEnd).contains("/*");
    return new Replacement(opensComment ? end : lineEnd, 0, lineBreak + line);
  }

  /** Adds lines at the end. */
  public Replacement append(List<String> lines) {
    String start = text.endsWith("\n") || text.endsWith("\r") ? "" : lineBreak;
    return new Replacement(text.length(), 0, start + String.join(lineBreak, lines) + lineBreak);
  }
}

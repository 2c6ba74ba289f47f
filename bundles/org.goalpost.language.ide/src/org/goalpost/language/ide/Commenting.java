package org.goalpost.language.ide;

import java.util.List;
import java.util.stream.IntStream;
import org.goalpost.core.text.Lines;
import org.goalpost.language.source.Replacement;
import org.goalpost.language.source.Span;

/** Turns lines into comments, and back. */
public final class Commenting {
  private Commenting() {}

  /** Comments out the selected lines, or restores them if all are comments. Skips blank ones. */
  public static List<Replacement> toggle(String text, Span selection) {
    var lines = new Lines(text);
    int first = lines.lineAt(selection.offset());
    // A selection that ends where a line starts does not take in that line.
    int last = lines.lineAt(Math.max(selection.offset(), selection.end() - 1));
    List<Span> indents =
        IntStream.rangeClosed(first, last)
            .mapToObj(line -> Span.between(lines.start(line), lines.end(line)))
            .filter(line -> !text.substring(line.offset(), line.end()).isBlank())
            .map(line -> indent(text, line))
            .toList();
    if (indents.stream().allMatch(indent -> text.startsWith("//", indent.end()))) {
      return indents.stream()
          .map(Span::end)
          .map(start -> new Replacement(start, text.startsWith("// ", start) ? 3 : 2, ""))
          .toList();
    }
    int column = indents.stream().mapToInt(Span::length).min().orElseThrow();
    return indents.stream()
        .map(indent -> new Replacement(indent.offset() + column, 0, "// "))
        .toList();
  }

  private static Span indent(String text, Span line) {
    String content = text.substring(line.offset(), line.end());
    return new Span(line.offset(), content.length() - content.stripLeading().length());
  }
}

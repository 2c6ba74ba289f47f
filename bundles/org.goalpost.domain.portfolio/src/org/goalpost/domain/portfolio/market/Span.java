package org.goalpost.domain.portfolio.market;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.goalpost.model.reading.Statements;

/** A part of a history, by dates or by the numbers of rows. A year or month is included whole. */
public record Span(String first, String last) {
  private static final Pattern DATE =
      Pattern.compile("\\d{4}(-(0[1-9]|1[0-2])(-(0[1-9]|[12]\\d|3[01]))?)?");
  private static final Pattern NUMBER = Pattern.compile("\\d{1,15}");

  /** Whether rows are known by dates rather than by numbers. */
  public static boolean isDated(List<String> labels) {
    return labels.stream().anyMatch(label -> label.indexOf('-') > 0);
  }

  /** The positions of the rows inside; the part is blamed if the ends do not suit them. */
  public int[] among(List<String> labels, EObject part, Statements statements) {
    boolean dated = isDated(labels);
    for (String end : List.of(first, last)) {
      if (!(dated ? DATE : NUMBER).matcher(end).matches()) {
        throw statements.fault(
            part,
            "'" + end + "' is not a " + (dated ? "date" : "row number"),
            dated
                ? "Write \"2024-01-31\", \"2024-01\" or 2024."
                : "The rows of this history have numbers, not dates.");
      }
    }
    return IntStream.range(0, labels.size())
        .filter(t -> dated ? holdsDate(labels.get(t)) : holdsNumber(Long.parseLong(labels.get(t))))
        .toArray();
  }

  private boolean holdsDate(String date) {
    return (date.compareTo(first) >= 0 || first.startsWith(date))
        && (date.compareTo(last) <= 0 || date.startsWith(last));
  }

  private boolean holdsNumber(long row) {
    return row >= Long.parseLong(first) && row <= Long.parseLong(last);
  }
}

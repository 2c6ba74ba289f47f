package org.goalpost.io.table;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Finds the row that names the columns, below any title or details of an export. */
final class Header {
  private static final int MOST_ABOVE = 30;
  private static final int SAMPLE = 1000;
  private static final Pattern NO_VALUE =
      Pattern.compile("(?i)n/?a|nan|null|none|-?inf(inity)?|#.*|[^\\p{L}]*|.*\\d.*");

  private final List<Row> rows;

  /** The columns that most rows fill. */
  private final int[] main;

  private Header(List<Row> all) {
    rows = all.subList(0, Math.min(all.size(), SAMPLE));
    // Rows of one cell are titles and notes, unless the table is little else.
    List<Row> wide = rows.stream().filter(row -> row.filled() > 1).toList();
    List<Row> voters = wide.size() > 1 && 3 * wide.size() > rows.size() ? wide : rows;
    int width = voters.stream().mapToInt(row -> row.cells().size()).max().orElse(0);
    main =
        IntStream.range(0, width)
            .filter(c -> 2 * voters.stream().filter(row -> row.has(c)).count() >= voters.size())
            .toArray();
  }

  /** The header's index among rows, of which there is at least one. */
  static int find(List<Row> rows) {
    return new Header(rows).find();
  }

  private int find() {
    int end = Math.min(rows.size(), MOST_ABOVE);
    if (rows.stream().allMatch(row -> row.filled() == 1)) {
      // In a single column, only the one empty row below it marks a title.
      boolean titled = rows.size() > 2 && rows.get(1).afterGap() && !rows.get(2).afterGap();
      return titled && numbers(rows.get(1)) == 0 ? 1 : 0;
    }
    int first = IntStream.range(0, end).filter(i -> spans(rows.get(i))).findFirst().orElse(0);
    // A header with a name missing does not span the columns, but the numbers below give it away.
    for (int above = first - 1; above >= 0 && !rows.get(above + 1).afterGap(); above--) {
      Row row = rows.get(above);
      if (numbers(rows.get(first)) > 0 && row.filled() > 1 && numbers(row) == 0) {
        return above;
      }
    }
    // Details as wide as the table end at an empty row, and words above numbers follow.
    for (int i = first + 1; i < end - 1; i++) {
      if (rows.get(i).afterGap()) {
        return spans(rows.get(i)) && headsNumbers(first, i) ? i : first;
      }
    }
    return first;
  }

  /** The corner of a matrix may be empty. */
  private boolean spans(Row row) {
    return IntStream.of(main).skip(main.length > 1 ? 1 : 0).allMatch(row::has);
  }

  private long numbers(Row row) {
    return IntStream.of(main).filter(row::hasNumber).count();
  }

  private boolean headsNumbers(int from, int index) {
    Row row = rows.get(index);
    return numbers(row) == 0
        && IntStream.of(main)
            .filter(c -> !NO_VALUE.matcher(row.cell(c).toString()).matches())
            .filter(c -> rows.subList(from, index).stream().noneMatch(r -> r.hasNumber(c)))
            .anyMatch(
                c -> rows.subList(index + 1, rows.size()).stream().allMatch(r -> r.hasNumber(c)));
  }
}

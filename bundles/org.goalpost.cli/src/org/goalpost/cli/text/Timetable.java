package org.goalpost.cli.text;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.goalpost.core.Table;

/** A wide table of a few recurring words, such as a roster, with each word cut to its initials. */
final class Timetable {
  private static final int LEAST_COLUMNS = 8;
  private static final int MOST_WORDS = 40;
  private static final String DATE = "\\d{4}-\\d\\d-\\d\\d";

  private Timetable() {}

  /** The grid and its legend; empty for any other kind of table. */
  static Optional<String> of(Table table, int width) {
    List<Object> cells = table.rows().stream().flatMap(row -> row.stream().skip(1)).toList();
    List<String> words =
        cells.stream()
            .map(Object::toString)
            .filter(word -> !word.isEmpty())
            .distinct()
            .sorted()
            .toList();
    if (table.columns().size() < LEAST_COLUMNS
        || cells.stream().anyMatch(Number.class::isInstance)
        || words.size() > Math.min(MOST_WORDS, cells.size() / 2)) {
      return Optional.empty();
    }
    Map<String, String> codes = new LinkedHashMap<>();
    words.forEach(word -> codes.put(word, initials(word, words)));
    List<List<Object>> rows = new ArrayList<>();
    for (List<Object> row : table.rows()) {
      List<Object> coded = new ArrayList<>(List.of(row.get(0)));
      row.stream().skip(1).forEach(cell -> coded.add(codes.getOrDefault(cell.toString(), "")));
      rows.add(coded);
    }
    List<String> headings = table.columns();
    List<String> legend = new ArrayList<>();
    if (headings.stream().skip(1).allMatch(heading -> heading.matches(DATE))) {
      legend.add("from " + headings.get(1));
      headings = headings.stream().map(day -> day.matches(DATE) ? day.substring(8) : day).toList();
    }
    codes.forEach(
        (word, code) -> {
          if (!code.equals(word)) {
            legend.add(code + " = " + word);
          }
        });
    String key = legend.stream().map(Text::printable).collect(Collectors.joining(", "));
    return Optional.of(
        TableText.of(new Table(headings, rows), width, " ")
            + (key.isEmpty() ? "" : Text.wrap(key, width, "  ", "  ")));
  }

  /** The shortest start of a word with which no other starts. */
  private static String initials(String word, List<String> all) {
    for (int end = 0; end < word.length(); ) {
      end = word.offsetByCodePoints(end, 1);
      String start = word.substring(0, end);
      if (!start.endsWith(" ") && all.stream().filter(w -> w.startsWith(start)).count() == 1) {
        return start;
      }
    }
    return word;
  }
}

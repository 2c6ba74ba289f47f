package org.goalpost.io.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.goalpost.core.InputException;
import org.goalpost.core.SourceLocation;

/** Splits text into cells, at whichever separator it uses. */
final class CsvGrid {
  /** Rarest in text first: where two split the rows equally well, the comma is a decimal mark. */
  private static final String SEPARATORS = "\t;,|";

  private static final int SAMPLE = 200;
  private static final Pattern DECLARED =
      Pattern.compile("(?i)\"?sep=([^\\r\\n\"])\"?(?=[\\r\\n])");
  private static final Pattern QUOTED = Pattern.compile("\"[^\"]*+\"");

  private CsvGrid() {}

  static Grid read(String text, String file, boolean hasHeader) {
    Matcher declared = DECLARED.matcher(text);
    boolean isDeclared = declared.lookingAt();
    char separator = isDeclared ? declared.group(1).charAt(0) : separator(text, hasHeader);
    String body = isDeclared ? text.substring(declared.end()) : text;
    return new Grid(file, "", separator == ',' || separator == 0, rows(body, separator, file));
  }

  /** The one that cuts the most lines into the same number of cells; 0 for a single column. */
  private static char separator(String text, boolean hasHeader) {
    String start = text.substring(0, Math.min(text.length(), 1 << 20));
    List<String> lines =
        QUOTED
            .matcher(start)
            .replaceAll("q")
            .lines()
            .filter(l -> !l.isBlank())
            .limit(SAMPLE)
            .toList();
    if (hasHeader && isColumnOfNumbers(lines)) {
      return 0;
    }
    char best = 0;
    long most = 0;
    for (char separator : SEPARATORS.toCharArray()) {
      Map<Long, Long> linesByCuts =
          lines.stream()
              .map(line -> line.chars().filter(c -> c == separator).count())
              .filter(cuts -> cuts > 0)
              .collect(Collectors.groupingBy(cuts -> cuts, Collectors.counting()));
      long alike = linesByCuts.values().stream().mapToLong(n -> n).max().orElse(0);
      long cut = linesByCuts.values().stream().mapToLong(n -> n).sum();
      boolean inFirst = !lines.isEmpty() && lines.get(0).indexOf(separator) >= 0;
      // A title with a comma in it must not outvote the semicolons of the table below.
      long score = separator == ',' && best != 0 ? alike * 3 / 4 : alike;
      if (score > most && (inFirst || (alike > 1 && 3 * cut > lines.size()))) {
        most = score;
        best = separator;
      }
    }
    return best;
  }

  /**
   * One name above the likes of {@code 1,5}, which would otherwise be a title above two columns.
   */
  private static boolean isColumnOfNumbers(List<String> lines) {
    return lines.size() > 1
        && lines.get(0).chars().noneMatch(c -> SEPARATORS.indexOf(c) >= 0)
        && lines.stream().skip(1).allMatch(line -> NumberText.of(line.strip()).isNumber());
  }

  private static List<Row> rows(String text, char separator, String file) {
    CSVFormat format =
        CSVFormat.RFC4180
            .builder()
            .setDelimiter(separator)
            .setIgnoreSurroundingSpaces(true)
            .setTrailingData(true)
            .get();
    List<Row> rows = new ArrayList<>();
    int line = 1;
    boolean afterGap = false;
    try (CSVParser parser = CSVParser.parse(text, format)) {
      for (Iterator<CSVRecord> records = parser.iterator(); records.hasNext(); ) {
        Object[] cells = records.next().stream().map(CsvGrid::cell).toArray();
        Row row = new Row(line, afterGap, List.of(cells));
        afterGap = row.filled() == 0 || isCodeFence(row);
        if (!afterGap) {
          rows.add(row);
        }
        line = (int) parser.getCurrentLineNumber() + 1;
      }
    } catch (IOException | UncheckedIOException e) {
      throw new InputException(
          new SourceLocation(file, line, 0),
          "a quote opens in this row and is never closed",
          "Close it; a quote inside a quoted cell is written twice.");
    }
    return rows;
  }

  private static String cell(String text) {
    return Row.clean(CsvWriter.unguarded(text));
  }

  private static boolean isCodeFence(Row row) {
    return row.cells().size() == 1 && row.cell(0).toString().startsWith("```");
  }
}

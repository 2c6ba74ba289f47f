package org.goalpost.cli.text;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.goalpost.core.Table;
import org.goalpost.core.text.Numbers;

/**
 * Lays out a table in columns: text to the left, numbers to the right with their points in line.
 */
public final class TableText {
  private static final String GAP = "  ";

  /** Beyond this, one long cell would push the figures to its right out of sight. */
  private static final int WIDEST = 70;

  /** The least room in which sentences are worth folding. */
  private static final int NARROWEST = 24;

  /**
   * The name and the cells of one column.
   *
   * @param folds whether it is text in the last place, whose cells can go on in further lines
   */
  private record Column(String name, List<String> cells, int width, boolean right, boolean folds) {
    String padded(String text) {
      String padding = " ".repeat(Math.max(0, width - Text.width(text)));
      return right ? padding + text : text + padding;
    }
  }

  private TableText() {}

  /** All rows. A table too wide for the window goes on below, with its first column repeated. */
  public static String of(Table table, int width) {
    return of(table, width, GAP);
  }

  /** The same, with this between the columns. */
  static String of(Table table, int width, String gap) {
    List<Column> columns =
        IntStream.range(0, table.columns().size()).mapToObj(c -> column(table, c)).toList();
    StringBuilder text = new StringBuilder();
    for (int next = 1; !columns.isEmpty() && (text.isEmpty() || next < columns.size()); ) {
      List<Column> block = new ArrayList<>(List.of(columns.get(0)));
      long used = GAP.length() + columns.get(0).width();
      for (; next < columns.size(); next++) {
        Column column = columns.get(next);
        used +=
            gap.length() + (column.folds() ? Math.min(column.width(), NARROWEST) : column.width());
        if (used > width && block.size() > 1) {
          break;
        }
        block.add(column);
      }
      text.append(text.isEmpty() ? "" : "\n");
      append(block, width, gap, text);
    }
    return text.toString();
  }

  /** The first rows of a longer table, and how many more there are. */
  public static String head(Table table, int rows, int width) {
    int more = table.rows().size() - rows;
    return of(new Table(table.columns(), table.rows().subList(0, rows)), width)
        + GAP
        + "... and "
        + Numbers.count(more, "more row")
        + "; --out DIR or --json has them all\n";
  }

  private static void append(List<Column> block, int window, String gap, StringBuilder text) {
    Column last = block.get(block.size() - 1);
    int indent =
        GAP.length()
            + block.stream().limit(block.size() - 1L).mapToInt(c -> c.width() + gap.length()).sum();
    int room = last.folds() ? Math.max(NARROWEST, window - indent) : last.width();
    for (int line = -2; line < last.cells().size(); line++) {
      StringBuilder row = new StringBuilder(GAP);
      for (Column column : block.subList(0, block.size() - 1)) {
        row.append(column.padded(entry(column, line, column.width()))).append(gap);
      }
      String end = entry(last, line, Math.min(last.width(), room));
      text.append(
          Text.width(end) > room
              ? Text.wrap(end, indent + room, row.toString(), " ".repeat(indent))
              : (row + last.padded(end)).stripTrailing() + "\n");
    }
  }

  /** The two lines before the cells hold the name and a rule. */
  private static String entry(Column column, int line, int rule) {
    return switch (line) {
      case -2 -> column.name();
      case -1 -> "-".repeat(rule);
      default -> column.cells().get(line);
    };
  }

  private static Column column(Table table, int index) {
    List<Object> cells = table.rows().stream().map(row -> row.get(index)).toList();
    double[] numbers =
        cells.stream()
            .filter(Number.class::isInstance)
            .mapToDouble(cell -> ((Number) cell).doubleValue())
            .toArray();
    DoubleFunction<String> format = Numbers.column(numbers);
    boolean folds = numbers.length == 0 && index == table.columns().size() - 1;
    List<String> texts = new ArrayList<>();
    for (Object cell : cells) {
      texts.add(
          cell instanceof Number number
              ? format.apply(number.doubleValue())
              : Text.clip(Text.printable(cell.toString()), folds ? Integer.MAX_VALUE : WIDEST));
    }
    String name = Text.printable(table.columns().get(index));
    int width = texts.stream().mapToInt(Text::width).reduce(Text.width(name), Math::max);
    return new Column(name, texts, width, numbers.length > 0, folds);
  }
}

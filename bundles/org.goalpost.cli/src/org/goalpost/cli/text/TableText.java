package org.goalpost.cli.text;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.goalpost.core.Table;
import org.goalpost.io.Numbers;

/**
 * Lays out a table in columns: text to the left, numbers to the right with their points in line.
 */
public final class TableText {
  private static final String GAP = "  ";

  /** Beyond this, one long cell would push the figures out of sight. */
  private static final int WIDEST = 70;

  /** The name and the cells of one column, each padded to its width. */
  private record Column(int width, List<String> lines) {}

  private TableText() {}

  /** All rows. A table too wide for the window goes on below, with its first column repeated. */
  public static String of(Table table, int width) {
    List<Column> columns =
        IntStream.range(0, table.columns().size()).mapToObj(c -> column(table, c, width)).toList();
    StringBuilder text = new StringBuilder();
    for (int next = 1; !columns.isEmpty() && (text.isEmpty() || next < columns.size()); ) {
      List<Column> block = new ArrayList<>(List.of(columns.get(0)));
      long used = GAP.length() + columns.get(0).width();
      while (next < columns.size()
          && (block.size() == 1 || used + GAP.length() + columns.get(next).width() <= width)) {
        used += GAP.length() + columns.get(next).width();
        block.add(columns.get(next++));
      }
      text.append(text.isEmpty() ? "" : "\n");
      append(block, text);
    }
    return text.toString();
  }

  /** The first rows, and how many more there are. */
  public static String head(Table table, int rows, int width) {
    int more = table.rows().size() - rows;
    return more <= 1
        ? of(table, width)
        : of(new Table(table.columns(), table.rows().subList(0, rows)), width)
            + GAP
            + "... and "
            + Numbers.count(more, "more row")
            + "; --out DIR or --json has them all\n";
  }

  private static void append(List<Column> block, StringBuilder text) {
    for (int line = 0; line < block.get(0).lines().size(); line++) {
      StringBuilder row = new StringBuilder();
      for (Column column : block) {
        row.append(GAP).append(column.lines().get(line));
      }
      text.append(row.toString().stripTrailing()).append('\n');
    }
  }

  private static Column column(Table table, int index, int window) {
    List<Object> cells = table.rows().stream().map(row -> row.get(index)).toList();
    double[] numbers =
        cells.stream()
            .filter(Number.class::isInstance)
            .mapToDouble(cell -> ((Number) cell).doubleValue())
            .toArray();
    DoubleFunction<String> format = Numbers.column(numbers);
    boolean last = index == table.columns().size() - 1;
    int widest = last ? Math.max(WIDEST, window - WIDEST / 2) : WIDEST;
    List<String> texts = new ArrayList<>(List.of(Text.printable(table.columns().get(index))));
    for (Object cell : cells) {
      texts.add(
          cell instanceof Number number
              ? format.apply(number.doubleValue())
              : Text.clip(Text.printable(cell.toString()), widest));
    }
    int width = texts.stream().mapToInt(Text::width).max().orElse(0);
    texts.replaceAll(
        text -> {
          String padding = " ".repeat(width - Text.width(text));
          return numbers.length > 0 ? padding + text : text + padding;
        });
    texts.add(1, "-".repeat(width));
    return new Column(width, texts);
  }
}

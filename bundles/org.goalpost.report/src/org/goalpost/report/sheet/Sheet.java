package org.goalpost.report.sheet;

import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.goalpost.core.Table;
import org.goalpost.core.text.Numbers;

/** A table as the views and the report show it. Its cells are worked out when they are read. */
public record Sheet(int rows, List<Column> columns) {
  /** No rows and no columns. */
  public static final Sheet EMPTY = new Sheet(0, List.of());

  private static final int MOST_ALIGNED = 2000;

  /**
   * One column.
   *
   * @param cell gives a row's {@link Number} or {@link String}
   */
  public record Column(
      String title, boolean numeric, IntFunction<Object> cell, DoubleFunction<String> format) {
    /** A column whose numbers each have the digits that suit them. */
    public Column(String title, boolean numeric, IntFunction<Object> cell) {
      this(title, numeric, cell, Numbers::readable);
    }

    /** A column of like figures. Unless they are very many, their decimal points line up. */
    public static Column of(String title, double[] values) {
      DoubleFunction<String> format =
          values.length <= MOST_ALIGNED ? Numbers.column(values) : Numbers::readable;
      return new Column(title, true, row -> values[row], format);
    }

    /** A cell as it is shown. */
    public String text(int row) {
      Object value = cell.apply(row);
      return value instanceof Number number ? format.apply(number.doubleValue()) : (String) value;
    }

    /** Orders rows: numbers by size, then texts with the shorter first where they end in digits. */
    public Comparator<Integer> order() {
      return (one, other) -> compare(cell.apply(one), cell.apply(other));
    }

    private static int compare(Object one, Object other) {
      if (one instanceof Number a && other instanceof Number b) {
        return Double.compare(a.doubleValue(), b.doubleValue());
      } else if (one instanceof String a && other instanceof String b) {
        int stems = a.substring(0, stem(a)).compareToIgnoreCase(b.substring(0, stem(b)));
        int lengths = Integer.compare(a.length(), b.length());
        return stems != 0 ? stems : lengths != 0 ? lengths : a.compareToIgnoreCase(b);
      }
      return one instanceof Number ? -1 : 1;
    }

    /** The length of a text without the digits at its end, so that N2 comes before N10. */
    private static int stem(String text) {
      int end = text.length();
      while (end > 0 && Character.isDigit(text.charAt(end - 1))) {
        end--;
      }
      return end;
    }
  }

  /** Shows a table of a result. */
  public static Sheet of(Table table) {
    List<List<Object>> rows = table.rows();
    return new Sheet(
        rows.size(),
        IntStream.range(0, table.columns().size())
            .mapToObj(
                k ->
                    new Column(
                        table.columns().get(k),
                        rows.stream().anyMatch(row -> row.get(k) instanceof Number),
                        row -> rows.get(row).get(k)))
            .toList());
  }

  /** The headings. */
  public List<String> titles() {
    return columns.stream().map(Column::title).toList();
  }
}

package org.goalpost.io.table;

import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.goalpost.core.InputException;
import org.goalpost.core.SourceLocation;
import org.goalpost.core.text.Numbers;
import org.goalpost.core.text.Suggestions;
import org.goalpost.io.table.TableOptions.DateOrder;
import org.jspecify.annotations.Nullable;

/**
 * The named columns and the data rows of a file, both counted from 0. A cell is read as a number or
 * a date only when it is asked for as one, and throws an {@link InputException} with its place if
 * it is none, or could be two.
 */
public final class DataTable {
  private static final int LONGEST_QUOTE = 60;

  private final Grid grid;
  private final Layout layout;
  private final TableOptions options;
  private final Map<Integer, Spelling> spellings = new ConcurrentHashMap<>();
  private @Nullable Set<Character> marksOfAll;

  DataTable(Grid grid, Layout layout, TableOptions options) {
    this.grid = grid;
    this.layout = layout;
    this.options = options;
  }

  /** The names as the file has them. That of a matrix's first column may be empty. */
  public List<String> columns() {
    return layout.names();
  }

  /** How many rows of data there are. */
  public int rowCount() {
    return layout.rows().size();
  }

  /** The column of this name; failing that, in another case; failing that, spaced otherwise. */
  public OptionalInt findColumn(String name) {
    String wanted = Row.clean(name);
    List<Predicate<String>> matches =
        List.of(wanted::equals, wanted::equalsIgnoreCase, other -> key(other).equals(key(wanted)));
    for (Predicate<String> match : matches) {
      int[] found =
          IntStream.range(0, columns().size()).filter(c -> match.test(columns().get(c))).toArray();
      if (found.length > 1) {
        throw new InputException(
            headerLocation(found[1]), "two columns are called '" + name + "'", "Rename one.");
      }
      if (found.length == 1) {
        return OptionalInt.of(found[0]);
      }
    }
    return OptionalInt.empty();
  }

  /** The column of this name, which must be there; see {@link #findColumn}. */
  public int column(String name) {
    return findColumn(name)
        .orElseThrow(
            () ->
                new InputException(
                    new SourceLocation(grid.file(), layout.headerLine(), 0),
                    "there is no column '" + name + "'" + sheet("in"),
                    Suggestions.advice(name, columns())));
  }

  /** Where a cell is: its line or row, and the number of its column. */
  public SourceLocation location(int row, int column) {
    return grid.at(layout.rows().get(row), layout.positions().get(column));
  }

  /** Where a column's name is. */
  public SourceLocation headerLocation(int column) {
    return new SourceLocation(grid.file(), layout.headerLine(), layout.positions().get(column) + 1);
  }

  /** Whether a cell holds nothing but spaces. */
  public boolean isEmpty(int row, int column) {
    return cell(row, column).equals("");
  }

  /** A cell without the spaces around it. A column of dates reads {@code 2024-01-31}. */
  public String text(int row, int column) {
    if (!(cell(row, column) instanceof String text)) {
      return Numbers.exact((Double) cell(row, column));
    }
    return spelling(column).allDates()
        ? certainDate(DateText.of(text), column).map(LocalDate::toString).orElse(text)
        : text;
  }

  /** Whether a cell is written as a number, even if it is not certain which. */
  public boolean isNumber(int row, int column) {
    return layout.rows().get(row).hasNumber(layout.positions().get(column));
  }

  /** A cell as a finite number. {@code 12%} is 0.12. */
  public double number(int row, int column) {
    if (!(cell(row, column) instanceof String text)) {
      return (Double) cell(row, column);
    }
    NumberText number = NumberText.of(text);
    if (!number.isNumber()) {
      String advice =
          text.startsWith("=")
              ? "Open the file in a spreadsheet and save it, so that it holds the formula's value."
              : "Write a number there, with no unit or remark.";
      throw fault(row, column, "is not a number", advice);
    }
    if (!number.currency().isEmpty() && spelling(column).currencies().size() > 1) {
      throw fault(
          row, column, "is not in the same currency as other cells", "Convert them to one.");
    }
    return number.isPlain() ? number.withPoint() : byDecimalMark(number, row, column);
  }

  /** A cell as a date, without any time of day. */
  public LocalDate date(int row, int column) {
    DateText date = DateText.of(cell(row, column).toString());
    Optional<LocalDate> certain = certainDate(date, column);
    if (certain.isPresent()) {
      return certain.get();
    }
    String advice = "Write the column's dates as year-month-day, such as 2024-01-31.";
    if (date.dayFirst().isPresent() && date.monthFirst().isPresent()) {
      String both = date.dayFirst().get() + " or " + date.monthFirst().get();
      throw fault(row, column, "could be " + both, advice);
    }
    if (date.isDate()) {
      throw fault(row, column, "does not put day and month in the order of the others", advice);
    }
    throw fault(
        row, column, isNumber(row, column) ? "is a number, not a date" : "is not a date", advice);
  }

  private double byDecimalMark(NumberText number, int row, int column) {
    Set<Character> marks = options.decimal().map(Set::of).orElseGet(() -> spelling(column).marks());
    if (marks.size() > 1) {
      throw fault(
          row,
          column,
          "is among both decimal points and decimal commas",
          "Use one kind throughout.");
    }
    if (marks.isEmpty()) {
      marks = marksOfAllColumns();
    }
    if (marks.size() != 1
        && grid.decimalPoint()
        && number.withPoint() != 0
        && Math.abs(number.withPoint()) < Math.abs(number.withComma())) {
      marks = Set.of('.');
    }
    if (marks.size() != 1) {
      throw fault(
          row,
          column,
          "could be "
              + Numbers.exact(number.withPoint())
              + " or "
              + Numbers.exact(number.withComma()),
          "Write it without a thousands separator, or put decimal \".\" or decimal \",\" after the"
              + " file's name in the model.");
    }
    double value = marks.contains('.') ? number.withPoint() : number.withComma();
    if (Double.isNaN(value)) {
      String mark = marks.contains('.') ? "point" : "comma";
      throw fault(row, column, "is not a number with a decimal " + mark, "Correct it.");
    }
    return value;
  }

  private synchronized Set<Character> marksOfAllColumns() {
    if (marksOfAll == null) {
      marksOfAll =
          IntStream.range(0, columns().size())
              .mapToObj(this::spelling)
              .filter(Spelling::allNumbers)
              .map(Spelling::marks)
              .flatMap(Collection::stream)
              .collect(Collectors.toSet());
    }
    return marksOfAll;
  }

  private Optional<LocalDate> certainDate(DateText date, int column) {
    if (date.dayFirst().equals(date.monthFirst())) {
      return date.dayFirst();
    }
    Set<DateOrder> orders =
        options.dateOrder().map(Set::of).orElseGet(() -> spelling(column).orders());
    if (orders.size() != 1) {
      return Optional.empty();
    }
    return orders.contains(DateOrder.DAY_FIRST) ? date.dayFirst() : date.monthFirst();
  }

  private Spelling spelling(int column) {
    return spellings.computeIfAbsent(
        column, c -> Spelling.of(layout.rows(), layout.positions().get(c)));
  }

  private Object cell(int row, int column) {
    return layout.rows().get(row).cell(layout.positions().get(column));
  }

  private InputException fault(int row, int column, String what, String advice) {
    String text = Layout.name(cell(row, column)).replaceAll("\\p{Cntrl}+", " ");
    String where = " in column '" + columns().get(column) + "'" + sheet("of");
    String shown = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
    return text.isEmpty()
        ? new InputException(location(row, column), "the cell" + where + " is empty", "Fill it in.")
        : new InputException(location(row, column), "'" + shown + "'" + where + " " + what, advice);
  }

  private String sheet(String preposition) {
    return grid.sheet().isEmpty() ? "" : " " + preposition + " sheet '" + grid.sheet() + "'";
  }

  private static String key(String name) {
    return name.toLowerCase(Locale.ROOT).replaceAll("[\\s\\h_-]", "");
  }
}

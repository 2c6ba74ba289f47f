package org.goalpost.io.table;

import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.goalpost.io.table.TableOptions.DateOrder;

/**
 * What the cells of one column give away about how it is written.
 *
 * @param marks the decimal marks that some cell can only be read with
 * @param orders likewise, for dates
 * @param allNumbers whether every cell that is not empty is a number
 * @param allDates whether every such cell is a date with a whole year and no time of day
 */
record Spelling(
    Set<Character> marks,
    Set<DateOrder> orders,
    Set<String> currencies,
    boolean allNumbers,
    boolean allDates) {

  /** A time of day tells two rows apart, and {@code 1.2.10} may be a code. */
  private static final Pattern WHOLE_DAY =
      Pattern.compile("(?=.*(?:\\d{4}|[A-Za-z]{3}))[^:]*(?:[ T]0?0:00(?::00)?)?");

  static Spelling of(List<Row> rows, int column) {
    Set<Character> marks = new HashSet<>();
    Set<DateOrder> orders = EnumSet.noneOf(DateOrder.class);
    Set<String> currencies = new HashSet<>();
    boolean allNumbers = true;
    boolean allDates = true;
    for (Row row : rows) {
      if (!(row.cell(column) instanceof String text)) {
        allDates = false;
      } else if (!text.isEmpty()) {
        NumberText number = NumberText.of(text);
        if (number.isNumber()) {
          allDates = false;
          currencies.add(number.currency());
          if (Double.isNaN(number.withPoint()) || Double.isNaN(number.withComma())) {
            marks.add(Double.isNaN(number.withComma()) ? '.' : ',');
          }
        } else {
          allNumbers = false;
          DateText date = DateText.of(text);
          allDates = allDates && date.isDate() && WHOLE_DAY.matcher(text).matches();
          if (date.dayFirst().isPresent() != date.monthFirst().isPresent()) {
            orders.add(date.dayFirst().isPresent() ? DateOrder.DAY_FIRST : DateOrder.MONTH_FIRST);
          }
        }
      }
    }
    currencies.remove("");
    return new Spelling(marks, orders, currencies, allNumbers, allDates);
  }
}

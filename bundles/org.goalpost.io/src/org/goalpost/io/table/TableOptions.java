package org.goalpost.io.table;

import java.nio.charset.Charset;
import java.util.Optional;
import org.goalpost.core.InputException;

/**
 * What the user says of a file where the file itself leaves room for doubt.
 *
 * @param sheet the name of a workbook's sheet; empty for its only one with data
 * @param decimal the decimal mark, a point or a comma
 * @param header whether a row names the columns; if not, they are called 1, 2 and so on
 */
public record TableOptions(
    String sheet,
    Optional<Character> decimal,
    Optional<Charset> encoding,
    Optional<DateOrder> dateOrder,
    boolean header) {

  /** Everything is worked out from the file. */
  public static final TableOptions DEFAULT =
      new TableOptions("", Optional.empty(), Optional.empty(), Optional.empty(), true);

  /** How to read {@code 01/02/2024}. */
  public enum DateOrder {
    DAY_FIRST,
    MONTH_FIRST
  }

  /** The same for one sheet. */
  public TableOptions withSheet(String name) {
    return new TableOptions(name, decimal, encoding, dateOrder, header);
  }

  /**
   * The same with a decimal mark.
   *
   * @throws InputException if it is neither a point nor a comma
   */
  public TableOptions withDecimal(char mark) {
    if (mark != '.' && mark != ',') {
      throw new InputException("'" + mark + "' is not a decimal mark", "Give \".\" or \",\".");
    }
    return new TableOptions(sheet, Optional.of(mark), encoding, dateOrder, header);
  }

  /**
   * The same with an encoding.
   *
   * @throws InputException if there is none of that name
   */
  public TableOptions withEncoding(String name) {
    try {
      return new TableOptions(
          sheet, decimal, Optional.of(Charset.forName(name)), dateOrder, header);
    } catch (IllegalArgumentException e) {
      throw new InputException(
          "there is no encoding '" + name + "'", "Give a name such as UTF-8 or windows-1250.");
    }
  }

  /** The same with an order of day and month. */
  public TableOptions withDateOrder(DateOrder order) {
    return new TableOptions(sheet, decimal, encoding, Optional.of(order), header);
  }

  /** The same for a file whose every row is data. */
  public TableOptions withoutHeader() {
    return new TableOptions(sheet, decimal, encoding, dateOrder, false);
  }
}

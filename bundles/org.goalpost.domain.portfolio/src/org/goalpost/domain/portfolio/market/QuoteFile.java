package org.goalpost.domain.portfolio.market;

import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.goalpost.core.InputException;
import org.goalpost.io.table.MissingValues;
import org.goalpost.model.Spelling;
import org.goalpost.model.domain.DataFile;

/** A file of prices or returns. Its first column holds dates, months or numbers, in any order. */
final class QuoteFile {
  private static final Pattern MONTH = Pattern.compile("\\d{4}-(0[1-9]|1[0-2])");

  private final DataFile file;
  private final boolean ofReturns;
  private final TreeMap<String, Integer> rows =
      new TreeMap<>(Comparator.comparingInt(String::length).thenComparing(label -> label));

  QuoteFile(DataFile file, boolean ofReturns) {
    this.file = file;
    this.ofReturns = ofReturns;
    for (int row = 0; row < file.rowCount(); row++) {
      String label = label(row);
      Integer earlier = rows.put(label, row);
      if (earlier != null) {
        throw new InputException(
            file.location(row, 0),
            label + " is also on line " + file.location(earlier, 0).line(),
            "Give one row for each date, and one column for each asset.");
      }
    }
  }

  /** Oldest first. */
  List<String> labels() {
    return List.copyOf(rows.keySet());
  }

  List<String> names() {
    return file.columns().stream().skip(1).toList();
  }

  /** One series at these dates; NaN where the file has nothing. */
  double[] series(String name, List<String> labels) {
    int column = file.column(name);
    return labels.stream()
        .map(label -> rows.getOrDefault(label, -1))
        .mapToDouble(row -> row < 0 ? Double.NaN : quote(row, column))
        .toArray();
  }

  private String label(int row) {
    if (!file.isNumber(0, 0)) {
      String text = file.text(row, 0);
      boolean monthly = MONTH.matcher(file.text(0, 0)).matches() && MONTH.matcher(text).matches();
      return monthly ? text : file.date(row, 0).toString();
    }
    double number = file.number(row, 0);
    if (number < 0 || number != (int) number) {
      throw new InputException(
          file.location(row, 0),
          Spelling.number(number) + " is neither a date nor the number of a period",
          "Put the dates in the first column.");
    }
    return Spelling.number(number);
  }

  private double quote(int row, int column) {
    if (file.isEmpty(row, column)
        || (!file.isNumber(row, column) && MissingValues.isMark(file.text(row, column)))) {
      return Double.NaN;
    }
    double value = file.number(row, column);
    if (ofReturns ? value < -1 : value <= 0) {
      String what = ofReturns ? "the return of " : "the price of ";
      throw new InputException(
          file.location(row, column),
          what + file.columns().get(column) + " is " + Spelling.number(value),
          ofReturns
              ? "No more than everything can be lost. Write -2% as -0.02, or with its percent sign."
              : "Leave a missing price empty. If the file holds returns, write 'returns' for"
                  + " 'prices'.");
    }
    return value;
  }
}

package org.goalpost.io.table;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.Month;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The two ways to read a cell as a date, which differ only for the likes of {@code 01/02/2024}. */
record DateText(Optional<LocalDate> dayFirst, Optional<LocalDate> monthFirst) {
  private static final DateText NONE = new DateText(Optional.empty(), Optional.empty());
  private static final String TIME =
      "(?:[ T]\\d\\d?:\\d\\d(?::\\d\\d(?:\\.\\d+)?)?(?: ?[AaPp][Mm])?(?:Z|[-+]\\d\\d:?\\d\\d)?)?";
  private static final String YEAR = "(?<year>\\d{4}|\\d\\d)";
  private static final String WEEKDAY = "(?:(?:Mon|Tue|Wed|Thu|Fri|Sat|Sun)[a-z]*,? )?";
  private static final String DAY = "(?<day>\\d\\d?)(?:st|nd|rd|th)?";
  private static final String MONTH = "(?<month>[A-Za-z]{3,9})\\.?";
  private static final Pattern YEAR_FIRST =
      Pattern.compile("(?<year>\\d{4})([-/.])(?<month>\\d\\d?)\\2(?<day>\\d\\d?)" + TIME);
  private static final Pattern YEAR_LAST =
      Pattern.compile("(\\d\\d?)([-/.])(\\d\\d?)\\2" + YEAR + TIME);
  private static final Pattern DAY_THEN_NAME =
      Pattern.compile(WEEKDAY + DAY + "\\.?[- ]" + MONTH + ",?[- ]" + YEAR + TIME);
  private static final Pattern NAME_THEN_DAY =
      Pattern.compile(WEEKDAY + MONTH + " " + DAY + ",? " + YEAR + TIME);

  /** Any time of day is dropped. Years of two digits run from 1950 to 2049. */
  static DateText of(String cell) {
    if (cell.length() < 6 || cell.length() > 50) {
      return NONE;
    }
    Matcher parts = YEAR_LAST.matcher(cell);
    if (parts.matches()) {
      Optional<LocalDate> dayFirst = date(parts.group("year"), parts.group(3), parts.group(1));
      // No country writes the month first with points.
      return new DateText(
          dayFirst,
          parts.group(2).equals(".")
              ? dayFirst
              : date(parts.group("year"), parts.group(1), parts.group(3)));
    }
    for (Pattern spelling : List.of(YEAR_FIRST, DAY_THEN_NAME, NAME_THEN_DAY)) {
      parts = spelling.matcher(cell);
      if (parts.matches()) {
        Optional<LocalDate> date =
            date(parts.group("year"), parts.group("month"), parts.group("day"));
        return new DateText(date, date);
      }
    }
    return NONE;
  }

  boolean isDate() {
    return dayFirst.isPresent() || monthFirst.isPresent();
  }

  private static Optional<LocalDate> date(String year, String month, String day) {
    int number = Integer.parseInt(year);
    int century = year.length() == 4 ? 0 : number < 50 ? 2000 : 1900;
    try {
      return Optional.of(LocalDate.of(century + number, month(month), Integer.parseInt(day)));
    } catch (DateTimeException e) {
      return Optional.empty();
    }
  }

  private static int month(String text) {
    if (Character.isDigit(text.charAt(0))) {
      return Integer.parseInt(text);
    }
    for (Month month : Month.values()) {
      if (month.name().startsWith(text.toUpperCase(Locale.ROOT))) {
        return month.getValue();
      }
    }
    return 0;
  }
}

package org.goalpost.report.roster;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.goalpost.core.Table;
import org.goalpost.core.result.Result;
import org.goalpost.core.text.Numbers;
import org.goalpost.report.chart.Ink;

/** A roster as it is shown and printed, read from a result's tables. */
public final class RosterSheet {
  private static final List<String> TABLES =
      List.of("roster", "people", "fairness", "cover", "shifts");

  /** Red is kept for what breaks a rule. */
  private static final List<Ink> INKS =
      List.of(Ink.ACCENT, Ink.WARNING, Ink.VIOLET, Ink.TEAL, Ink.PINK);

  /** The columns of the cover that come before the shifts: day, weekday and kind. */
  private static final int CALENDAR = 3;

  private final String title;
  private final Map<String, Table> tables;
  private final List<String> shifts;
  private final Map<String, String> codes = new HashMap<>();

  private RosterSheet(String title, Map<String, Table> tables) {
    this.title = title;
    this.tables = tables;
    shifts = table("shifts").rows().stream().map(row -> row.get(0).toString()).toList();
    List<String> names = new ArrayList<>(shifts);
    names.addAll(List.of("free", "rest", "leave"));
    names.forEach(name -> codes.put(name, shortest(name, names)));
  }

  /** Empty if these are not the tables of a roster. */
  public static Optional<RosterSheet> of(String title, Map<String, Table> tables) {
    boolean fits =
        tables.keySet().containsAll(TABLES)
            && Objects.requireNonNull(tables.get("shifts"))
                .columns()
                .equals(List.of("shift", "from", "to"));
    return fits ? Optional.of(new RosterSheet(title, tables)) : Optional.empty();
  }

  /** The first solution's roster, or else the plan that was judged. */
  public static Optional<RosterSheet> of(Result result) {
    return of(
        result.model(),
        result.solutions().isEmpty() ? result.tables() : result.solutions().get(0).tables());
  }

  public int people() {
    return table("roster").rows().size();
  }

  public int days() {
    return table("cover").rows().size();
  }

  public String person(int person) {
    return text("roster", person, 0);
  }

  /** A shift's name, rest or leave; empty on a free day. */
  public String cell(int person, int day) {
    return text("roster", person, day + 1);
  }

  /** The day's number or date. */
  public String label(int day) {
    return text("cover", day, 0);
  }

  /** The fewest letters that stand for a cell, and that a plan may be written in. */
  public String code(String cell) {
    return codes.getOrDefault(cell, cell);
  }

  String title() {
    return title + (date(0).isPresent() ? ", " + label(0) + " to " + label(days() - 1) : "");
  }

  Optional<LocalDate> date(int day) {
    return Optional.of(label(day)).filter(text -> text.contains("-")).map(LocalDate::parse);
  }

  String dayOfMonth(int day) {
    return date(day).map(date -> Integer.toString(date.getDayOfMonth())).orElse(label(day));
  }

  String weekday(int day) {
    return text("cover", day, 1).substring(0, 2);
  }

  /** Whether it is a holiday or in a weekend. */
  boolean isSpecial(int day) {
    return !text("cover", day, 2).isEmpty();
  }

  List<String> shifts() {
    return shifts;
  }

  /** Empty if the shift has no times. */
  String start(int shift) {
    return text("shifts", shift, 1);
  }

  String end(int shift) {
    return text("shifts", shift, 2);
  }

  int cover(int shift, int day) {
    return ((Number) table("cover").rows().get(day).get(CALENDAR + shift)).intValue();
  }

  /** The headings of each person's totals. */
  List<String> totals() {
    return table("people").columns().stream()
        .skip(1)
        .map(name -> name.equals("free") ? name : code(name))
        .toList();
  }

  double total(int person, int total) {
    return ((Number) table("people").rows().get(person).get(total + 1)).doubleValue();
  }

  /** The most less the least that anybody has of a total. */
  double spread(int total) {
    if (people() == 0) {
      return 0;
    }
    List<Object> row = table("fairness").rows().get(total);
    return ((Number) row.get(3)).doubleValue() - ((Number) row.get(1)).doubleValue();
  }

  static String figure(double value) {
    return Numbers.readable(Math.rint(10 * value) / 10);
  }

  /** Empty for what has no colour. */
  Optional<Ink> ink(String cell) {
    int shift = shifts.indexOf(cell);
    if (shift >= 0) {
      return Optional.of(INKS.get(shift % INKS.size()));
    }
    return cell.equals("leave") ? Optional.of(Ink.GOOD) : Optional.empty();
  }

  /**
   * A cell's ink thinned with white, as six hexadecimal digits, so that black prints well on it.
   */
  Optional<String> tint(String cell) {
    return ink(cell)
        .map(
            ink -> {
              int tint = 0;
              for (int shift = 0; shift < 24; shift += 8) {
                tint |= (255 - (255 - (ink.rgb(false) >> shift & 255)) * 3 / 10) << shift;
              }
              return "%06X".formatted(tint);
            });
  }

  /** What each code means. */
  String legend() {
    List<String> entries = new ArrayList<>();
    for (int s = 0; s < shifts.size(); s++) {
      entries.add(
          code(shifts.get(s))
              + " = "
              + shifts.get(s)
              + (start(s).isEmpty() ? "" : " " + start(s) + "–" + end(s)));
    }
    entries.addAll(List.of(code("rest") + " = rest", code("leave") + " = leave"));
    return String.join(",  ", entries);
  }

  private static String shortest(String name, List<String> all) {
    for (int end = name.offsetByCodePoints(0, 1);
        end < name.length();
        end = name.offsetByCodePoints(end, 1)) {
      String start = name.substring(0, end).toLowerCase(Locale.ROOT);
      boolean taken = List.of("off", "-").contains(start) || start.endsWith(" ");
      if (!taken
          && all.stream().filter(other -> other.toLowerCase(Locale.ROOT).startsWith(start)).count()
              == 1) {
        // A lone small l reads as a one or a capital i.
        return start.equals("l") ? "L" : name.substring(0, end);
      }
    }
    return name;
  }

  private Table table(String name) {
    return Objects.requireNonNull(tables.get(name));
  }

  private String text(String table, int row, int column) {
    return table(table).rows().get(row).get(column).toString();
  }
}

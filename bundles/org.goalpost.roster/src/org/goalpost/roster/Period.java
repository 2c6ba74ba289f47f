package org.goalpost.roster;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * The days to plan. They count from 0 here, and from 1 for the user; earlier days are negative.
 *
 * @param first the date of day 0, unless the days are only numbered
 */
public record Period(
    int length, Optional<LocalDate> first, DayOfWeek weekday, BitSet weekend, BitSet holidays) {
  public DayOfWeek weekday(int day) {
    return weekday.plus(day);
  }

  public String shortWeekday(int day) {
    return weekday(day).getDisplayName(TextStyle.SHORT, Locale.ENGLISH);
  }

  /** The day as a model writes it: its date, or its number. */
  public String label(int day) {
    return first.map(date -> date.plusDays(day).toString()).orElse(Integer.toString(day + 1));
  }

  /** The day in a sentence. */
  public String name(int day) {
    return (first.isPresent() ? "" : "day ") + label(day);
  }

  /** A stretch of days in a sentence. What lies before the period is not numbered. */
  public String name(int from, int to) {
    if (from < 0) {
      return "the days up to " + name(to);
    }
    return from == to
        ? name(to)
        : (first.isPresent() ? "" : "days ") + label(from) + " to " + label(to);
  }

  public BitSet all() {
    BitSet all = new BitSet();
    all.set(0, length);
    return all;
  }

  /** Each weekend: a run of weekend days. */
  public List<BitSet> weekends() {
    List<BitSet> weekends = new ArrayList<>();
    int from = weekend.nextSetBit(0);
    while (from >= 0) {
      int end = weekend.nextClearBit(from);
      BitSet days = new BitSet();
      days.set(from, end);
      weekends.add(days);
      from = weekend.nextSetBit(end);
    }
    return weekends;
  }
}

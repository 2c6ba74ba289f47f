package org.goalpost.roster;

import java.time.LocalTime;
import java.util.Optional;

/**
 * A kind of shift. It belongs to the day on which it starts.
 *
 * @param minutes the working time that it counts for; 0 if the model does not say
 * @param restDays how many days of rest follow it
 */
public record Shift(String name, Optional<Times> times, double minutes, int restDays) {
  public static final int MINUTES_IN_A_DAY = 24 * 60;

  /** In minutes from the midnight before the start, so that an end may be past 24 hours. */
  public record Times(int start, int end) {
    public static String clock(int minute) {
      return LocalTime.MIDNIGHT.plusMinutes(minute).toString();
    }
  }

  /** Whether it touches the next day. One that ends at midnight does not. */
  public boolean isOvernight() {
    return times.filter(t -> t.end() > MINUTES_IN_A_DAY).isPresent();
  }
}

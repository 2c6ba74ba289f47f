package org.goalpost.analysis.statistics;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class IntervalTest {
  private static final double[] FIGURES = {2, 4, 6, 8, 10};

  /** The standard error is the root of 2; tables give t = 2.7764 and 2.1318 for 4 degrees. */
  @Test
  void studentsIntervalsAreThoseOfTheTables() {
    Interval both = Interval.ofMean(FIGURES, new double[] {7, 7, 7, 7, 7}, 0.95);
    assertEquals(6 - 2.7764 * Math.sqrt(2), both.from(), 1e-3);
    assertEquals(6 + 2.7764 * Math.sqrt(2), both.to(), 1e-3);
    assertEquals(6 + 2.1318 * Math.sqrt(2), Interval.atMost(FIGURES, 0.95).to(), 1e-3);
    assertEquals(3, Interval.ofMean(new double[] {2, 6}, new double[] {3, 1}, 0.95).estimate());
  }

  /** Without a hit, the upper end p has (1 - p)^n = 0.025. */
  @Test
  void aSharesIntervalIsClopperAndPearsons() {
    assertEquals(1 - Math.pow(0.025, 0.01), Interval.ofShare(0, 100, 0.95).to(), 1e-9);
    assertEquals(0.1871, Interval.ofShare(5, 10, 0.95).from(), 1e-4);
    assertEquals(0.8129, Interval.ofShare(5, 10, 0.95).to(), 1e-4);
  }
}

package org.goalpost.analysis.statistics;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class RankTestTest {
  @Test
  void threeSeparateSamples() {
    RankTest test = RankTest.of(new double[][] {{1, 2, 3}, {4, 5, 6}, {7, 8, 9}});
    assertEquals(7.2, test.h(), 1e-12);
    assertEquals(Math.exp(-3.6), test.p(), 1e-12);
    assertEquals(3.6742, test.t(0, 1), 5e-5);
    assertEquals(0.010402, test.p(1, 2), 5e-7);
    assertArrayEquals(new int[] {2, 1, 0}, test.scores(0.05));
  }

  @Test
  void pairsAreNotComparedUnlessTheSamplesDifferAsAWhole() {
    // The outer pair alone has p = 0.0003, the whole 0.027.
    RankTest test = RankTest.of(new double[][] {{1, 2, 3}, {4, 5, 6}, {7, 8, 9}});
    assertArrayEquals(new int[3], test.scores(0.02));
  }

  @Test
  void tiesShareTheirRank() {
    // Ranks 2, 5 and 7.5: H = (12 / 72 × 199.5 - 27) / (1 - 54 / 504).
    RankTest test = RankTest.of(new double[][] {{1, 1, 1}, {2, 2, 2}, {3, 3}});
    assertEquals(7, test.h(), 1e-12);
    assertEquals(7.5, test.meanRank(2));
    assertArrayEquals(new int[] {2, 1, 0}, test.scores(0.05));
  }

  @Test
  void equalOrSingleValuesProveNothing() {
    RankTest equal = RankTest.of(new double[][] {{0.0, 0.0}, {-0.0, -0.0}});
    assertEquals(1, equal.p());
    assertEquals(1, equal.p(0, 1));
    assertEquals(1, RankTest.of(new double[][] {{1}, {2}}).p(0, 1));
    assertArrayEquals(new int[1], RankTest.of(new double[][] {{1, 2}}).scores(0.05));
  }
}

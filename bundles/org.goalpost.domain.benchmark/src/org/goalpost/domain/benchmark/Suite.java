package org.goalpost.domain.benchmark;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import org.moeaframework.problem.DTLZ.DTLZ1;
import org.moeaframework.problem.DTLZ.DTLZ2;
import org.moeaframework.problem.DTLZ.DTLZ3;
import org.moeaframework.problem.DTLZ.DTLZ4;
import org.moeaframework.problem.DTLZ.DTLZ5;
import org.moeaframework.problem.DTLZ.DTLZ6;
import org.moeaframework.problem.DTLZ.DTLZ7;
import org.moeaframework.problem.Problem;
import org.moeaframework.problem.WFG.WFG1;
import org.moeaframework.problem.WFG.WFG2;
import org.moeaframework.problem.WFG.WFG3;
import org.moeaframework.problem.WFG.WFG4;
import org.moeaframework.problem.WFG.WFG5;
import org.moeaframework.problem.WFG.WFG6;
import org.moeaframework.problem.WFG.WFG7;
import org.moeaframework.problem.WFG.WFG8;
import org.moeaframework.problem.WFG.WFG9;

/** The test problems of Deb et al. (2005) and Huband et al. (2006), from MOEA Framework. */
enum Suite {
  DTLZ1,
  DTLZ2,
  DTLZ3,
  DTLZ4,
  DTLZ5,
  DTLZ6,
  DTLZ7,
  WFG1,
  WFG2,
  WFG3,
  WFG4,
  WFG5,
  WFG6,
  WFG7,
  WFG8,
  WFG9;

  private static final int STUDY_DTLZ_VARIABLES = 300;

  /** By number of objectives: the position and distance variables in Bader and Zitzler's study. */
  private static final Map<Integer, Split> STUDY_WFG =
      Map.of(
          2, new Split(4, 20),
          3, new Split(4, 20),
          5, new Split(8, 42),
          7, new Split(12, 58),
          10, new Split(9, 50),
          25, new Split(24, 76),
          50, new Split(49, 150));

  /** How many variables say where on the front a point lies, and how many how far from it. */
  record Split(int positions, int distances) {}

  static Optional<Suite> named(String name) {
    return Arrays.stream(values()).filter(one -> one.name().equalsIgnoreCase(name)).findFirst();
  }

  boolean isWfg() {
    return compareTo(WFG1) >= 0;
  }

  /** Whether it takes its distance variables in pairs. */
  boolean pairsDistances() {
    return this == WFG2 || this == WFG3;
  }

  Split usualSplit(int objectives) {
    return isWfg()
        ? STUDY_WFG.getOrDefault(objectives, new Split(2 * (objectives - 1), 20))
        : new Split(objectives - 1, STUDY_DTLZ_VARIABLES - objectives + 1);
  }

  Problem create(int objectives, Split split) {
    int k = split.positions();
    int l = split.distances();
    return switch (this) {
      case DTLZ1 -> new DTLZ1(k + l, objectives);
      case DTLZ2 -> new DTLZ2(k + l, objectives);
      case DTLZ3 -> new DTLZ3(k + l, objectives);
      case DTLZ4 -> new DTLZ4(k + l, objectives);
      case DTLZ5 -> new DTLZ5(k + l, objectives);
      case DTLZ6 -> new DTLZ6(k + l, objectives);
      case DTLZ7 -> new DTLZ7(k + l, objectives);
      case WFG1 -> new WFG1(k, l, objectives);
      case WFG2 -> new WFG2(k, l, objectives);
      case WFG3 -> new WFG3(k, l, objectives);
      case WFG4 -> new WFG4(k, l, objectives);
      case WFG5 -> new WFG5(k, l, objectives);
      case WFG6 -> new WFG6(k, l, objectives);
      case WFG7 -> new WFG7(k, l, objectives);
      case WFG8 -> new WFG8(k, l, objectives);
      case WFG9 -> new WFG9(k, l, objectives);
    };
  }
}

package org.goalpost.core.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The weighted sum of linear expressions. One with millions of terms, such as a mean over many
 * scenarios, is added up a window of variables at a time, in little more memory than it ends with.
 */
final class LinearSum {
  private static final int LARGE = 100_000;
  private static final int WINDOW = 1 << 17;

  private final List<Linear> parts = new ArrayList<>();
  private double[] weights = new double[4];
  private long terms;

  void add(Linear part, double weight) {
    if (parts.size() == weights.length) {
      weights = Arrays.copyOf(weights, 2 * weights.length);
    }
    weights[parts.size()] = weight;
    parts.add(part);
    terms += part.size();
  }

  Linear build() {
    if (terms > LARGE && parts.stream().noneMatch(part -> part.size() == terms)) {
      return inWindows();
    }
    Linear.Builder sum = new Linear.Builder();
    for (int p = 0; p < parts.size(); p++) {
      sum.add(parts.get(p), weights[p]);
    }
    return sum.build();
  }

  private Linear inWindows() {
    int size = collect(new int[0], new double[0]);
    int[] variables = new int[size];
    double[] coefficients = new double[size];
    collect(variables, coefficients);
    double constant = 0;
    for (int p = 0; p < parts.size(); p++) {
      constant += weights[p] * parts.get(p).offset();
    }
    return new Linear(variables, coefficients, constant);
  }

  /** Returns the number of terms, and writes as many of them as the arrays hold. */
  private int collect(int[] variables, double[] coefficients) {
    int[] next = new int[parts.size()];
    double[] sums = new double[WINDOW];
    double[] largest = new double[WINDOW];
    int size = 0;
    for (int start = 0; start < Integer.MAX_VALUE; ) {
      int following = Integer.MAX_VALUE;
      for (int p = 0; p < next.length; p++) {
        Linear part = parts.get(p);
        for (; next[p] < part.size() && part.variable(next[p]) - start < WINDOW; next[p]++) {
          int at = part.variable(next[p]) - start;
          double term = weights[p] * part.coefficient(next[p]);
          sums[at] += term;
          largest[at] = Math.max(largest[at], Math.abs(term));
        }
        following = next[p] < part.size() ? Math.min(following, part.variable(next[p])) : following;
      }
      for (int at = 0; at < WINDOW; at++) {
        if (Linear.isTerm(sums[at], largest[at]) && ++size <= variables.length) {
          variables[size - 1] = start + at;
          coefficients[size - 1] = sums[at];
        }
      }
      Arrays.fill(sums, 0);
      Arrays.fill(largest, 0);
      start = following;
    }
    return size;
  }
}

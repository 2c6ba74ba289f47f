package org.goalpost.language.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Optional;
import java.util.Random;
import org.goalpost.core.Table;
import org.goalpost.core.problem.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormulasTest {
  private static final String DATA =
      "set S = {a, b, \"c d\"}; set I = 1..4; param q[S] = [10, 20, 30]; param n = 3; "
          + "param r[S, I] = [[1, 2, 3, 4], [5, 6, 7, 8], [9, 10, 11, 12]]; param b = 77; "
          + "param named[S] = [\"c d\": 3, a: 1] default -1; param twice[s in S] = 2 * q[s]; "
          + "scenarios e { low 0.2, mid 0.5, high 0.3 }; param loss = [10, 20, 50] by e; "
          + "param grid[S, e] = [[1, 2, 3], [4, 5, 6], [7, 8, 9]]; ";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1 + 2 * 3 - 4 / 8                                 | 6.5
          10 - 3 - 2                                        | 5
          12 / 3 / 2                                        | 2
          -2^2                                              | -4
          2^-1 * -3                                         | -1.5
          1e9 + .5 + 1.5E-1                                 | 1000000000.65
          1000000000000 + 1                                 | 1000000000001
          q[b] + b                                          | 97
          q["c d"] + r[b, n + 1]                            | 38
          sum(q[s] for s in S if s != a)                    | 50
          sum(q[s] for s in S if b == s)                    | 20
          sum(q[s] for s in S if s > a)                     | 50
          sum(r[s, i] for s in S, i in I if i > 3)          | 24
          sum(i * j for i in I for j in 1..i)               | 65
          sum(i for i in I if 1 < i <= 3)                   | 5
          sum(i for i in I if i == 1 or i > 2 and i != 4)   | 4
          sum(i for i in I if i not in {2, 4})              | 4
          sum(r[a, i - 1] for i in I if i > 1)              | 6
          sum(i for i in 3..2)                              | 0
          sum(named[s] * position(s, S) for s in S)         | 8
          sum(twice[s] for s in S - {a})                    | 100
          count(I + (3..7)) + count({1..3, 7})              | 11
          count({mod(i, 2) for i in I})                     | 2
          count(i for i in I if i > 1)                      | 3
          sum(i for i in {1, n}) + sum(i for i in {n, n})   | 7
          max(q[s] for s in S) - min(4, n, 5) + abs(-2)     | 29
          if(n > 3, 1 / 0, 5)                               | 5
          if(0.1 + 0.2 == 0.3, 1, 0)                        | 1
          mod(-1, 7) + mod(5.5, 2)                          | 7.5
          floor(0.3 / 0.1) + ceil(1.2) + round(-2.5)        | 2
          sqrt(16) + exp(0) + log(1) + cos(0) + sin(0)      | 6
          mean(loss)                                        | 27
          worst(loss)                                       | 50
          variance(loss)                                    | 241
          stdev(loss)^2                                     | 241
          downside(loss, 15)                                | 13
          cvar(loss, 0.6)                                   | 42.5
          mad(loss) + semideviation(loss)                   | 20.7
          semivariance(loss)                                | 158.7
          semivariance(loss, 15)                            | 380
          dualPower(loss, 2)                                | 34.9
          round(1e4 * wang(loss, 1))                        | 401570
          mean(loss * loss) - mean(loss)^2                  | 241
          mean(abs(loss - mean(loss)))                      | 13.8
          mean(if(e == high, 1, 0))                         | 0.3
          mean(grid[b, e]) + grid[a, high]                  | 8.1
          sum(mean(grid[s, e]) for s in S)                  | 15.3
          sum(grid[a, o] for o in e)                        | 6
          """)
  void hasItsValue(String formula, double expected) {
    Problem problem = Models.compile(DATA + "param v = " + formula);
    assertEquals(
        expected, problem.parameter("v").orElseThrow().get(""), 1e-12 * Math.abs(expected));
  }

  /** A random formula, and the same arithmetic done directly. */
  private record Sample(String text, double value) {}

  @Test
  void aFormulaOfVariablesEqualsItsDirectValue() {
    for (int seed = 0; seed < 200; seed++) {
      Random random = new Random(seed);
      double[] point = random.doubles(3, -5, 5).toArray();
      Sample sample = sample(random, point, 4);
      // A let takes any shape, while an objective must be convex.
      Problem problem = Models.compile("var x[1..3]; let f = " + sample.text());
      Table values =
          problem.reporter().report(point, (p, o) -> Optional.empty()).tables().get("values");
      assertEquals(sample.value(), (Double) values.rows().get(0).get(1), 1e-9, sample.text());
    }
  }

  private static Sample sample(Random random, double[] x, int depth) {
    int k = 1 + random.nextInt(3);
    if (depth == 0) {
      return random.nextBoolean() ? new Sample("x[" + k + "]", x[k - 1]) : new Sample("" + k, k);
    }
    Sample a = sample(random, x, depth - 1);
    Sample b = sample(random, x, random.nextInt(depth));
    String i = "i" + depth;
    return switch (random.nextInt(8)) {
      case 0 -> new Sample(a.text() + " + " + b.text(), a.value() + b.value());
      case 1 -> new Sample(a.text() + " - (" + b.text() + ")", a.value() - b.value());
      case 2 -> new Sample("-" + k + " * (" + a.text() + ")", -k * a.value());
      case 3 -> new Sample("3 * (" + a.text() + ") / " + k, 3 * a.value() / k);
      case 4 -> new Sample("abs(" + a.text() + ")", Math.abs(a.value()));
      case 5 ->
          new Sample("max(" + a.text() + ", " + b.text() + ")", Math.max(a.value(), b.value()));
      case 6 ->
          new Sample("min(" + a.text() + ", " + b.text() + ")", Math.min(a.value(), b.value()));
      default ->
          new Sample(
              "sum(%s * x[%s] + %s for %s in 1..3 if %s != 2)".formatted(i, i, a.text(), i, i),
              x[0] + 3 * x[2] + 2 * a.value());
    };
  }
}

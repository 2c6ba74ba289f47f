package org.goalpost.domain.portfolio;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.goalpost.core.InputException;
import org.goalpost.core.Table;
import org.goalpost.core.problem.Problem;
import org.goalpost.core.result.Result;
import org.goalpost.core.result.Solution;
import org.goalpost.testing.Models;
import org.goalpost.testing.Runs;

/** Solves models. In a text, a semicolon and a space stand for a line break. */
final class Funds {
  private Funds() {}

  static Problem compile(String text) {
    return Models.compile(text);
  }

  static Problem compile(Path folder, String text) {
    return Models.compile(write(folder, "m.goal", text));
  }

  static Path write(Path folder, String name, String text) {
    try {
      return Files.writeString(folder.resolve(name), text.replace("; ", "\n"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static Result solve(Problem problem, String method) {
    return Runs.solve(problem, method, "");
  }

  static Solution best(Problem problem, String method) {
    return Runs.optimum(problem, method, "");
  }

  static Solution best(Problem problem) {
    return best(problem, "lexicographic");
  }

  static double objective(Solution solution, String name) {
    return solution.objectives().getOrDefault(name, Double.NaN);
  }

  static double weight(Solution solution, String asset) {
    return solution.variables().getOrDefault("weight[" + asset + "]", 0.0);
  }

  static double measure(Solution solution, String name) {
    return number(cell(solution, "measures", name, "value"));
  }

  static double number(Object cell) {
    return ((Number) cell).doubleValue();
  }

  static List<List<Object>> rows(Solution solution, String table) {
    return table(solution, table).rows();
  }

  /** From the row that starts with a key. */
  static Object cell(Solution solution, String name, String key, String column) {
    Table table = table(solution, name);
    return table.rows().stream()
        .filter(row -> row.get(0).equals(key))
        .findFirst()
        .orElseThrow()
        .get(table.columns().indexOf(column));
  }

  static void assertRefused(Path folder, String text, String words) {
    String message =
        String.valueOf(
            assertThrows(InputException.class, () -> compile(folder, text)).getMessage());
    assertTrue(message.contains(words), message);
  }

  /** By asset and period. */
  static double[][] returns(long seed, int assets, int periods) {
    var random = new Random(seed);
    double[] market = random.doubles(periods, -0.03, 0.035).toArray();
    double[][] returns = new double[assets][periods];
    for (double[] series : returns) {
      double beta = 1.5 * random.nextDouble();
      Arrays.setAll(series, t -> 0.002 + beta * market[t] + 0.02 * random.nextGaussian());
    }
    return returns;
  }

  /** A portfolio of the assets A0, A1 and so on. */
  static String model(double[][] returns) {
    return IntStream.range(0, returns.length)
        .mapToObj(a -> "asset A" + a + " { returns " + Arrays.toString(returns[a]) + " }; ")
        .collect(Collectors.joining("", "portfolio P; ", ""));
  }

  private static Table table(Solution solution, String name) {
    return solution.tables().getOrDefault(name, new Table(List.of(), List.of()));
  }
}

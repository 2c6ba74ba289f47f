package org.goalpost.domain.portfolio;

import static org.goalpost.domain.portfolio.Funds.best;
import static org.goalpost.domain.portfolio.Funds.compile;
import static org.goalpost.domain.portfolio.Funds.objective;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.goalpost.core.result.Solution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReinsuranceTest {
  /** Cai and Tan (2007): under the expected value principle, a stop-loss treaty has least CVaR. */
  @ParameterizedTest
  @CsvSource({"1, 1.2, 1000", "2, 1.5, 1000", "3, 1.2, 15", "4, 3, 40", "5, 12, 1000", "6, 1.2, 0"})
  void leastCvarIsThatOfTheBestStopLoss(long seed, double price, double budget) {
    double[] claims = new Random(seed).doubles(60).map(u -> -100 * Math.log(u)).sorted().toArray();
    double affordable = 0;
    for (double step = claims[59]; step > 1e-12; step /= 2) {
      affordable += price * excess(claims, affordable + step) > budget ? step : 0;
    }
    double lowest = affordable;
    double least =
        DoubleStream.concat(Arrays.stream(claims), DoubleStream.of(lowest))
            .filter(deductible -> deductible >= lowest - 1e-9)
            .map(
                d ->
                    Arrays.stream(claims, 54, 60).map(c -> Math.min(c, d)).sum() / 6
                        + price * excess(claims, d)
                        - 130)
            .min()
            .orElseThrow();
    String model =
        "reinsurance R; claims %s; income 130; premium %s * mean(ceded); budget %s; minimize tail: cvar(loss, 0.9)"
            .formatted(Arrays.toString(claims), price, budget);
    assertEquals(least, objective(best(compile(model)), "tail"), 1e-6);
  }

  @Test
  void underAStdevPremiumTheLeastVarianceIsAQuotaShare() {
    // The claims have a stdev of 50, so the budget buys 40% of them.
    Solution best =
        best(
            compile(
                "reinsurance R; claims [0, 100, 100, 0]; premium 0.5 * stdev(ceded); budget 10; "
                    + "constraint fair: mean(ceded) == 20; minimize v: variance(retained)"));
    assertEquals(900, objective(best, "v"), 1e-4);
    assertEquals("10", best.summary().get("price"));
  }

  @Test
  void claimsComeFromAFile(@TempDir Path folder) {
    Funds.write(folder, "c.csv", "probability,size; 0.1,100; 0.5,0; 0.4,20");
    String model =
        "reinsurance R; claims from \"c.csv\"; premium 2 * mean(ceded); budget 10; minimize w: worst(loss)";
    Solution best = best(compile(folder, model));
    assertEquals(60, objective(best, "w"), 1e-9);
    assertEquals("stop-loss above 50", best.summary().get("treaty"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "premium 1 | has no claims",
        "claims [1, 2] | what reinsurance costs",
        "claims []; premium 1 | no claim sizes",
        "claims [1, -2]; premium 1 | a claim is -2",
        "claims [1, 2] probabilities [1]; premium 1 | 1 probabilities for 2",
        "claims [1, 2] probabilities [0.5, 0.6]; premium 1 | sum to 1.1",
        "claims [1, 2]; premium 5 - stdev(ceded) | not convex"
      })
  void faultsAreExplained(String lines, String words, @TempDir Path folder) {
    Funds.assertRefused(folder, "reinsurance R; " + lines, words);
  }

  private static double excess(double[] claims, double deductible) {
    return Arrays.stream(claims)
        .map(claim -> Math.max(0, claim - deductible))
        .average()
        .orElseThrow();
  }
}

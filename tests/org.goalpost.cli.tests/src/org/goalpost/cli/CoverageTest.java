package org.goalpost.cli;

import static org.goalpost.cli.Studies.cell;
import static org.goalpost.cli.Studies.variable;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.goalpost.core.result.Result;
import org.goalpost.engine.Engine;
import org.goalpost.io.run.Request;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Over many seeds, the intervals of a sample hold the true values as often as they claim. */
class CoverageTest {
  /**
   * A model whose objective is called aim.
   *
   * @param truth the true loss of a result's plan
   * @param sign -1 if aim is maximised
   */
  record Known(String text, ToDoubleFunction<Result> truth, double best, int sign) {}

  private static final int ORCHARDS = 6;
  private static final double[] INVESTMENT = {100, 170, 260};
  private static final double[] CAPACITY = {20, 30, 40};

  @TempDir Path folder;

  static List<Named<Known>> models() {
    return List.of(
        newsvendor("minimize aim: mean(loss)", x -> -2 * x + 0.015 * x * x, -200.0 / 3, 1),
        newsvendor(
            "maximize aim: -mean(loss) - 6 * downside(loss, 0)",
            x -> -2 * x + 0.025 * x * x,
            -40,
            -1),
        // The worst fifth of days have a demand below 20.
        newsvendor(
            "minimize aim: cvar(loss, 0.8)",
            x -> x <= 20 ? -2 * x + 0.075 * x * x : x - 30,
            -40.0 / 3,
            1),
        Named.of("network", network()));
  }

  @ParameterizedTest
  @MethodSource("models")
  void intervalsHoldTheTruth(Known known) {
    cover(known, 12, 10);
  }

  /** Of 200 intervals at 95%, fewer than 180 hold once in a thousand times. */
  @Tag("slow")
  @ParameterizedTest
  @MethodSource("models")
  void intervalsHoldTheTruthOverManySeeds(Known known) {
    cover(known, 200, 180);
  }

  private void cover(Known known, int seeds, int least) {
    Request request = Studies.request(folder, known.text() + "; sample 15 { check 200 }");
    int gapsHeld = 0;
    int valuesHeld = 0;
    double gaps = 0;
    double estimates = 0;
    double limits = 0;
    for (int seed = 0; seed < seeds; seed++) {
      Result result = Engine.solve(request.withSeed(seed));
      double loss = known.truth().applyAsDouble(result);
      double value = known.sign() * loss;
      gapsHeld += loss - known.best() <= cell(result, "gap", "aim", "at most") + 1e-9 ? 1 : 0;
      boolean above = value >= cell(result, "check", "aim", "from");
      valuesHeld += above && value <= cell(result, "check", "aim", "to") ? 1 : 0;
      gaps += (loss - known.best()) / seeds;
      estimates += cell(result, "gap", "aim", "estimate") / seeds;
      limits += cell(result, "gap", "aim", "at most") / seeds;
    }
    String story =
        "of %d seeds, %d gaps and %d values held; mean gap %.3f, estimate %.3f, limit %.3f"
            .formatted(seeds, gapsHeld, valuesHeld, gaps, estimates, limits);
    System.out.println(story);
    assertTrue(gapsHeld >= least && valuesHeld >= least, story);
    assertTrue(gaps > 0 && estimates >= gaps, "the estimate errs on the safe side: " + story);
    assertTrue(limits < 8 * gaps, "an interval that always holds says nothing: " + story);
  }

  private static Named<Known> newsvendor(
      String aim, DoubleUnaryOperator loss, double best, int sign) {
    ToDoubleFunction<Result> truth = result -> loss.applyAsDouble(variable(result, "order"));
    return Named.of(aim, new Known(Studies.NEWSVENDOR + aim, truth, best, sign));
  }

  private static Known network() {
    StringBuilder text = new StringBuilder("supply chain N; scenarios year { low 0.6, high 0.4 }");
    text.append(
        "; warehouse Yard { existing }; customer C { demand [30, 70] by year, shortage 20 }");
    for (int i = 0; i < ORCHARDS; i++) {
      text.append(
          "; supplier S%d { supply 15, reliability 0.7 }; link S%d -> Yard".formatted(i, i));
    }
    for (int p = 0; p < CAPACITY.length; p++) {
      text.append(
          "; plant P%d { investment %s, capacity %s }".formatted(p, INVESTMENT[p], CAPACITY[p]));
      text.append("; link Yard -> P%d; link P%d -> C".formatted(p, p));
    }
    double[] costs = IntStream.range(0, 8).mapToDouble(CoverageTest::enumerated).toArray();
    return new Known(
        text + "; minimize aim: mean(totalCost)",
        result ->
            costs[
                IntStream.range(0, CAPACITY.length)
                    .map(p -> (int) variable(result, "open[P" + p + "]") << p)
                    .sum()],
        Arrays.stream(costs).min().orElseThrow(),
        1);
  }

  /** The mean cost over all 128 scenarios, with one bit for each plant that is open. */
  private static double enumerated(int open) {
    double cost = 0;
    double capacity = 0;
    for (int p = 0; p < CAPACITY.length; p++) {
      cost += (open >> p & 1) * INVESTMENT[p];
      capacity += (open >> p & 1) * CAPACITY[p];
    }
    for (int working = 0; working < 1 << ORCHARDS; working++) {
      int count = Integer.bitCount(working);
      double chance = Math.pow(0.7, count) * Math.pow(0.3, ORCHARDS - count);
      double most = Math.min(capacity, 15 * count);
      cost += chance * 20 * (0.6 * Math.max(0, 30 - most) + 0.4 * Math.max(0, 70 - most));
    }
    return cost;
  }
}

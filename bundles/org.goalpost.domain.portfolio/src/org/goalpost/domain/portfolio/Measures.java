package org.goalpost.domain.portfolio;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.goalpost.core.Table;
import org.goalpost.domain.portfolio.market.Market;

/** The usual figures of an investment, as a table. One that has no value is left out. */
final class Measures {
  private static final int MOST_POINTS = 260;
  private static final int BINS = 24;

  private final Market market;
  private final List<List<Object>> rows = new ArrayList<>();
  private final double excess;

  /** Starts from the yearly return and volatility. */
  Measures(Market market, String returnName, double yearly, double volatility) {
    this.market = market;
    excess = yearly - market.riskFree();
    add(returnName, yearly);
    add("volatility", volatility);
    add("Sharpe ratio", volatility > 1e-9 ? excess / volatility : Double.NaN);
  }

  void add(String name, double value) {
    if (Double.isFinite(value)) {
      rows.add(List.of(name, value + 0.0));
    }
  }

  void addLosses(Series returns) {
    add("CVaR 95%, one period", returns.cvar(0.95));
    add("worst drawdown", returns.worstDrawdown());
  }

  void addAgainst(Series returns, Series benchmark, double benchmarkYearly) {
    double beta =
        benchmark.stdev() > 1e-12
            ? returns.covariance(benchmark) / benchmark.covariance(benchmark)
            : Double.NaN;
    add("benchmark return", benchmarkYearly);
    add("beta", beta);
    add("Treynor ratio", Math.abs(beta) > 1e-9 ? excess / beta : Double.NaN);
    add("Jensen's alpha", excess - beta * (benchmarkYearly - market.riskFree()));
    add("tracking error", returns.minus(benchmark).stdev() * Math.sqrt(market.perYear()));
  }

  Table table() {
    return new Table(List.of("measure", "value"), rows);
  }

  /** What 1 becomes, at evenly spaced periods up to the last. */
  static Table growth(List<String> periods, Series returns, Optional<Series> benchmark) {
    double[] own = returns.growth();
    Optional<double[]> index = benchmark.map(Series::growth);
    int step = (own.length + MOST_POINTS - 1) / MOST_POINTS;
    List<List<Object>> rows = new ArrayList<>();
    for (int t = (own.length - 1) % step; t < own.length; t += step) {
      rows.add(
          index.isPresent()
              ? List.of(periods.get(t), own[t], index.get()[t])
              : List.of(periods.get(t), own[t]));
    }
    return new Table(
        List.of("period", "portfolio", "benchmark").subList(0, index.isPresent() ? 3 : 2), rows);
  }

  /** How many periods lose how much, in bins of a round width. */
  static Table losses(Series returns) {
    double[] losses =
        IntStream.range(0, returns.length()).mapToDouble(t -> -returns.at(t)).sorted().toArray();
    double least = Math.max(1e-6, (losses[losses.length - 1] - losses[0]) / BINS);
    double perUnit = Math.pow(10, -Math.floor(Math.log10(least)));
    int digit = IntStream.of(1, 2, 5).filter(d -> d >= least * perUnit).findFirst().orElse(10);
    long[] bins =
        Arrays.stream(losses)
            .mapToLong(loss -> (long) Math.floor(loss * perUnit / digit))
            .toArray();
    List<List<Object>> rows = new ArrayList<>();
    int next = 0;
    for (long bin = bins[0]; next < bins.length; bin++) {
      int start = next;
      while (next < bins.length && bins[next] == bin) {
        next++;
      }
      rows.add(List.of(bin * digit / perUnit, (bin + 1) * digit / perUnit, next - start));
    }
    return new Table(List.of("loss from", "to", "periods"), rows);
  }
}

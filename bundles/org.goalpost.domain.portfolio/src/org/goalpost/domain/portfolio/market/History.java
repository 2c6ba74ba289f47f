package org.goalpost.domain.portfolio.market;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Simple returns by series and period, oldest first; NaN where a series has none. */
public final class History {
  private final List<String> periods;
  private final double[][] returns;
  private final double[][] prices;

  /** The prices are those at the end of each period; NaN if only returns are known. */
  History(List<String> periods, double[][] returns, double[][] prices) {
    this.periods = List.copyOf(periods);
    this.returns = returns;
    this.prices = prices;
  }

  /** The date or number at which each period ends. */
  public List<String> periods() {
    return periods;
  }

  public int length() {
    return periods.size();
  }

  /** The assets, and after them the benchmark if there is one. */
  public int seriesCount() {
    return returns.length;
  }

  public double at(int series, int period) {
    return returns[series][period];
  }

  /** NaN if only returns are known. */
  public double lastPrice(int series) {
    return prices[series][length() - 1];
  }

  /** What 1 gains when it is bought before the first of these periods, and held through them. */
  public double growth(int series, int[] through) {
    return Arrays.stream(through)
            .mapToDouble(t -> 1 + returns[series][t])
            .reduce(1, (a, b) -> a * b)
        - 1;
  }

  /** The periods from one position up to, but without, another. */
  public History slice(int from, int to) {
    return select(IntStream.range(from, to).toArray());
  }

  /** The periods in which every series has a return. */
  History shared() {
    int[] whole =
        IntStream.range(0, length())
            .filter(t -> Arrays.stream(returns).noneMatch(series -> Double.isNaN(series[t])))
            .toArray();
    return whole.length == length() ? this : select(whole);
  }

  /** Not a copy. */
  double[] series(int series) {
    return returns[series];
  }

  private History select(int[] kept) {
    return new History(
        Arrays.stream(kept).mapToObj(periods::get).toList(),
        pick(returns, kept),
        pick(prices, kept));
  }

  private static double[][] pick(double[][] table, int[] kept) {
    return Arrays.stream(table)
        .map(series -> Arrays.stream(kept).mapToDouble(t -> series[t]).toArray())
        .toArray(double[][]::new);
  }
}

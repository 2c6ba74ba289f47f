package org.goalpost.domain.portfolio;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.goalpost.core.problem.Linear;
import org.goalpost.core.problem.Uncertain;
import org.goalpost.domain.portfolio.market.History;
import org.goalpost.domain.portfolio.market.Market;

/** The returns of one investment, period by period. */
final class Series {
  private final double[] returns;

  Series(double[] returns) {
    this.returns = returns;
  }

  /** Of weights that are restored after every period; what they leave over is cash. */
  static Series of(Market market, History history, double[] weights) {
    double[] returns = new double[history.length()];
    Arrays.fill(returns, (1 - Arrays.stream(weights).sum()) * market.riskFree() / market.perYear());
    for (int a = 0; a < weights.length; a++) {
      for (int t = 0; t < returns.length && weights[a] != 0; t++) {
        returns[t] += weights[a] * history.at(a, t);
      }
    }
    return new Series(returns);
  }

  static Series ofBenchmark(History history) {
    int last = history.seriesCount() - 1;
    return new Series(
        IntStream.range(0, history.length()).mapToDouble(t -> history.at(last, t)).toArray());
  }

  double at(int period) {
    return returns[period];
  }

  int length() {
    return returns.length;
  }

  Series minus(Series other) {
    return new Series(IntStream.range(0, length()).mapToDouble(t -> at(t) - other.at(t)).toArray());
  }

  double mean() {
    return Arrays.stream(returns).average().orElse(Double.NaN);
  }

  /** With the n - 1 correction. */
  double covariance(Series other) {
    double mean = mean();
    double otherMean = other.mean();
    return IntStream.range(0, length())
            .mapToDouble(t -> (at(t) - mean) * (other.at(t) - otherMean))
            .sum()
        / (length() - 1);
  }

  double stdev() {
    return Math.sqrt(covariance(this));
  }

  double cvar(double level) {
    double[] chances = new double[length()];
    Arrays.fill(chances, 1.0 / length());
    List<Linear> losses = Arrays.stream(returns).mapToObj(r -> Linear.constant(-r)).toList();
    return new Uncertain(losses, chances).cvar(level).value(new double[0]);
  }

  double worstDrawdown() {
    double drawdown = 0;
    double worst = 0;
    for (double gain : returns) {
      drawdown = Math.max(0, drawdown - gain);
      worst = Math.max(worst, drawdown);
    }
    return worst;
  }

  /** What 1 has become at the end of each period. */
  double[] growth() {
    double[] values = Arrays.stream(returns).map(gain -> 1 + gain).toArray();
    Arrays.parallelPrefix(values, (a, b) -> a * b);
    return values;
  }
}

package org.goalpost.domain.portfolio.market;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.goalpost.model.domain.IndexSet;

/**
 * All that a model knows of its assets' returns.
 *
 * @param history the periods in which every asset, and the benchmark, has a return
 * @param periods those periods as the outcomes of a factor; empty without a history
 * @param riskFree for a year
 * @param rules how the data was read, by topic
 * @param doubts what the reader of a result should know of that
 */
public record Market(
    IndexSet assets,
    Optional<History> history,
    IndexSet periods,
    double perYear,
    double riskFree,
    Moments moments,
    Map<String, String> rules,
    List<String> doubts) {

  public int size() {
    return assets.labels().size();
  }

  public String name(int asset) {
    return assets.labels().get(asset);
  }

  /** If so, it is the series after the assets. */
  public boolean hasBenchmark() {
    return history.filter(known -> known.seriesCount() > size()).isPresent();
  }

  /** The slope of each asset's return on the benchmark's; NaN if that never varies. */
  public double[] betas() {
    return Estimates.betas(history.orElseThrow());
  }

  /** See {@link Covariance#factor}; for the assets and the benchmark, over the shared periods. */
  public List<double[]> factorWithBenchmark() {
    var sample = new Covariance(Estimates.covariances(history.orElseThrow(), size() + 1, perYear));
    // A sample matrix without gaps can fall short only by rounding.
    return sample.factor().or(() -> sample.repaired().factor()).orElseThrow();
  }
}

package org.goalpost.domain.portfolio;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.goalpost.core.Table;
import org.goalpost.core.problem.Reporter;
import org.goalpost.domain.portfolio.PortfolioDomain.Fund;
import org.goalpost.domain.portfolio.market.History;
import org.goalpost.domain.portfolio.market.Market;

/** Describes a portfolio: what it holds, its figures, and how its data was read. */
final class PortfolioReporter implements Reporter {
  private final Fund fund;
  private final Market market;
  private final Mandate mandate;
  private final Optional<RollingTest> backtest;

  PortfolioReporter(Fund fund, Optional<RollingTest> backtest) {
    this.fund = fund;
    this.market = fund.market();
    this.mandate = fund.mandate();
    this.backtest = backtest;
  }

  @Override
  public Report report(double[] raw, Reoptimizer reoptimizer) {
    double[] point = Arrays.stream(raw).map(value -> Math.abs(value) < 1e-9 ? 0 : value).toArray();
    double[] weights = fund.positions().at(point);
    double cash = fund.positions().cash().value(point);
    Optional<double[]> covariances = market.moments().covariance().map(c -> c.with(weights));
    double variance = covariances.map(with -> Math.max(0, dot(weights, with))).orElse(Double.NaN);
    double expected = fund.positions().sum(market.moments()::mean, market.riskFree()).value(point);
    var measures = new Measures(market, "expected return", expected, Math.sqrt(variance));
    Map<String, Table> series =
        market.history().map(history -> overHistory(history, weights, measures)).orElse(Map.of());
    addTrading(weights, measures);

    Map<String, Table> tables = new LinkedHashMap<>();
    tables.put("holdings", holdings(weights, cash, covariances.filter(with -> variance > 1e-18)));
    tables.put("measures", measures.table());
    if (!fund.exposures().isEmpty()) {
      tables.put("exposures", exposures(point));
    }
    tables.put("data", data());
    tables.putAll(series);
    List<String> warnings = doubts();
    backtest.ifPresent(test -> test.report(reoptimizer, tables, warnings));
    return new Report(summary(weights), tables, warnings);
  }

  private Map<String, Table> overHistory(History history, double[] weights, Measures measures) {
    Series returns = Series.of(market, history, weights);
    Optional<Series> index =
        Optional.of(history).filter(h -> market.hasBenchmark()).map(Series::ofBenchmark);
    measures.addLosses(returns);
    index.ifPresent(b -> measures.addAgainst(returns, b, market.moments().mean(market.size())));
    Map<String, Table> tables = new LinkedHashMap<>();
    tables.put("losses", Measures.losses(returns));
    tables.put("growth", Measures.growth(history.periods(), returns, index));
    return tables;
  }

  private void addTrading(double[] weights, Measures measures) {
    double[] trades = new double[weights.length];
    Arrays.setAll(trades, a -> Math.abs(weights[a] - mandate.current[a]));
    if (mandate.hasCurrent) {
      measures.add("turnover", Arrays.stream(trades).sum());
    }
    if (Arrays.stream(mandate.cost).anyMatch(cost -> cost > 0)) {
      measures.add("trading cost", dot(trades, mandate.cost));
    }
  }

  private Table holdings(double[] weights, double cash, Optional<double[]> covariances) {
    boolean lots = Arrays.stream(mandate.lotWeight).anyMatch(weight -> weight > 0);
    List<String> columns = new ArrayList<>(List.of("asset", "weight"));
    columns.addAll(lots ? List.of("shares") : List.of());
    columns.addAll(mandate.hasCurrent ? List.of("today", "trade") : List.of());
    columns.addAll(List.of("expected return", "share of risk"));
    double variance = covariances.map(with -> dot(weights, with)).orElse(1.0);
    List<List<Object>> rows = new ArrayList<>();
    for (int a : largestFirst(weights)) {
      List<Object> row = new ArrayList<>(List.of(market.name(a), weights[a]));
      if (lots) {
        double step = mandate.lotWeight[a];
        row.add(step > 0 ? (Object) (Math.rint(weights[a] / step) * mandate.lotSize[a]) : "");
      }
      if (mandate.hasCurrent) {
        double trade = weights[a] - mandate.current[a];
        row.addAll(List.of(mandate.current[a], Math.abs(trade) < 1e-9 ? 0 : trade));
      }
      row.add(market.moments().mean(a));
      row.add(covariances.<Object>map(with -> weights[a] * with[a] / variance + 0.0).orElse(""));
      rows.add(row);
    }
    if (Math.abs(cash) >= 1e-9) {
      List<Object> row = new ArrayList<>(List.of("(cash)", cash));
      columns.subList(2, columns.size() - 2).forEach(column -> row.add(""));
      row.addAll(List.of(market.riskFree(), 0));
      rows.add(row);
    }
    return new Table(columns, rows);
  }

  private List<Integer> largestFirst(double[] weights) {
    return IntStream.range(0, weights.length)
        .filter(a -> weights[a] != 0 || mandate.current[a] != 0)
        .boxed()
        .sorted(Comparator.comparingDouble(a -> -Math.abs(weights[a])))
        .toList();
  }

  private Table exposures(double[] point) {
    return new Table(
        List.of("attribute", "value"),
        fund.exposures().stream()
            .map(e -> List.<Object>of(e.name(), e.value().value(point) + 0.0))
            .toList());
  }

  private Table data() {
    List<List<Object>> rows = new ArrayList<>();
    market.rules().forEach((topic, rule) -> rows.add(List.of(topic, rule)));
    rows.add(List.of("means", market.moments().meansRule()));
    rows.add(List.of("covariances", market.moments().covarianceRule()));
    return new Table(List.of("topic", "rule"), rows);
  }

  private List<String> doubts() {
    List<String> doubts = new ArrayList<>(market.doubts());
    market
        .moments()
        .repair()
        .ifPresent(words -> doubts.add("The covariance matrix was repaired, " + words + "."));
    if (market.moments().covariance().isEmpty()) {
      doubts.add("The covariance matrix is not positive semidefinite, so no volatility is given.");
    }
    if (market.moments().largestMean() <= market.riskFree()) {
      doubts.add("No asset is expected to beat the risk-free rate.");
    }
    return doubts;
  }

  private Map<String, String> summary(double[] weights) {
    Map<String, String> summary = new LinkedHashMap<>();
    summary.put("held", Long.toString(Arrays.stream(weights).filter(w -> w != 0).count()));
    summary.put(
        "largest",
        largestFirst(weights).stream()
            .filter(a -> weights[a] != 0)
            .limit(3)
            .map(a -> String.format(Locale.ROOT, "%s %.0f%%", market.name(a), 100 * weights[a]))
            .collect(Collectors.joining(", ")));
    return summary;
  }

  private static double dot(double[] x, double[] y) {
    return IntStream.range(0, x.length).mapToDouble(i -> x[i] * y[i]).sum();
  }
}

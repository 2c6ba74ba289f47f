package org.goalpost.domain.portfolio.market;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.goalpost.model.Spelling;
import org.goalpost.model.domain.DomainContext;
import org.goalpost.model.domain.IndexSet;
import org.goalpost.model.portfolio.Asset;
import org.goalpost.model.portfolio.AssetList;
import org.goalpost.model.portfolio.BenchmarkSource;
import org.goalpost.model.portfolio.Frequency;
import org.goalpost.model.portfolio.Matrix;
import org.goalpost.model.portfolio.RiskFreeRate;
import org.goalpost.model.reading.Statements;
import org.goalpost.model.reading.Statements.Range;

/** Reads the statements about data, and makes each period of the history a scenario. */
public final class MarketReader {
  private static final String ASSETS = "The assets that can be held.";
  private static final Range RATE =
      new Range("between -1 and 1, such as 0.02 for 2%", value -> Math.abs(value) < 1);

  private final Statements statements;
  private final DomainContext context;
  private final Map<String, String> rules = new LinkedHashMap<>();
  private final List<String> doubts = new ArrayList<>();

  public MarketReader(Statements statements) {
    this.statements = statements;
    context = statements.context();
  }

  /** The market that the model describes. */
  public Market read() {
    var reader = new HistoryReader(statements);
    Optional<BenchmarkSource> benchmark = statements.one(BenchmarkSource.class);
    IndexSet assets = assets(reader, benchmark.map(BenchmarkSource::getSeries).orElse(""));
    if (assets.labels().isEmpty()) {
      throw statements.fault(
          statements.model(),
          "the portfolio has no assets",
          "Add prices \"prices.csv\", with a column of dates and one for each asset; or list them:"
              + " assets {A, B}.");
    }
    if (!reader.isPresent()) {
      benchmark.ifPresent(
          index ->
              context.error(index, "a benchmark needs a history", "Add 'prices' or 'returns'."));
      return finish(assets, Optional.empty());
    }
    History all = reader.read(assets.labels(), benchmark);
    describe(all, assets.labels(), reader);
    return finish(assets, Optional.of(all));
  }

  /** The same model's market, as it looked in a part of its history. */
  public Market window(Market whole, History window) {
    return finish(
        context.defineSet("Assets", ASSETS, whole.assets().labels()), Optional.of(window));
  }

  private IndexSet assets(HistoryReader reader, String benchmark) {
    Optional<AssetList> listed = statements.one(AssetList.class);
    if (listed.isPresent()) {
      return context.defineSet("Assets", ASSETS, listed.get().getMembers());
    }
    List<String> names =
        reader.isPresent()
            ? reader.names()
            : statements
                .one(Matrix.class)
                .map(Matrix::getTable)
                .map(table -> AssetRows.names(context.table(table)))
                .orElse(statements.all(Asset.class).stream().map(Asset::getName).toList());
    return context.defineSet(
        "Assets",
        ASSETS,
        names.stream().filter(name -> !name.equals(benchmark)).distinct().toList());
  }

  private void describe(History all, List<String> assets, HistoryReader reader) {
    List<String> shared = all.shared().periods();
    String late = shortest(all, assets, true);
    String early = shortest(all, assets, false);
    String cause =
        String.join(" and ", List.of(late, early).stream().filter(s -> !s.isEmpty()).toList());
    if (shared.size() < 2) {
      throw statements.fault(
          reader.source(),
          "fewer than 2 periods have a return for every asset"
              + (cause.isEmpty() ? "" : ": " + cause),
          "Give a longer history, or choose among the assets: assets {A, B}.");
    }
    rules.put(
        "periods",
        "%d of %d, ending %s to %s"
            .formatted(shared.size(), all.length(), shared.get(0), shared.get(shared.size() - 1)));
    rules.put("listings", cause.isEmpty() ? "all series are equally long" : cause);
    rules.put("gaps", reader.gaps());
    if (!cause.isEmpty()) {
      doubts.add(
          "Only %d of %d periods are shared by all assets, since %s."
              .formatted(shared.size(), all.length(), cause));
    }
  }

  /** Names the series that starts last, or ends first, unless all are alike in that. */
  private static String shortest(History all, List<String> assets, boolean atStart) {
    String words = "";
    long most = 0;
    for (int s = 0; s < all.seriesCount(); s++) {
      double[] series = all.series(s);
      int absent =
          (int)
              IntStream.range(0, series.length)
                  .takeWhile(t -> Double.isNaN(series[atStart ? t : series.length - 1 - t]))
                  .count();
      String name = s < assets.size() ? assets.get(s) : "the benchmark";
      if (absent > most && absent == series.length) {
        return atStart ? name + " has no returns" : "";
      } else if (absent > most) {
        most = absent;
        words =
            atStart
                ? name + " has no return before " + all.periods().get(absent)
                : name + " has none after " + all.periods().get(series.length - 1 - absent);
      }
    }
    return words;
  }

  private Market finish(IndexSet assets, Optional<History> all) {
    Optional<History> shared = all.map(History::shared);
    IndexSet periods =
        context.defineSet(
            "Periods",
            "The periods of the history, each known by its end. They are equally likely scenarios.",
            shared.map(History::periods).orElse(List.of()));
    if (shared.isPresent()) {
      double[] chances = new double[shared.get().length()];
      Arrays.fill(chances, 1.0 / chances.length);
      context.addFactor(statements.model(), periods, chances);
    }
    Optional<Double> perYear =
        statements
            .one(Frequency.class)
            .map(s -> statements.number(s.getValue(), "the number of periods", Range.POSITIVE, 1));
    Optional<Double> riskFree =
        statements
            .one(RiskFreeRate.class)
            .map(s -> statements.number(s.getValue(), "the risk-free rate", RATE, 0));
    if (perYear.isEmpty() && shared.isPresent() && riskFree.orElse(0.0) != 0) {
      context.warn(
          statements.all(RiskFreeRate.class).get(0),
          "the model does not say how long a period is, so this rate counts for each period",
          "Add a line such as: periods 252 per year.");
    }
    rules.put(
        "periods per year",
        perYear.map(Spelling::number).orElse("not stated; nothing is annualised"));
    rules.put("risk-free rate", riskFree.map(Spelling::number).orElse("not stated; 0"));
    var moments = new Moments(statements, assets, all, perYear.orElse(1.0));
    return new Market(
        assets, shared, periods, perYear.orElse(1.0), riskFree.orElse(0.0), moments, rules, doubts);
  }
}

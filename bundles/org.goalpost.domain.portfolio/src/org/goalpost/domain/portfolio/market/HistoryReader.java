package org.goalpost.domain.portfolio.market;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.goalpost.core.text.Suggestions;
import org.goalpost.model.core.TableSource;
import org.goalpost.model.portfolio.Asset;
import org.goalpost.model.portfolio.BenchmarkSource;
import org.goalpost.model.portfolio.GapRule;
import org.goalpost.model.portfolio.HistoryFile;
import org.goalpost.model.portfolio.HistoryRange;
import org.goalpost.model.reading.Statements;
import org.goalpost.model.reading.Statements.Range;
import org.jspecify.annotations.Nullable;

/** Turns the prices or returns of a model, from a file or from its text, into a history. */
final class HistoryReader {
  private static final Range RETURN = new Range("-1 or more", value -> value >= -1);

  private final Statements statements;
  private final Map<String, double[]> written = new LinkedHashMap<>();
  private @Nullable QuoteFile file;
  private EObject source;
  private boolean ofReturns;
  private List<String> rows = List.of();
  private int missing;

  HistoryReader(Statements statements) {
    this.statements = statements;
    source = statements.model();
    statements.one(HistoryFile.class).ifPresent(this::open);
    statements.all(Asset.class).stream()
        .filter(asset -> asset.getPrices() != null || asset.getReturns() != null)
        .forEach(this::add);
  }

  boolean isPresent() {
    return file != null || !written.isEmpty();
  }

  List<String> names() {
    return file == null ? List.copyOf(written.keySet()) : file.names();
  }

  /** The assets' series, then the benchmark's. */
  History read(List<String> assets, Optional<BenchmarkSource> benchmark) {
    int[] kept =
        statements
            .one(HistoryRange.class)
            .map(
                range -> new Span(range.getFirst(), range.getLast()).among(rows, range, statements))
            .orElse(IntStream.range(0, rows.size()).toArray());
    List<double[]> quotes = new ArrayList<>();
    assets.forEach(name -> quotes.add(series(name, source)));
    benchmark.ifPresent(index -> quotes.add(series(index)));
    if (ofReturns && quotes.stream().flatMapToDouble(Arrays::stream).noneMatch(r -> r < 1)) {
      statements
          .context()
          .warn(source, "every return is 100% or more", "If these are prices, write 'prices'.");
    }
    int skipped = ofReturns ? 0 : Math.min(1, kept.length);
    double[][] returns = new double[quotes.size()][];
    double[][] prices = new double[quotes.size()][];
    for (int s = 0; s < returns.length; s++) {
      double[] all = quotes.get(s);
      double[] series = Arrays.stream(kept).mapToDouble(row -> all[row]).toArray();
      fillGaps(series);
      prices[s] = Arrays.copyOfRange(series, skipped, series.length);
      returns[s] = prices[s].clone();
      if (ofReturns) {
        Arrays.fill(prices[s], Double.NaN);
      } else {
        Arrays.setAll(returns[s], t -> series[t + 1] / series[t] - 1);
      }
    }
    return new History(
        Arrays.stream(kept).skip(skipped).mapToObj(rows::get).toList(), returns, prices);
  }

  /** What {@link #read} did about values missing inside a series. */
  String gaps() {
    if (missing == 0) {
      return "none";
    }
    return missing
        + (missing == 1 ? " value is" : " values are")
        + (carries()
            ? " missing; the last price was carried forward"
            : " missing; the periods that they touch were left out");
  }

  /** The statement that brings the history. */
  EObject source() {
    return source;
  }

  private void open(HistoryFile statement) {
    source = statement;
    ofReturns = statement.isOfReturns();
    file = new QuoteFile(statements.context().table(statement.getTable()), ofReturns);
    rows = file.labels();
  }

  private void add(Asset asset) {
    boolean returns = asset.getReturns() != null;
    if (file != null
        || (returns && asset.getPrices() != null)
        || (isPresent() && returns != ofReturns)) {
      throw statements.fault(
          asset,
          "the history of " + asset.getName() + " is not of one kind with the rest",
          "Give either one file, or prices for every asset, or returns for every asset.");
    }
    double[] series =
        returns
            ? statements.list(asset.getReturns(), "a return", RETURN)
            : statements.list(asset.getPrices(), "a price", Range.POSITIVE);
    if (written.isEmpty()) {
      source = asset;
      ofReturns = returns;
      int first = returns ? 1 : 0;
      rows = IntStream.range(first, first + series.length).mapToObj(Integer::toString).toList();
    } else if (series.length != rows.size()) {
      throw statements.fault(
          asset,
          "%s has %d values, but the first asset has %d"
              .formatted(asset.getName(), series.length, rows.size()),
          "Give as many for each asset. Histories of different lengths need a file with dates.");
    }
    written.put(asset.getName(), series);
  }

  private double[] series(BenchmarkSource benchmark) {
    TableSource table = benchmark.getTable();
    if (table == null) {
      return series(benchmark.getSeries(), benchmark);
    }
    var index = new QuoteFile(statements.context().table(table), ofReturns);
    if (table.getColumn() == null && index.names().size() != 1) {
      throw statements.fault(
          benchmark,
          "the benchmark's file has " + index.names().size() + " columns after its dates",
          "Say which to use: column \"Close\".");
    }
    if (ofReturns && index.labels().stream().anyMatch(this::fallsBetweenRows)) {
      throw statements.fault(
          benchmark,
          "the benchmark has returns for dates between those of the assets",
          "Give both for the same periods.");
    }
    return index.series(table.getColumn() == null ? index.names().get(0) : table.getColumn(), rows);
  }

  private boolean fallsBetweenRows(String label) {
    return Span.isDated(rows)
        && label.compareTo(rows.get(0)) > 0
        && label.compareTo(rows.get(rows.size() - 1)) < 0
        && !rows.contains(label);
  }

  private double[] series(String name, EObject part) {
    if (!names().contains(name)) {
      throw statements.fault(
          part, "the history has no series '" + name + "'", Suggestions.advice(name, names()));
    }
    return file == null ? written.getOrDefault(name, new double[0]) : file.series(name, rows);
  }

  private boolean carries() {
    return !ofReturns && statements.one(GapRule.class).filter(GapRule::isDropped).isEmpty();
  }

  /** Nothing is made up before a series' first value or after its last. */
  private void fillGaps(double[] series) {
    int last = series.length - 1;
    while (last >= 0 && Double.isNaN(series[last])) {
      last--;
    }
    boolean carries = carries();
    double latest = Double.NaN;
    for (int t = 0; t < last; t++) {
      if (!Double.isNaN(series[t])) {
        latest = series[t];
      } else if (!Double.isNaN(latest)) {
        missing++;
        series[t] = carries ? latest : Double.NaN;
      }
    }
  }
}

package org.goalpost.domain.portfolio;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import org.goalpost.core.InputException;
import org.goalpost.core.Table;
import org.goalpost.core.problem.Problem;
import org.goalpost.core.problem.Reporter;
import org.goalpost.domain.portfolio.PortfolioDomain.Fund;
import org.goalpost.domain.portfolio.market.History;
import org.goalpost.domain.portfolio.market.Market;
import org.goalpost.domain.portfolio.market.MarketReader;
import org.goalpost.model.portfolio.Backtest;
import org.goalpost.model.reading.Statements;
import org.goalpost.model.reading.Statements.Range;
import org.jspecify.annotations.Nullable;

/**
 * A rolling backtest. The run's own method solves the model on a window of the history, and that
 * portfolio is held through the periods after the window, which the solve has not seen.
 */
final class RollingTest {
  private record Findings(Map<String, Table> tables, List<String> warnings) {
    static Findings none(String reason) {
      return new Findings(Map.of(), List.of("There is no backtest, since " + reason + "."));
    }
  }

  private final Statements statements;
  private final Fund fund;
  private final Market market;
  private final History history;
  private final int window;
  private final int step;
  private Reporter.@Nullable Reoptimizer tested;
  private @Nullable Findings findings;

  RollingTest(Statements statements, Backtest plan, Fund fund) {
    this.statements = statements;
    this.fund = fund;
    market = fund.market();
    history =
        market
            .history()
            .orElseThrow(
                () ->
                    statements.fault(
                        plan, "a backtest needs a history", "Add 'prices' or 'returns'."));
    int longest = history.length() - 2;
    var fits =
        new Range(
            "a whole number from 2 to " + longest + ", so that periods are left to test it on",
            value -> value >= 2 && value <= longest && value == (int) value);
    window = (int) statements.number(plan.getWindow(), "the window", fits, 2);
    step = (int) statements.number(plan.getStep(), "the step", Range.COUNT, 1);
  }

  /** The test is of the model and the method, so all solutions of a run share it. */
  synchronized void report(
      Reporter.Reoptimizer method, Map<String, Table> tables, List<String> warnings) {
    // A problem can serve several runs, each with a method of its own.
    if (findings == null || !method.equals(tested)) {
      tested = method;
      findings = run(method);
    }
    tables.putAll(findings.tables());
    warnings.addAll(findings.warnings());
  }

  private Findings run(Reporter.Reoptimizer method) {
    History unseen = history.slice(window, history.length());
    double[] returns = new double[unseen.length()];
    // Today's weights were not known then, so the test starts from cash.
    double[] weights = new double[market.size()];
    List<List<Object>> rounds = new ArrayList<>();
    int failed = 0;
    for (int from = 0; from < returns.length; from += Math.min(step, returns.length)) {
      List<double[]> chosen;
      try {
        chosen = choose(method, history.slice(from, from + window), weights);
      } catch (InputException refusal) {
        return Findings.none(
            "in the window before "
                + unseen.periods().get(from)
                + ", "
                + refusal.diagnostics().get(0).cause());
      }
      if (chosen.size() > 1) {
        return Findings.none("the method gives more than one portfolio");
      }
      failed += chosen.isEmpty() ? 1 : 0;
      double[] next = chosen.isEmpty() ? weights : chosen.get(0);
      int to = from + Math.min(step, returns.length - from);
      rounds.add(hold(unseen.slice(from, to), weights, next, returns, from));
      weights = next;
    }
    if (failed == rounds.size()) {
      return Findings.none("no window has a solution");
    }
    String kept =
        "In %d of the backtest's %d windows there was no solution, and the weights were kept."
            .formatted(failed, rounds.size());
    return new Findings(
        tables(unseen, new Series(returns), rounds), failed == 0 ? List.of() : List.of(kept));
  }

  private List<double[]> choose(Reporter.Reoptimizer method, History seen, double[] weights) {
    var then = new AtomicReference<Positions>();
    Problem problem =
        statements
            .context()
            .compileWith(
                (model, context) -> {
                  var again = new Statements(model, context);
                  Market past = new MarketReader(again).window(market, seen);
                  then.set(PortfolioDomain.define(again, past, Optional.of(weights)).positions());
                  return bare -> Reporter.NONE;
                });
    Positions positions = Optional.ofNullable(then.get()).orElseThrow();
    return method.repeat(problem).stream().map(positions::at).toList();
  }

  /** Fills in the returns, the first of them less the cost of the trades, and describes them. */
  private List<Object> hold(
      History periods, double[] before, double[] weights, double[] returns, int from) {
    double[] trades = new double[weights.length];
    Arrays.setAll(trades, a -> Math.abs(weights[a] - before[a]));
    Series gross = Series.of(market, periods, weights);
    for (int t = 0; t < gross.length(); t++) {
      returns[from + t] = gross.at(t);
    }
    returns[from] -=
        IntStream.range(0, trades.length)
            .mapToDouble(a -> trades[a] * fund.mandate().cost[a])
            .sum();
    int last = gross.length() - 1;
    return List.of(
        periods.periods().get(0),
        periods.periods().get(last),
        Arrays.stream(weights).filter(weight -> weight != 0).count(),
        Arrays.stream(trades).sum(),
        new Series(Arrays.copyOfRange(returns, from, from + last + 1)).growth()[last] - 1);
  }

  private Map<String, Table> tables(History unseen, Series returns, List<List<Object>> rounds) {
    double perYear = market.perYear();
    Optional<Series> index =
        Optional.of(unseen).filter(h -> market.hasBenchmark()).map(Series::ofBenchmark);
    var measures =
        new Measures(
            market, "mean return", perYear * returns.mean(), Math.sqrt(perYear) * returns.stdev());
    measures.addLosses(returns);
    index.ifPresent(
        benchmark -> measures.addAgainst(returns, benchmark, perYear * benchmark.mean()));
    Map<String, Table> tables = new LinkedHashMap<>();
    tables.put("backtest", measures.table());
    tables.put(
        "backtest rounds", new Table(List.of("from", "to", "held", "turnover", "return"), rounds));
    tables.put("backtest growth", Measures.growth(unseen.periods(), returns, index));
    return tables;
  }
}

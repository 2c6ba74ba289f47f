package org.goalpost.domain.portfolio;

import com.google.common.base.Suppliers;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.goalpost.core.InputException;
import org.goalpost.core.problem.Expression;
import org.goalpost.core.problem.Linear;
import org.goalpost.domain.portfolio.market.History;
import org.goalpost.domain.portfolio.market.Market;
import org.goalpost.domain.portfolio.market.Span;
import org.goalpost.model.domain.DomainContext;
import org.goalpost.model.domain.IndexSet;
import org.goalpost.model.domain.Quantity;
import org.goalpost.model.portfolio.Subperiod;
import org.goalpost.model.reading.Statements;

/** The names by which formulas know what a portfolio would have done in the history. */
final class PeriodVocabulary {
  private final Statements statements;
  private final DomainContext context;
  private final Market market;
  private final Map<String, int[]> subperiods = new LinkedHashMap<>();
  private final Map<String, int[]> years = new LinkedHashMap<>();
  private final IndexSet subperiodSet;
  private final IndexSet yearSet;
  private final List<String> names = new ArrayList<>();

  /** Defines the sets. In the window of a backtest, a sub-period may well be empty. */
  PeriodVocabulary(Statements statements, Market market, boolean inWindow) {
    this.statements = statements;
    this.context = statements.context();
    this.market = market;
    List<String> periods = market.periods().labels();
    statements.all(Subperiod.class).forEach(part -> add(part, periods, inWindow));
    if (Span.isDated(periods)) {
      periods.stream()
          .map(date -> date.substring(0, 4))
          .distinct()
          .forEach(
              year ->
                  years.put(
                      year, new Span(year, year).among(periods, statements.model(), statements)));
    }
    subperiodSet =
        context.defineSet(
            "Subperiods",
            "The parts of the history that 'period' names.",
            List.copyOf(subperiods.keySet()));
    yearSet =
        context.defineSet(
            "Years", "The calendar years in the history.", List.copyOf(years.keySet()));
  }

  /** Returns the names. */
  List<String> define(Positions positions) {
    double interest = market.riskFree() / market.perYear();
    IntFunction<Linear> gain = t -> positions.sum(a -> history().at(a, t), interest);
    Supplier<List<Expression>> drawdowns = Suppliers.memoize(() -> drawdowns(positions, interest));
    byPeriod("return", "The return in one period. Each period is a scenario.", gain::apply);
    byPeriod("loss", "The return in one period, negated.", t -> gain.apply(t).times(-1));
    byPeriod(
        "benchmarkReturn", "The benchmark's return in one period.", t -> Linear.constant(index(t)));
    byPeriod(
        "activeReturn",
        "The return in one period less the benchmark's.",
        t -> gain.apply(t).plus(-index(t)));
    byPeriod(
        "drawdown",
        "How far the summed returns are below their peak so far, at the end of one period.",
        t -> drawdowns.get().get(t));
    held("periodReturn", "a named part of the history", subperiodSet, subperiods, positions);
    held(
        "yearReturn",
        "a calendar year, as far as the history covers it",
        yearSet,
        years,
        positions);
    return names;
  }

  private void add(Subperiod part, List<String> periods, boolean inWindow) {
    int[] inside =
        periods.isEmpty()
            ? new int[0]
            : new Span(part.getFirst(), part.getLast()).among(periods, part, statements);
    if (subperiods.put(part.getName(), inside) != null) {
      context.error(part, "two periods are called " + part.getName(), "Rename one.");
    } else if (inside.length == 0 && !inWindow) {
      context.error(
          part,
          "no period of the history ends in " + part.getName(),
          periods.isEmpty()
              ? "Add 'prices' or 'returns'."
              : "They end from " + periods.get(0) + " to " + periods.get(periods.size() - 1) + ".");
    }
  }

  private List<Expression> drawdowns(Positions positions, double interest) {
    History history = history();
    double[][] sums = new double[market.size()][history.length() + 1];
    for (int a = 0; a < sums.length; a++) {
      for (int t = 0; t < history.length(); t++) {
        sums[a][t + 1] = sums[a][t] + history.at(a, t);
      }
    }
    return Drawdowns.of(
        history.length(),
        (from, to) ->
            positions.sum(a -> withoutNoise(sums[a][to] - sums[a][from]), interest * (to - from)));
  }

  private static double withoutNoise(double difference) {
    return Math.abs(difference) < 1e-14 ? 0 : difference;
  }

  private History history() {
    return market
        .history()
        .orElseThrow(
            () ->
                new InputException(
                    "this needs a history, and the model has only means and covariances",
                    "Add 'prices' or 'returns'; or use expectedReturn and volatility."));
  }

  private double index(int period) {
    Vocabulary.requireBenchmark(market);
    return history().at(market.size(), period);
  }

  private void byPeriod(String name, String help, IntFunction<Expression> value) {
    names.add(name);
    context.defineQuantity(
        name,
        help,
        new Quantity(
            List.of(), 0, true, (at, s) -> value.apply(context.outcome(market.periods(), s))));
  }

  private void held(
      String name, String through, IndexSet set, Map<String, int[]> parts, Positions positions) {
    List<int[]> spans = List.copyOf(parts.values());
    Quantity.Entries growth =
        (at, s) -> {
          int[] span = spans.get(at[0]);
          double interest = Math.pow(1 + market.riskFree() / market.perYear(), span.length) - 1;
          return positions.sum(a -> history().growth(a, span), interest);
        };
    names.add(name);
    context.defineQuantity(
        name,
        "The return of the weights, bought and held through " + through + ".",
        new Quantity(List.of(set), 1, false, growth));
  }
}

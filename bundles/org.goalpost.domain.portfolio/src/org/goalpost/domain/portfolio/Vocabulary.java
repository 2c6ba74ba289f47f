package org.goalpost.domain.portfolio;

import com.google.common.base.Suppliers;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.goalpost.core.InputException;
import org.goalpost.core.problem.Expression;
import org.goalpost.core.problem.Expressions;
import org.goalpost.core.problem.Linear;
import org.goalpost.core.problem.Risk;
import org.goalpost.domain.portfolio.market.Market;
import org.goalpost.model.domain.DomainContext;
import org.goalpost.model.domain.Quantity;

/** The names by which formulas know the weights, and the yearly figures of a portfolio. */
final class Vocabulary {
  private static final String SUMS = " Without a subscript, the sum over all assets.";

  private final DomainContext context;
  private final Market market;
  private final Mandate mandate;
  private final Positions positions;
  private final List<String> names = new ArrayList<>();

  Vocabulary(DomainContext context, Market market, Mandate mandate, Positions positions) {
    this.context = context;
    this.market = market;
    this.mandate = mandate;
    this.positions = positions;
  }

  /** Returns the names. */
  List<String> define() {
    defineWeights();
    defineMoments();
    defineAgainstBenchmark();
    return names;
  }

  private void defineWeights() {
    byAsset(
        "weight",
        "An asset's share of the capital; below 0 if it is sold short.",
        1,
        positions::weight);
    byAsset("holdings", "1 if an asset may be held, and else 0." + SUMS, 0, positions::held);
    byAsset(
        "shorts",
        "The weight that is sold short, as a positive number." + SUMS,
        0,
        a ->
            mandate.lower[a] < 0
                ? Expressions.positivePart(positions.weight(a).times(-1))
                : Linear.ZERO);
    byAsset("turnover", "The weight that is bought or sold." + SUMS, 0, this::traded);
    byAsset(
        "tradingCost",
        "What buying and selling costs, as a share of the capital." + SUMS,
        0,
        a -> traded(a).times(mandate.cost[a]));
    figure("cash", "The share of the capital that is not invested.", positions::cash);
  }

  private void defineMoments() {
    Supplier<Expression> variance = Suppliers.memoize(() -> squares(market.moments().factor()));
    figure(
        "expectedReturn", "The expected return in a year, before trading costs.", this::expected);
    figure(
        "excessReturn",
        "The expected return in a year above the risk-free rate.",
        () -> expected().plus(-market.riskFree()));
    figure("returnVariance", "The variance of a year's return.", variance::get);
    figure("volatility", "The standard deviation of a year's return.", () -> root(variance.get()));
    figure(
        "sharpe",
        "excessReturn / volatility. The method ratio maximises it.",
        () -> {
          throw new InputException(
              "the Sharpe ratio cannot stand in a formula",
              "For the greatest, maximize excessReturn, minimize volatility, and use the method"
                  + " ratio. For a floor, write excessReturn >= 0.8 * volatility.");
        });
  }

  private void defineAgainstBenchmark() {
    Supplier<double[]> betas = Suppliers.memoize(this::betas);
    byAsset(
        "beta",
        "The slope of the return on the benchmark's; with a subscript, one asset's part of it.",
        0,
        a -> positions.weight(a).times(betas.get()[a]));
    figure(
        "alpha",
        "Jensen's alpha: the expected return in a year above what the beta explains.",
        () -> {
          Linear beta = positions.sum(a -> betas.get()[a], 0);
          double premium = market.moments().mean(market.size()) - market.riskFree();
          return expected().plus(-market.riskFree()).minus(beta.times(premium));
        });
    figure(
        "trackingError",
        "The standard deviation of a year's return less the benchmark's.",
        () -> {
          requireBenchmark(market);
          return root(squares(market.factorWithBenchmark()));
        });
  }

  static void requireBenchmark(Market market) {
    if (!market.hasBenchmark()) {
      throw new InputException(
          "this needs a benchmark, and the model has none",
          "Name a column of the history, as in: benchmark Index; or a file: benchmark from"
              + " \"index.csv\".");
    }
  }

  private double[] betas() {
    requireBenchmark(market);
    double[] betas = market.betas();
    if (Double.isNaN(betas[0])) {
      throw new InputException("the benchmark's return never varies, so there is no beta", "");
    }
    return betas;
  }

  private Linear expected() {
    return positions.sum(market.moments()::mean, market.riskFree());
  }

  private Expression traded(int asset) {
    Linear change = positions.weight(asset).plus(-mandate.current[asset]);
    return mandate.current[asset] <= mandate.lower[asset] ? change : Expressions.abs(change);
  }

  /** An entry after the assets' is the benchmark's, which counts with a weight of -1. */
  private Expression squares(List<double[]> factor) {
    int size = market.size();
    return Expressions.sumOfSquares(
        factor.stream()
            .map(row -> positions.sum(a -> row[a], 0).plus(row.length > size ? -row[size] : 0))
            .toList());
  }

  private static Expression root(Expression variance) {
    return variance instanceof Risk risk
        ? risk.root()
        : Linear.constant(Math.sqrt(((Linear) variance).offset()));
  }

  private void figure(String name, String help, Supplier<Expression> value) {
    Supplier<Expression> once = Suppliers.memoize(value::get);
    names.add(name);
    context.defineQuantity(name, help, new Quantity(List.of(), 0, false, (at, s) -> once.get()));
  }

  private void byAsset(String name, String help, int required, IntFunction<Expression> value) {
    Supplier<List<Expression>> once =
        Suppliers.memoize(() -> IntStream.range(0, market.size()).mapToObj(value).toList());
    names.add(name);
    context.defineQuantity(
        name,
        help,
        new Quantity(List.of(market.assets()), required, false, (at, s) -> once.get().get(at[0])));
  }
}

package org.goalpost.domain.portfolio;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.goalpost.core.text.Suggestions;
import org.goalpost.domain.portfolio.market.Market;
import org.goalpost.model.Spelling;
import org.goalpost.model.core.Formula;
import org.goalpost.model.core.Statement;
import org.goalpost.model.portfolio.Asset;
import org.goalpost.model.portfolio.BenchmarkSource;
import org.goalpost.model.portfolio.Capital;
import org.goalpost.model.portfolio.CashRange;
import org.goalpost.model.portfolio.HoldingLimit;
import org.goalpost.model.portfolio.LotSize;
import org.goalpost.model.portfolio.MinimumPosition;
import org.goalpost.model.portfolio.StartingWeights;
import org.goalpost.model.portfolio.TradingCost;
import org.goalpost.model.portfolio.WeightRange;
import org.goalpost.model.reading.Statements;
import org.goalpost.model.reading.Statements.Range;
import org.jspecify.annotations.Nullable;

/** The limits, costs and present weight of each asset. */
final class Mandate {
  final double[] lower;
  final double[] upper;
  final double[] leastPosition;
  final double[] current;
  final double[] cost;

  /** The weight of one lot; 0 for an asset that is not bought in lots. */
  final double[] lotWeight;

  final double[] lotSize;
  final boolean hasCurrent;
  final List<HoldingLimit> holdingLimits;

  private final Statements statements;
  private final Market market;
  private final @Nullable Asset[] special;

  /** The weights, if given, are today's in place of those that the model states. */
  Mandate(Statements statements, Market market, Optional<double[]> weights) {
    this.statements = statements;
    this.market = market;
    special = new Asset[market.size()];
    findAssets();
    lower = all(WeightRange.class, WeightRange::getLower, "the least weight", Range.ANY, 0);
    upper = all(WeightRange.class, WeightRange::getUpper, "the greatest weight", Range.ANY, 1);
    cost = all(TradingCost.class, TradingCost::getValue, "the cost", Range.SHARE, 0);
    lotSize = all(LotSize.class, LotSize::getValue, "the lot", Range.NOT_NEGATIVE, 0);
    leastPosition =
        all(MinimumPosition.class, MinimumPosition::getValue, "the position", Range.SHARE, 0);
    double[] stated =
        all(StartingWeights.class, StartingWeights::getValue, "the weight", Range.ANY, 0);
    overrule(lower, Asset::getLower, "the least weight", Range.ANY);
    overrule(upper, Asset::getUpper, "the greatest weight", Range.ANY);
    overrule(cost, Asset::getCost, "the cost", Range.SHARE);
    overrule(lotSize, Asset::getLot, "the lot", Range.NOT_NEGATIVE);
    overrule(stated, Asset::getCurrent, "the weight", Range.ANY);
    current = weights.orElse(stated);
    hasCurrent = Arrays.stream(current).anyMatch(weight -> weight != 0);
    lotWeight = lotWeights();
    holdingLimits =
        Stream.concat(
                statements.all(WeightRange.class).stream().flatMap(s -> s.getLimits().stream()),
                statements.all(HoldingLimit.class).stream())
            .toList();
    check();
  }

  /** The statement that an asset's limits are best blamed on. */
  EObject origin(int asset) {
    Asset own = special[asset];
    return own != null && (own.getLower() != null || own.getUpper() != null)
        ? own
        : first(WeightRange.class);
  }

  /** The first statement of a kind, or else the model. */
  EObject first(Class<? extends Statement> kind) {
    return statements.all(kind).stream()
        .<EObject>map(s -> s)
        .findFirst()
        .orElse(statements.model());
  }

  private void findAssets() {
    Set<String> seen = new HashSet<>();
    List<String> names = market.assets().labels();
    String benchmark =
        statements.one(BenchmarkSource.class).map(BenchmarkSource::getSeries).orElse("");
    for (Asset asset : statements.all(Asset.class)) {
      String name = asset.getName();
      boolean onlyData = asset.getPrices() != null || asset.getReturns() != null;
      if (!seen.add(name)) {
        statements.context().error(asset, name + " is described twice", "Merge the two lines.");
      } else if (names.contains(name)) {
        special[names.indexOf(name)] = asset;
      } else if (!onlyData && !name.equals(benchmark)) {
        statements
            .context()
            .error(asset, "there is no asset '" + name + "'", Suggestions.advice(name, names));
      }
    }
  }

  private <T extends Statement> double[] all(
      Class<T> kind, Function<T, Formula> part, String what, Range range, double otherwise) {
    double[] same = new double[market.size()];
    Arrays.fill(same, otherwise);
    return statements
        .one(kind)
        .map(
            statement ->
                statements.byMember(part.apply(statement), "asset", market.assets(), what, range))
        .orElse(same);
  }

  private void overrule(
      double[] values, Function<Asset, @Nullable Formula> part, String what, Range range) {
    for (int a = 0; a < values.length; a++) {
      Asset asset = special[a];
      Formula formula = asset == null ? null : part.apply(asset);
      if (formula != null) {
        values[a] = statements.number(formula, what + " of " + market.name(a), range, values[a]);
      }
    }
  }

  private double[] lotWeights() {
    double[] prices = new double[market.size()];
    Arrays.setAll(prices, a -> market.history().map(h -> h.lastPrice(a)).orElse(Double.NaN));
    overrule(prices, Asset::getPrice, "the price", Range.POSITIVE);
    Optional<Double> capital =
        statements
            .one(Capital.class)
            .map(s -> statements.number(s.getValue(), "the capital", Range.POSITIVE, 1));
    double[] weights = new double[prices.length];
    for (int a = 0; a < weights.length; a++) {
      if (lotSize[a] == 0) {
        continue;
      } else if (capital.isEmpty()) {
        refuseLots("whole lots need the capital", "Add a line such as: capital 1000000.");
      } else if (Double.isNaN(prices[a])) {
        refuseLots(
            "whole lots need the price of " + market.name(a),
            "Add: asset " + Spelling.name(market.name(a)) + " { price 12.5 }.");
      } else {
        weights[a] = lotSize[a] * prices[a] / capital.get();
      }
    }
    return weights;
  }

  private void refuseLots(String cause, String advice) {
    statements.context().error(first(LotSize.class), cause, advice);
  }

  private void check() {
    for (int a = 0; a < lower.length; a++) {
      if (lower[a] > upper[a]) {
        statements
            .context()
            .error(
                origin(a),
                "the weight of %s must be at least %s but at most %s"
                    .formatted(
                        market.name(a), Spelling.number(lower[a]), Spelling.number(upper[a])),
                "Correct one of the two.");
      }
    }
    if (Arrays.stream(upper).anyMatch(most -> most > 1)
        && Arrays.stream(lower).allMatch(l -> l >= 0)
        && statements.all(CashRange.class).isEmpty()) {
      statements
          .context()
          .warn(
              first(WeightRange.class),
              "a greatest weight is above 1, which limits nothing",
              "Weights are shares of the capital: write 25% as 0.25.");
    }
    if (Arrays.stream(current).sum() > 2) {
      statements
          .context()
          .warn(
              first(StartingWeights.class),
              "today's weights sum to " + Spelling.number(Arrays.stream(current).sum()),
              "Weights are shares of the capital: write 25% as 0.25.");
    }
  }
}

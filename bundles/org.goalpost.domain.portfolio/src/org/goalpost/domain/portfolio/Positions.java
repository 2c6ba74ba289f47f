package org.goalpost.domain.portfolio;

import com.google.common.base.Suppliers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.goalpost.core.problem.Constraint;
import org.goalpost.core.problem.Expression;
import org.goalpost.core.problem.Expressions;
import org.goalpost.core.problem.Linear;
import org.goalpost.core.problem.Variable;
import org.goalpost.domain.portfolio.market.Market;
import org.goalpost.model.Spelling;
import org.goalpost.model.domain.DomainContext;
import org.goalpost.model.portfolio.CashRange;
import org.goalpost.model.portfolio.HoldingLimit;
import org.goalpost.model.portfolio.LotSize;
import org.goalpost.model.portfolio.MinimumPosition;
import org.goalpost.model.reading.Statements;
import org.goalpost.model.reading.Statements.Range;

/** The variables of a portfolio and the rules that tie them. Integers appear only when needed. */
final class Positions {
  private static final double NO_LIMIT = Double.POSITIVE_INFINITY;

  private final Statements statements;
  private final DomainContext context;
  private final Market market;
  private final Mandate mandate;
  private final int[] weights;
  private final Linear cash;
  private final Supplier<List<Linear>> held = Suppliers.memoize(this::addSwitches);

  Positions(Statements statements, Market market, Mandate mandate) {
    this.statements = statements;
    this.context = statements.context();
    this.market = market;
    this.mandate = mandate;
    weights = new int[market.size()];
    for (int a = 0; a < weights.length; a++) {
      double least = Math.min(mandate.lower[a], mandate.upper[a]);
      weights[a] =
          add(
              name("weight", a),
              false,
              least,
              mandate.upper[a],
              mandate.origin(a),
              mandate.current[a]);
    }
    cash = addCash();
    rule("invested", sum(a -> 1, 1), 1, 1, statements.model());
    addLots();
    if (Arrays.stream(mandate.leastPosition).anyMatch(least -> least > 0)) {
      // The switches are added on first use, and only they keep a minimum position.
      held(0);
    }
    mandate.holdingLimits.forEach(this::addLimit);
  }

  Linear weight(int asset) {
    return Linear.of(weights[asset]);
  }

  Linear cash() {
    return cash;
  }

  /** 1 if the asset may have a weight. */
  Linear held(int asset) {
    return held.get().get(asset);
  }

  /** The portfolio's value of something that each asset has, and cash too. */
  Linear sum(IntToDoubleFunction ofAsset, double ofCash) {
    var sum = new Linear.Builder();
    for (int a = 0; a < weights.length; a++) {
      sum.add(weights[a], ofAsset.applyAsDouble(a));
    }
    return sum.add(cash, ofCash).build();
  }

  /** The assets' weights in a solution, without a solver's rounding noise. */
  double[] at(double[] point) {
    return Arrays.stream(weights)
        .mapToDouble(j -> Math.abs(point[j]) < 1e-9 ? 0 : point[j])
        .toArray();
  }

  /** Without a stated range, only the change from buying whole lots stays in cash. */
  private Linear addCash() {
    Optional<CashRange> range = statements.one(CashRange.class);
    double least =
        range.map(r -> statements.number(r.getLower(), "cash", Range.ANY, 0)).orElse(0.0);
    Range above = new Range(Spelling.number(least) + " or more", value -> value >= least);
    double most =
        range
            .map(r -> statements.number(r.getUpper(), "the most cash", above, least))
            .orElse(Arrays.stream(mandate.lotWeight).max().orElse(0));
    if (least == 0 && most == 0) {
      return Linear.ZERO;
    }
    double today = 1 - Arrays.stream(mandate.current).sum();
    return Linear.of(add("cash", false, least, most, mandate.first(CashRange.class), today));
  }

  private void addLots() {
    EObject origin = mandate.first(LotSize.class);
    for (int a = 0; a < weights.length; a++) {
      double step = mandate.lotWeight[a];
      if (step > 0) {
        int lots =
            add(
                name("lots", a),
                true,
                Math.floor(mandate.lower[a] / step),
                Math.ceil(mandate.upper[a] / step),
                origin,
                Math.rint(mandate.current[a] / step));
        rule(name("wholeLots", a), weight(a).minus(Linear.of(lots).times(step)), 0, 0, origin);
      }
    }
  }

  /** With l and s for long and short: least l + lower s ≤ weight ≤ upper l - least s. */
  private List<Linear> addSwitches() {
    List<Linear> switches = new ArrayList<>();
    for (int a = 0; a < weights.length; a++) {
      double least = mandate.leastPosition[a];
      EObject origin = least > 0 ? mandate.first(MinimumPosition.class) : mandate.origin(a);
      double today = mandate.current[a];
      Linear isLong = Linear.of(add(name("long", a), true, 0, 1, origin, today > 0 ? 1 : 0));
      Linear isShort =
          mandate.lower[a] < 0
              ? Linear.of(add(name("short", a), true, 0, 1, origin, today < 0 ? 1 : 0))
              : Linear.ZERO;
      Expression ceiling = isLong.times(mandate.upper[a]).minus(isShort.times(least));
      rule(name("onlyIfHeld", a), weight(a).minus(ceiling), -NO_LIMIT, 0, origin);
      if (least > 0 || mandate.lower[a] < 0) {
        Expression floor = isLong.times(least).plus(isShort.times(mandate.lower[a]));
        rule(name("minimumPosition", a), weight(a).minus(floor), 0, NO_LIMIT, origin);
      }
      Linear either = new Linear.Builder().add(isLong, 1).add(isShort, 1).build();
      if (mandate.lower[a] < 0) {
        rule(name("longOrShort", a), either, -NO_LIMIT, 1, origin);
      }
      switches.add(either);
    }
    return switches;
  }

  private void addLimit(HoldingLimit limit) {
    double count = statements.number(limit.getValue(), "the number of holdings", Range.COUNT, 1);
    if (!limit.isFewest()) {
      if (count < weights.length) {
        rule("mostHoldings", Expressions.sum(held.get()), -NO_LIMIT, count, limit);
      }
    } else if (Arrays.stream(mandate.leastPosition).anyMatch(least -> least == 0)) {
      context.error(
          limit,
          "any speck would count as a holding",
          "Add a line such as: minimum position 0.01.");
    } else {
      rule("fewestHoldings", Expressions.sum(held.get()), count, NO_LIMIT, limit);
    }
  }

  private int add(
      String name, boolean whole, double lower, double upper, EObject origin, double today) {
    int index =
        context.addVariable(new Variable(name, whole, lower, upper, context.locate(origin)));
    if (mandate.hasCurrent) {
      context.setCurrent(index, today);
    }
    return index;
  }

  private void rule(
      String name, Expression expression, double lower, double upper, EObject origin) {
    context.addConstraint(new Constraint(name, expression, lower, upper, context.locate(origin)));
  }

  private String name(String stem, int asset) {
    return Spelling.indexed(stem, List.of(market.name(asset)));
  }
}

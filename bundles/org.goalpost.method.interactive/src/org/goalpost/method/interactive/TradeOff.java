package org.goalpost.method.interactive;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import org.goalpost.core.method.Run;

/**
 * What it costs in the primary objective to improve another one.
 *
 * @param price the loss in the primary objective
 * @param gain what that buys of the other; 0 if it cannot improve
 */
record TradeOff(int objective, Basis basis, double price, double gain) {
  /** How the rate is known. */
  enum Basis {
    /** The Lagrange multiplier of the bound, with the integers held. */
    MULTIPLIER("multiplier"),
    /** The bound has no multiplier, so it was tightened and the plan solved again. */
    STEP("next plan"),
    /** No plan within the other bounds does better. */
    NONE(""),
    /** The search for such a plan found none, but was not finished. */
    UNKNOWN("not found");

    private final String title;

    Basis(String title) {
      this.title = title;
    }

    String title() {
      return title;
    }
  }

  /** The share of its range by which a bound without a multiplier is tightened. */
  private static final double STEP = 1e-4;

  private static final MathContext DIGITS = new MathContext(3);

  /** The trade-offs at the optimum of an ε-constraint problem. */
  static List<TradeOff> at(
      Run run, Landscape landscape, int primary, double[] limits, Search.Priced optimum) {
    List<TradeOff> trades = new ArrayList<>();
    for (int j : landscape.indices().filter(j -> j != primary).toArray()) {
      Search search = new Search(run, landscape, landscape.size() - 1 - trades.size());
      trades.add(of(search, landscape, primary, limits, optimum, j));
    }
    return List.copyOf(trades);
  }

  /** Whether there is a trade, and so a {@link #rate}. */
  boolean exists() {
    return basis == Basis.MULTIPLIER || basis == Basis.STEP;
  }

  /** The loss in the primary objective for each unit gained. */
  double rate() {
    return price / gain;
  }

  /** Reads: 1,000 more cost buys 23,400,000 less spread. */
  String text(Landscape landscape, int primary) {
    if (basis == Basis.NONE) {
      return landscape.name(objective) + " cannot improve while the other bounds hold.";
    } else if (basis == Basis.UNKNOWN) {
      return "No plan was found that improves " + landscape.name(objective) + "; there may be one.";
    }
    double shown = basis == Basis.STEP ? gain : new BigDecimal(gain, DIGITS).doubleValue();
    return Changes.amount(landscape, primary, price, false)
        + " buys "
        + Changes.amount(landscape, objective, shown, true)
        + (basis == Basis.STEP ? ", in the next plan." : ".");
  }

  private static TradeOff of(
      Search search,
      Landscape landscape,
      int primary,
      double[] limits,
      Search.Priced optimum,
      int j) {
    Plan plan = optimum.plan();
    if (!landscape.isBetter(j, landscape.ideal(j), plan.loss(j))) {
      return none(j, landscape.corners().get(j).isProved());
    }
    double rate = optimum.multipliers().isEmpty() ? 0 : optimum.multipliers().get(j);
    if (rate * landscape.unit(j) > 1e-9 * landscape.unit(primary)) {
      // A round amount near a hundredth of the range, but no more than there is left to buy.
      double most =
          Math.min(landscape.unit(primary) / 100, rate * (plan.loss(j) - landscape.ideal(j)));
      double price = Math.pow(10, Math.floor(Math.log10(most)));
      return new TradeOff(j, Basis.MULTIPLIER, price, price / rate);
    }
    double[] tighter = limits.clone();
    tighter[j] = Math.max(landscape.ideal(j), plan.loss(j) - STEP * landscape.unit(j));
    Search.Attempt next = search.least(primary, tighter, plan);
    return next.best()
        .map(Search.Priced::plan)
        .filter(other -> other.loss(j) < plan.loss(j))
        .map(
            other ->
                new TradeOff(
                    j,
                    Basis.STEP,
                    Math.max(0, other.loss(primary) - plan.loss(primary)),
                    plan.loss(j) - other.loss(j)))
        .orElse(none(j, next.finished()));
  }

  private static TradeOff none(int objective, boolean proved) {
    return new TradeOff(objective, proved ? Basis.NONE : Basis.UNKNOWN, 0, 0);
  }
}

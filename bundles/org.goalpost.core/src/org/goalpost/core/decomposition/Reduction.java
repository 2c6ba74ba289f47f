package org.goalpost.core.decomposition;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.goalpost.core.problem.Combination;
import org.goalpost.core.problem.Constraint;
import org.goalpost.core.problem.Expression;
import org.goalpost.core.problem.Expressions;
import org.goalpost.core.problem.Linear;
import org.goalpost.core.problem.Maximum;
import org.goalpost.core.problem.Risk;
import org.goalpost.core.problem.Stages;
import org.goalpost.core.problem.Uncertain;
import org.jspecify.annotations.Nullable;

/**
 * Rewrites expressions over the design and one cost for each scenario, which follow the design in
 * the scenarios' order. That works if all of them weigh a scenario's variables alike, up to a
 * factor, and never gain from a higher cost: the cheapest way to run it is then best for each.
 */
final class Reduction {
  /** Coefficients that went through other sums and products agree to about this share. */
  private static final double ROUNDING = 1e-12;

  private static final double WIDEST = 1e9;

  private final Layout layout;
  private final double[] @Nullable [] costs;
  private final boolean settled;
  private final Map<Uncertain, Uncertain> losses = new IdentityHashMap<>();
  private double[] lastCosts = {};

  /** Takes each scenario's cost from the first expression that has one. */
  Reduction(Layout layout) {
    this(layout, new double[layout.scenarios()][], false);
  }

  private Reduction(Layout layout, double[] @Nullable [] costs, boolean settled) {
    this.layout = layout;
    this.costs = costs;
    this.settled = settled;
  }

  /** One that takes only the costs that this one has found. */
  Reduction settled() {
    return new Reduction(layout, costs.clone(), true);
  }

  /** For each scenario, the cost of each of its columns. */
  List<double[]> costs() {
    return IntStream.range(0, costs.length)
        .mapToObj(s -> costs[s] == null ? new double[layout.size(s)] : costs[s])
        .toList();
  }

  /**
   * Rewrites what is to be small.
   *
   * @throws Obstacle which has the name in it
   */
  Expression loss(Expression expression, String name) {
    return reduce(expression, 1, name);
  }

  /** Rewrites a rule; see {@link #loss}. */
  Constraint rule(Constraint rule) {
    int sign = (Double.isFinite(rule.upper()) ? 1 : 0) - (Double.isFinite(rule.lower()) ? 1 : 0);
    return new Constraint(
        rule.name(),
        reduce(rule.expression(), sign, rule.name()),
        rule.lower(),
        rule.upper(),
        rule.location());
  }

  /** The sign is 1 where less is better, -1 where more is, and 0 where neither is. */
  private Expression reduce(Expression expression, int sign, String name) {
    if (expression instanceof Linear linear) {
      return reduceLinear(linear, sign, name);
    } else if (expression instanceof Combination sum) {
      List<Expression> parts = new ArrayList<>(List.of(reduceLinear(sum.linear(), sign, name)));
      for (Combination.Term term : sum.terms()) {
        parts.add(
            reduce(term.function(), term.factor() > 0 ? sign : -sign, name).times(term.factor()));
      }
      return Expressions.sum(parts);
    }
    // What follows is convex, so it can only be pressed down.
    int inner = Math.max(sign, 0);
    if (expression instanceof Maximum maximum) {
      return Expressions.max(
          maximum.arguments().stream().map(part -> reduce(part, inner, name)).toList());
    }
    Risk risk = (Risk) expression;
    boolean rising = !risk.isQuadratic() && risk.measure() != Risk.Measure.SEMIDEVIATION;
    if (rising && inner == 1) {
      Uncertain known = losses.get(risk.loss());
      Uncertain loss = known == null ? reduceAll(risk.loss(), 1, name) : known;
      losses.put(risk.loss(), loss);
      return risk.of(loss);
    }
    try {
      return risk.of(reduceAll(risk.loss(), 0, name));
    } catch (Obstacle e) {
      throw rising
          ? e
          : new Obstacle(name + " has a variance or deviation, which ties the scenarios together");
    }
  }

  private Uncertain reduceAll(Uncertain loss, int sign, String name) {
    double[] probabilities = new double[loss.outcomes().size()];
    Arrays.setAll(probabilities, loss::probability);
    return new Uncertain(
        loss.outcomes().stream().map(part -> reduce(part, sign, name)).toList(), probabilities);
  }

  private Linear reduceLinear(Linear linear, int sign, String name) {
    Linear.Builder reduced = new Linear.Builder().addConstant(linear.offset());
    Map<Integer, List<Layout.Part>> byScenario = new TreeMap<>();
    for (Layout.Part part : layout.parts(linear)) {
      if (part.scenario() == Stages.DESIGN) {
        for (int t = part.from(); t < part.to(); t++) {
          reduced.add(linear.variable(t) + part.shift(), linear.coefficient(t));
        }
      } else {
        byScenario.computeIfAbsent(part.scenario(), s -> new ArrayList<>()).add(part);
      }
    }
    if (sign == 0 && !byScenario.isEmpty()) {
      throw new Obstacle(
          name + " is limited from both sides, so a cheaper scenario could break it");
    }
    double[] given = {};
    for (Map.Entry<Integer, List<Layout.Part>> entry : byScenario.entrySet()) {
      int s = entry.getKey();
      given = given.length == layout.size(s) ? given : new double[layout.size(s)];
      Arrays.fill(given, 0);
      for (Layout.Part part : entry.getValue()) {
        for (int t = part.from(); t < part.to(); t++) {
          given[linear.variable(t) + part.shift()] = sign * linear.coefficient(t);
        }
      }
      reduced.add(layout.designSize() + s, sign * factor(s, given, name));
    }
    return reduced.build();
  }

  /** How many times a scenario's cost these coefficients are. */
  private double factor(int scenario, double[] given, String name) {
    if (costs[scenario] == null && !settled) {
      lastCosts = Double.isNaN(ratio(given, lastCosts)) ? inUnits(given) : lastCosts;
      costs[scenario] = lastCosts;
    }
    double[] cost = costs[scenario];
    double ratio = cost == null ? Double.NaN : ratio(given, cost);
    if (Double.isNaN(ratio)) {
      throw new Obstacle(
          name
              + " weighs a scenario's decisions otherwise than the rest does, so no one way to run it is best");
    }
    return ratio;
  }

  /** Scaled so that the least coefficient is 1, whatever the probability and the model's units. */
  private static double[] inUnits(double[] given) {
    var sizes = Arrays.stream(given).filter(c -> c != 0).map(Math::abs).summaryStatistics();
    double unit = Math.max(sizes.getMin(), sizes.getMax() / WIDEST);
    return Arrays.stream(given).map(c -> c / unit).toArray();
  }

  /** The positive factor between two lists, or NaN if there is none. */
  private static double ratio(double[] given, double[] cost) {
    if (given.length != cost.length) {
      return Double.NaN;
    }
    double ratio = Double.NaN;
    for (int j = 0; j < given.length; j++) {
      if (given[j] != 0 || cost[j] != 0) {
        ratio = Double.isNaN(ratio) ? given[j] / cost[j] : ratio;
        if (!(ratio > 0 && Math.abs(given[j] - ratio * cost[j]) <= ROUNDING * Math.abs(given[j]))) {
          return Double.NaN;
        }
      }
    }
    return ratio;
  }
}

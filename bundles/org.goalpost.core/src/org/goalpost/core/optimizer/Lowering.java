package org.goalpost.core.optimizer;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.goalpost.core.InputException;
import org.goalpost.core.problem.Combination;
import org.goalpost.core.problem.Constraint;
import org.goalpost.core.problem.Expression;
import org.goalpost.core.problem.Linear;
import org.goalpost.core.problem.Maximum;
import org.goalpost.core.problem.Risk;
import org.goalpost.core.problem.Uncertain;
import org.goalpost.core.solver.Program;

/**
 * Rewrites convex expressions as linear ones over more columns. Each new column is held at or above
 * the function that it stands for, and minimising presses it down onto it.
 */
final class Lowering {
  /** What the new columns must suit. */
  enum Style {
    /** Any linear solver: a variance is a cone of tangents. */
    LINEAR,
    /** A solver that takes only integers: columns count the steps of a grid. */
    INTEGER,
    /** Newton's method: a variance is one column. */
    SMOOTH
  }

  private record Spread(Uncertain loss, Risk.Deviation deviation) {}

  private final Tableau tableau;
  private final Style style;
  private final Map<Expression, Linear> known = new IdentityHashMap<>();
  private final Map<Spread, Cone> cones = new HashMap<>();
  private final Map<Cone, Parabola> parabolas = new HashMap<>();
  private final List<Curve> curves = new ArrayList<>();
  private final List<Bowl> bowls = new ArrayList<>();

  Lowering(Tableau tableau, Style style) {
    this.tableau = tableau;
    this.style = style;
  }

  Lowering(Lowering original) {
    this(new Tableau(original.tableau), original.style);
    known.putAll(original.known);
    cones.putAll(original.cones);
    parabolas.putAll(original.parabolas);
    curves.addAll(original.curves);
    bowls.addAll(original.bowls);
  }

  Tableau tableau() {
    return tableau;
  }

  /** The parts that rows only approximate. */
  List<Curve> curves() {
    return List.copyOf(curves);
  }

  /** The variances that no row describes yet, in the style {@link Style#SMOOTH}. */
  List<Bowl> bowls() {
    return List.copyOf(bowls);
  }

  /** Adds a rule. The place's factor is negative if the rule was turned round. */
  Tableau.Place add(Constraint rule) {
    if (rule.expression() instanceof Linear linear) {
      return tableau.add(linear, rule.lower(), rule.upper());
    }
    if (!rule.isConvex()) {
      throw new InputException(
          rule.location(),
          rule.name() + " is not convex, so no exact solver can take it",
          "max, abs and risk functions can only be bounded above, and min only below.");
    }
    if (rule.upper() < Double.POSITIVE_INFINITY) {
      return tableau.add(lower(rule.expression()), Double.NEGATIVE_INFINITY, rule.upper());
    }
    if (rule.lower() == Double.NEGATIVE_INFINITY) {
      return Tableau.Place.NOWHERE;
    }
    Tableau.Place place =
        tableau.add(lower(rule.expression().times(-1)), Double.NEGATIVE_INFINITY, -rule.lower());
    return new Tableau.Place(place.row(), -place.factor());
  }

  /** The linear stand-in for a convex expression, in the same units. */
  Linear lower(Expression expression) {
    if (expression instanceof Linear linear) {
      return linear;
    }
    if (expression instanceof Combination sum) {
      Linear.Builder lowered = new Linear.Builder().add(sum.linear(), 1);
      sum.terms().forEach(term -> lowered.add(lower(term.function()), term.factor()));
      return lowered.build();
    }
    Linear lowered = known.get(expression);
    if (lowered == null) {
      lowered =
          expression instanceof Maximum maximum
              ? above(lowerAll(maximum.arguments()))
              : lowerRisk((Risk) expression);
      known.put(expression, lowered);
    }
    return lowered;
  }

  private List<Linear> lowerAll(List<Expression> expressions) {
    return expressions.stream().map(this::lower).toList();
  }

  private Linear lowerRisk(Risk risk) {
    return switch (risk.measure()) {
      case VARIANCE, STDEV -> lowerSpread(risk);
      case SEMIDEVIATION -> lowerMeanExcess(risk.loss());
      case CVAR -> lowerTailMean(risk);
      case WANG, DUAL_POWER ->
          added(new Envelope(risk, lowerAll(risk.loss().outcomes()), tableau)).risk();
    };
  }

  private Linear lowerSpread(Risk risk) {
    if (style == Style.SMOOTH
        && risk.loss().outcomes().stream().allMatch(Linear.class::isInstance)) {
      Bowl bowl = new Bowl(risk, tableau);
      bowls.add(bowl);
      return bowl.standIn();
    }
    Spread spread = new Spread(risk.loss(), risk.deviation());
    Cone cone = cones.get(spread);
    if (cone == null) {
      cone = added(new Cone(risk.root(), lowerAll(risk.loss().outcomes()), tableau));
      cones.put(spread, cone);
    }
    return risk.measure() == Risk.Measure.STDEV
        ? cone.stdev()
        : parabolas.computeIfAbsent(cone, c -> added(new Parabola(c, tableau))).variance();
  }

  private <C extends Curve> C added(C curve) {
    curves.add(curve);
    return curve;
  }

  private Linear lowerMeanExcess(Uncertain loss) {
    double unit = tableau.isScaled() ? Scaling.unit(lowerAll(loss.outcomes())) : 1;
    // As a column, the mean keeps each scenario's row as sparse as its outcome.
    return lower(loss.downside(style == Style.INTEGER ? loss.mean() : tableau.addMean(loss, unit)));
  }

  /** The least v + E max(x - v, 0) / (1 - level), after Rockafellar and Uryasev (2000). */
  private Linear lowerTailMean(Risk risk) {
    List<Linear> outcomes = lowerAll(risk.loss().outcomes());
    Linear threshold = column(outcomes, Double.NEGATIVE_INFINITY);
    Linear.Builder sum = new Linear.Builder().add(threshold, 1);
    for (int s = 0; s < outcomes.size(); s++) {
      Linear excess = new Linear.Builder().add(outcomes.get(s), 1).add(threshold, -1).build();
      sum.add(above(List.of(excess, Linear.ZERO)), risk.loss().probability(s) / (1 - risk.level()));
    }
    return sum.build();
  }

  private Linear above(List<Linear> floors) {
    double least =
        floors.stream()
            .filter(floor -> floor.size() == 0)
            .mapToDouble(Linear::offset)
            .max()
            .orElse(Double.NEGATIVE_INFINITY);
    Linear top = column(floors, least);
    for (Linear floor : floors) {
      if (floor.size() > 0) {
        Linear excess = new Linear.Builder().add(floor, 1).add(top, -1).build();
        tableau.add(excess, Double.NEGATIVE_INFINITY, 0);
      }
    }
    return top;
  }

  /** A new column, times a unit in which it can take any value of these expressions. */
  private Linear column(List<Linear> values, double least) {
    if (style != Style.INTEGER) {
      double unit = tableau.isScaled() ? Scaling.unit(values) : 1;
      return Linear.of(tableau.addFrom(least / unit)).times(unit);
    }
    DoubleStream.Builder numbers = DoubleStream.builder();
    for (Linear value : values) {
      IntStream.range(0, value.size()).forEach(i -> numbers.add(value.coefficient(i)));
      numbers.add(value.offset());
    }
    // Without a common step, one is taken that is as fine as other solvers' tolerances.
    double step = Grid.divisor(numbers.build().toArray()).orElse(0x1p-24 * Scaling.unit(values));
    Program.Column steps =
        new Program.Column(Math.rint(least / step), Double.POSITIVE_INFINITY, true);
    return Linear.of(tableau.add(steps)).times(step);
  }
}

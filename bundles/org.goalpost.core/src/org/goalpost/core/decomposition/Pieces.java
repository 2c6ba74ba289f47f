package org.goalpost.core.decomposition;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.goalpost.core.optimizer.Tolerance;
import org.goalpost.core.problem.Combination;
import org.goalpost.core.problem.Expression;
import org.goalpost.core.problem.Expressions;
import org.goalpost.core.problem.Linear;
import org.goalpost.core.problem.Maximum;
import org.goalpost.core.problem.Risk;

/**
 * Replaces the scenarios' costs in expressions by a few {@link Piece}s, whose columns follow the
 * design. A sum over the scenarios becomes one piece for each group of them, so the master is no
 * larger for 5,000 scenarios than for 50.
 */
final class Pieces {
  private static final int GROUPS = 8;

  /** A maximum of more than this is one over the scenarios, and stays in one piece. */
  private static final int MOST_ARGUMENTS = 16;

  /** Puts a column's values near 1,000, where a solver's absolute tolerances do no harm. */
  private static final double UNITS_PER_TOLERANCE = 1e4;

  private final int designSize;
  private final int scenarios;
  private final Tolerance tolerance;
  private final double[] typical;
  private final List<Piece> all = new ArrayList<>();

  /** The typical point gives the size of each piece. */
  Pieces(int designSize, Tolerance tolerance, double[] typical) {
    this.designSize = designSize;
    scenarios = typical.length - designSize;
    this.tolerance = tolerance;
    this.typical = typical;
  }

  List<Piece> all() {
    return all;
  }

  /** The first scenario whose cost is in an expression; negative if there is none. */
  static int firstScenario(Expression expression, int designSize) {
    if (expression instanceof Linear linear) {
      return IntStream.range(0, linear.size())
          .map(t -> linear.variable(t) - designSize)
          .filter(s -> s >= 0)
          .findFirst()
          .orElse(-1);
    }
    return parts(expression)
        .mapToInt(part -> firstScenario(part, designSize))
        .filter(s -> s >= 0)
        .findFirst()
        .orElse(-1);
  }

  /** The same as a convex expression, once each piece's column equals that piece. */
  Expression replace(Expression expression) {
    if (firstScenario(expression, designSize) < 0) {
      return expression;
    } else if (expression instanceof Linear linear) {
      return replaceSum(linear, List.of());
    } else if (expression instanceof Combination sum) {
      return replaceSum(sum.linear(), sum.terms());
    } else if (expression instanceof Maximum maximum
        && maximum.arguments().size() <= MOST_ARGUMENTS) {
      return Expressions.max(maximum.arguments().stream().map(this::replace).toList());
    }
    return column(expression);
  }

  private Expression replaceSum(Linear linear, List<Combination.Term> terms) {
    Map<Integer, List<Expression>> groups = new TreeMap<>();
    List<Expression> kept = new ArrayList<>();
    Linear.Builder design = new Linear.Builder().addConstant(linear.offset());
    for (int t = 0; t < linear.size(); t++) {
      int scenario = linear.variable(t) - designSize;
      if (scenario < 0) {
        design.add(linear.variable(t), linear.coefficient(t));
      } else {
        group(groups, scenario).add(Linear.of(linear.variable(t)).times(linear.coefficient(t)));
      }
    }
    kept.add(design.build());
    for (Combination.Term term : terms) {
      if (isOfOneScenario(term.function())) {
        group(groups, firstScenario(term.function(), designSize))
            .add(term.function().times(term.factor()));
      } else {
        kept.add(replace(term.function()).times(term.factor()));
      }
    }
    groups.values().forEach(members -> kept.add(column(Expressions.sum(members))));
    return Expressions.sum(kept);
  }

  private List<Expression> group(Map<Integer, List<Expression>> groups, int scenario) {
    return groups.computeIfAbsent(scenario * GROUPS / scenarios, group -> new ArrayList<>());
  }

  /** As the terms of a downside are. */
  private boolean isOfOneScenario(Expression function) {
    return function instanceof Maximum maximum
        && firstScenario(maximum, designSize) >= 0
        && maximum.arguments().stream().allMatch(Linear.class::isInstance)
        && maximum.arguments().stream()
                .map(Linear.class::cast)
                .flatMapToInt(part -> IntStream.range(0, part.size()).map(part::variable))
                .filter(variable -> variable >= designSize)
                .distinct()
                .count()
            == 1;
  }

  private Linear column(Expression function) {
    double unit =
        Math.scalb(1.0, Math.getExponent(UNITS_PER_TOLERANCE * tolerance.of(function, typical)));
    all.add(new Piece(function, unit));
    return Linear.of(designSize + all.size() - 1).times(unit);
  }

  private static Stream<Expression> parts(Expression expression) {
    if (expression instanceof Combination sum) {
      return Stream.concat(
          Stream.of(sum.linear()), sum.terms().stream().map(Combination.Term::function));
    }
    return (expression instanceof Maximum maximum
            ? maximum.arguments()
            : ((Risk) expression).loss().outcomes())
        .stream();
  }
}

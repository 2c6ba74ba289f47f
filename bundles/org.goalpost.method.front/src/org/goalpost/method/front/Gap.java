package org.goalpost.method.front;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.goalpost.core.method.Subproblem;
import org.goalpost.core.optimizer.Needs;
import org.goalpost.core.problem.Constraint;
import org.goalpost.core.problem.Expression;
import org.goalpost.core.problem.Expressions;
import org.goalpost.core.problem.Variable;

/**
 * The space between two points of a sample, and the ways to look for a third in it. Each way
 * minimises a function that grows with every objective, under upper bounds only, so its optimum is
 * nondominated without a second solve.
 */
final class Gap {
  /** The ways, in the order in which they are tried. */
  enum Probe {
    /** Go halfway in the objectives that differ most, and do best in the others. */
    LONG_SIDE,
    /** The other way round: it follows the front from the other end, if the gap is a break. */
    SHORT_SIDE,
    /** A weighted minimax, which finds a lone point that is past halfway in every objective. */
    CENTRE
  }

  /** The weight of the objectives that a probe does not aim at, relative to the gap's size. */
  private static final double MINOR_WEIGHT = 0.01;

  /** An objective that differs by less than this share of the gap's length counts as level. */
  private static final double LEVEL = 0.01;

  /** How closely a variance is approximated, relative to the gap's size. */
  private static final double ACCURACY = 1e-6;

  private final ObjectiveSpace space;
  private final FrontPoint first;
  private final FrontPoint second;
  private final double[] from;
  private final double[] to;
  private final double length;

  Gap(ObjectiveSpace space, FrontPoint first, FrontPoint second) {
    this.space = space;
    this.first = first;
    this.second = second;
    from = space.place(first);
    to = space.place(second);
    length = ObjectiveSpace.distance(from, to);
  }

  double length() {
    return length;
  }

  double[] middle() {
    double[] middle = new double[from.length];
    Arrays.setAll(middle, j -> (from[j] + to[j]) / 2);
    return middle;
  }

  Subproblem subproblem(Probe probe, List<Expression> losses, List<Variable> variables) {
    List<Expression> shares = new ArrayList<>();
    double tilt = 0;
    for (int j = 0; j < from.length; j++) {
      double width = Math.max(Math.abs(to[j] - from[j]), LEVEL * length) * space.range(j);
      shares.add(losses.get(j).plus(-Math.min(first.loss(j), second.loss(j))).times(1 / width));
      tilt += (to[j] - from[j]) * Math.abs(to[j] - from[j]);
    }
    if (from.length == 2 && variables.stream().noneMatch(Variable::integer)) {
      // A variance is quicker to minimise than to bound, and this front has no breaks.
      for (int j = 0; j < 2; j++) {
        tilt = Needs.isCurved(losses.get(j)) && !isLevel(0) && !isLevel(1) ? from[j] - to[j] : tilt;
      }
    }
    boolean fromFirst = (tilt >= 0) == (probe == Probe.LONG_SIDE);
    List<Expression> objective = new ArrayList<>();
    List<Constraint> bounds = new ArrayList<>();
    for (int j = 0; j < from.length; j++) {
      boolean aimed = probe != Probe.CENTRE && !isLevel(j) && (to[j] < from[j]) == fromFirst;
      objective.add(shares.get(j).times(aimed ? 1 : MINOR_WEIGHT));
      if (probe != Probe.CENTRE && !aimed) {
        double limit =
            (from[j] + to[j]) / 2 + (isLevel(j) ? Math.abs(to[j] - from[j]) / 2 + 1e-7 : 0);
        bounds.add(
            Constraint.atMost("a bound on an objective", losses.get(j), limit * space.range(j)));
      }
    }
    if (probe == Probe.CENTRE) {
      objective.add(Expressions.max(shares));
    }
    return Subproblem.minimizing(Expressions.sum(objective))
        .subjectTo(bounds)
        .startingAt(start(fromFirst, variables))
        .within(ACCURACY);
  }

  private boolean isLevel(int objective) {
    return Math.abs(to[objective] - from[objective]) < LEVEL * length;
  }

  /** Halfway between the ends if they share their integers, and otherwise the end set out from. */
  private double[] start(boolean fromFirst, List<Variable> variables) {
    double[] near = (fromFirst ? first : second).candidate().point();
    double[] far = (fromFirst ? second : first).candidate().point();
    if (IntStream.range(0, near.length)
        .allMatch(j -> !variables.get(j).integer() || near[j] == far[j])) {
      Arrays.setAll(near, j -> (near[j] + far[j]) / 2);
    }
    return near;
  }
}

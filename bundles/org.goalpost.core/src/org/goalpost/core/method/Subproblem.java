package org.goalpost.core.method;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.goalpost.core.problem.Constraint;
import org.goalpost.core.problem.Expression;
import org.jspecify.annotations.Nullable;

/** One question to an {@link Optimizer}: an objective, and rules beyond the problem's own. */
public final class Subproblem {
  private final Expression objective;
  private final List<Constraint> constraints;
  private final double @Nullable [] start;
  private final double gap;
  private final boolean multipliers;

  private Subproblem(
      Expression objective,
      List<Constraint> constraints,
      double @Nullable [] start,
      double gap,
      boolean multipliers) {
    this.objective = objective;
    this.constraints = constraints;
    this.start = start;
    this.gap = gap;
    this.multipliers = multipliers;
  }

  /** Asks for the least value of an expression. */
  public static Subproblem minimizing(Expression objective) {
    return new Subproblem(objective, List.of(), null, 0, false);
  }

  /** Adds rules. */
  public Subproblem subjectTo(List<Constraint> more) {
    List<Constraint> all = Stream.concat(constraints.stream(), more.stream()).toList();
    return new Subproblem(objective, all, start, gap, multipliers);
  }

  /** Gives a point near the answer, which saves time. It need not be feasible. */
  public Subproblem startingAt(double[] point) {
    return new Subproblem(objective, constraints, point.clone(), gap, multipliers);
  }

  /**
   * Lets the approximation of a variance end once the value is proved within this much of the
   * least. Without it, that is 1e-8 of the value. Anything else is always solved to a gap of 0.
   */
  public Subproblem within(double absoluteGap) {
    return new Subproblem(objective, constraints, start, absoluteGap, multipliers);
  }

  /** Asks for {@link Outcome#multipliers}, which cost one more solve. */
  public Subproblem withMultipliers() {
    return new Subproblem(objective, constraints, start, gap, true);
  }

  /** What is minimised. */
  public Expression objective() {
    return objective;
  }

  /** The rules added. */
  public List<Constraint> constraints() {
    return constraints;
  }

  /** See {@link #startingAt}. */
  public Optional<double[]> start() {
    return Optional.ofNullable(start).map(double[]::clone);
  }

  /** See {@link #within}. */
  public double gap() {
    return gap;
  }

  /** See {@link #withMultipliers}. */
  public boolean wantsMultipliers() {
    return multipliers;
  }
}

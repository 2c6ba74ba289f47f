package org.goalpost.core.solver;

/** What a solver found. */
public final class Answer {
  /** How a solve ended. */
  public enum Kind {
    /** The values are proved optimal. */
    OPTIMAL,
    /** The values are feasible; a limit or Stop came before the proof. */
    FEASIBLE,
    /** It is proved that no values are feasible. */
    INFEASIBLE,
    /** Feasible values exist, and the objective falls without end. */
    UNBOUNDED,
    /** One of the two, as presolve often leaves it. Goalpost finds out which. */
    INFEASIBLE_OR_UNBOUNDED,
    /** A limit or Stop came before any feasible values. */
    STOPPED
  }

  private static final double[] NOTHING = {};

  private final Kind kind;
  private final double[] values;
  private final double bound;
  private final double[] duals;

  private Answer(Kind kind, double[] values, double bound, double[] duals) {
    this.kind = kind;
    this.values = values;
    this.bound = bound;
    this.duals = duals;
  }

  /** A proved optimum, with one value per column. */
  public static Answer optimal(double[] values) {
    return new Answer(Kind.OPTIMAL, values.clone(), Double.NEGATIVE_INFINITY, NOTHING);
  }

  /** Feasible values, and a proved lower bound on the objective: negative infinity if none. */
  public static Answer feasible(double[] values, double bound) {
    return new Answer(Kind.FEASIBLE, values.clone(), bound, NOTHING);
  }

  /** An end without values. */
  public static Answer none(Kind kind) {
    if (kind == Kind.OPTIMAL || kind == Kind.FEASIBLE) {
      throw new IllegalArgumentException(kind + " needs values");
    }
    return new Answer(kind, NOTHING, Double.NEGATIVE_INFINITY, NOTHING);
  }

  /** Adds one dual per row: the rate at which the optimum grows as the row's limits grow. */
  public Answer withDuals(double[] rowDuals) {
    return new Answer(kind, values, bound, rowDuals.clone());
  }

  /** How the solve ended. */
  public Kind kind() {
    return kind;
  }

  /** Whether there are values. */
  public boolean hasValues() {
    return kind == Kind.OPTIMAL || kind == Kind.FEASIBLE;
  }

  /** One per column; empty without {@link #hasValues}. */
  public double[] values() {
    return values.clone();
  }

  /** The proved lower bound of a {@link Kind#FEASIBLE} answer. */
  public double bound() {
    return bound;
  }

  /** One per row, or empty. */
  public double[] duals() {
    return duals.clone();
  }
}

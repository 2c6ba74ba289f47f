package org.goalpost.core.problem;

import org.goalpost.core.Diagnostic;

/** A product, quotient, power or elementary function. Outside its domain its value is NaN. */
public final class Operation implements Nonlinear {
  /** Which function. Later releases may add more. */
  public enum Operator {
    TIMES,
    OVER,
    POWER,
    SQRT,
    EXP,
    LOG,
    SIN,
    COS,
    TAN;

    /** Its value; a function of one argument ignores the second. */
    public double apply(double x, double y) {
      return switch (this) {
        case TIMES -> x * y;
        case OVER -> x / y;
        case POWER -> y == 2 ? x * x : Math.pow(x, y);
        case SQRT -> Math.sqrt(x);
        case EXP -> Math.exp(x);
        case LOG -> Math.log(x);
        case SIN -> Math.sin(x);
        case COS -> Math.cos(x);
        case TAN -> Math.tan(x);
      };
    }
  }

  private final Operator operator;
  private final Expression first;
  private final Expression second;
  private final Diagnostic refusal;

  /** For a function of one argument, the second is {@link Linear#ZERO}. */
  public Operation(Operator operator, Expression first, Expression second, Diagnostic refusal) {
    this.operator = operator;
    this.first = first;
    this.second = second;
    this.refusal = refusal;
  }

  /** Which function. */
  public Operator operator() {
    return operator;
  }

  /** The first argument. */
  public Expression first() {
    return first;
  }

  /** The second argument. */
  public Expression second() {
    return second;
  }

  @Override
  public Diagnostic refusal() {
    return refusal;
  }

  @Override
  public double value(double[] point) {
    return operator.apply(first.value(point), second.value(point));
  }
}

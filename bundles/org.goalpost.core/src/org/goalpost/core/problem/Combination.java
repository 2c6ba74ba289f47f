package org.goalpost.core.problem;

import java.util.List;

/** A linear part plus multiples of nonlinear ones. Made by {@link Expressions#weightedSum}. */
public final class Combination implements Expression {
  /**
   * One nonlinear part.
   *
   * @param factor never 0
   * @param function neither linear nor a combination
   */
  public record Term(double factor, Expression function) {}

  private final Linear linear;
  private final List<Term> terms;
  private final Curvature curvature;

  Combination(Linear linear, List<Term> terms) {
    this.linear = linear;
    this.terms = List.copyOf(terms);
    this.curvature =
        terms.stream()
            .map(term -> term.function().curvature().times(term.factor()))
            .reduce(Curvature.AFFINE, Curvature::plus);
  }

  /** The linear part, with the constant. */
  public Linear linear() {
    return linear;
  }

  /** The nonlinear parts; at least one. */
  public List<Term> terms() {
    return terms;
  }

  @Override
  public double value(double[] point) {
    double sum = linear.value(point);
    for (Term term : terms) {
      sum += term.factor() * term.function().value(point);
    }
    return sum;
  }

  @Override
  public Curvature curvature() {
    return curvature;
  }
}

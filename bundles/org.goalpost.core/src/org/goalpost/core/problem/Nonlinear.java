package org.goalpost.core.problem;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.goalpost.core.Diagnostic;
import org.goalpost.core.InputException;

/** A function that no solver can take. Only methods that search by evaluating points accept it. */
public sealed interface Nonlinear extends Expression permits Operation, Simulation.Output {
  /** Ends the advice of every refusal. */
  String ADVICE = "The method hype takes such a model, and searches without proof: --method hype.";

  /** What and where it is, in the words of a method that cannot take it. */
  Diagnostic refusal();

  @Override
  default Curvature curvature() {
    return Curvature.UNKNOWN;
  }

  /** The first, outermost such part of an expression. */
  static Optional<Nonlinear> within(Expression expression) {
    if (expression instanceof Nonlinear part) {
      return Optional.of(part);
    }
    List<Expression> parts = List.of();
    if (expression.curvature() != Curvature.UNKNOWN) {
      return Optional.empty();
    } else if (expression instanceof Combination sum) {
      parts = sum.terms().stream().map(Combination.Term::function).toList();
    } else if (expression instanceof Maximum maximum) {
      parts = maximum.arguments();
    } else if (expression instanceof Risk risk) {
      parts = risk.loss().outcomes();
    }
    return parts.stream().flatMap(part -> within(part).stream()).findFirst();
  }

  /**
   * Refuses a problem with such a part in an objective, a goal or a constraint.
   *
   * @throws InputException that names the first
   */
  static void refuse(Problem problem) {
    refuse(
        Stream.of(
                problem.objectives().stream().map(Objective::expression),
                problem.goals().stream().map(Goal::expression),
                problem.constraints().stream().map(Constraint::expression))
            .flatMap(expressions -> expressions));
  }

  /**
   * Refuses expressions with such a part.
   *
   * @throws InputException that names the first
   */
  static void refuse(Stream<Expression> expressions) {
    Optional<Nonlinear> part = expressions.flatMap(e -> within(e).stream()).findFirst();
    if (part.isPresent()) {
      throw new InputException(List.of(part.get().refusal()));
    }
  }
}

package org.goalpost.model.domain;

import org.goalpost.core.problem.Problem;
import org.goalpost.core.problem.Reporter;
import org.goalpost.model.core.Model;

/**
 * The vocabulary of one kind of model. Contribute one to {@code org.goalpost.model.domains}. One
 * instance serves every model, from any thread.
 */
public interface Domain {
  /**
   * Turns the statements that only this kind of model has into variables, constraints and named
   * quantities. The shared statements are compiled afterwards, and may use those names.
   *
   * <p>The model has no syntax errors, but a cross-reference to nowhere is null. Report what is
   * wrong to the context and carry on, so that the user sees all faults and the whole vocabulary.
   */
  Reporting define(Model model, DomainContext context);

  /** The second step, taken only if the whole model compiled. */
  @FunctionalInterface
  interface Reporting {
    /** How to describe the solutions of the finished problem. */
    Reporter reporter(Problem problem);
  }
}

package org.goalpost.model.domain;

import java.util.List;
import java.util.function.IntPredicate;
import org.eclipse.emf.ecore.EObject;
import org.goalpost.core.SourceLocation;
import org.goalpost.core.problem.Constraint;
import org.goalpost.core.problem.Variable;
import org.goalpost.model.core.Declaration;
import org.goalpost.model.core.Formula;

/**
 * What the compiler does for a {@link Domain}. A faulty formula is reported to the user, and gives
 * a harmless stand-in. Domains do not implement this; later releases may add to it.
 */
public interface DomainContext {
  /** Where a part of the model is written. */
  SourceLocation locate(EObject part);

  /** Refuses the model. */
  void error(EObject part, String cause, String advice);

  /** Raises a doubt. */
  void warn(EObject part, String cause, String advice);

  /** Names a set of the domain's things. A declaration of the user's hides it. */
  IndexSet defineSet(String name, String help, List<String> members);

  /** Names a set that the user spells out. */
  IndexSet defineSet(String name, String help, Formula members);

  /** Names a quantity for use in constraints, objectives and goals. */
  void defineQuantity(String name, String help, Quantity quantity);

  /** Evaluates data, which may vary by scenario. */
  Values evaluate(Formula data);

  /**
   * Evaluates data, which may vary by scenario and by the members of a set.
   *
   * @param member the name by which the formula knows the member at hand, such as {@code product}
   */
  Values evaluate(Formula data, String member, IndexSet set);

  /**
   * Splits each scenario by whether something works. Call it before {@link #scenarios}.
   *
   * @param label is added to the names of the scenarios in which it fails
   * @param reliability the probability that it works
   * @return whether it fails, by index of scenario
   */
  IntPredicate addFailure(String label, Formula reliability);

  /** The scenarios that can happen; one, if nothing is uncertain. */
  List<Scenario> scenarios();

  /** Adds a variable and returns its index. */
  int addVariable(Variable variable);

  /** States a variable's value in today's plan. */
  void setCurrent(int variable, double value);

  /** Adds a constraint. */
  void addConstraint(Constraint constraint);

  /** What a {@code var} or {@code let} became. For the {@link Domain.Reporting} step. */
  Quantity quantity(Declaration declaration);
}

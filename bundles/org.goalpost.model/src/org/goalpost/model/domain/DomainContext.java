package org.goalpost.model.domain;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import org.eclipse.emf.ecore.EObject;
import org.goalpost.core.Diagnostic;
import org.goalpost.core.InputException;
import org.goalpost.core.SourceLocation;
import org.goalpost.core.problem.Alternatives;
import org.goalpost.core.problem.Constraint;
import org.goalpost.core.problem.Expression;
import org.goalpost.core.problem.Objective;
import org.goalpost.core.problem.Problem;
import org.goalpost.core.problem.Variable;
import org.goalpost.model.core.Comparator;
import org.goalpost.model.core.Declaration;
import org.goalpost.model.core.Formula;
import org.goalpost.model.core.TableSource;
import org.goalpost.model.core.Weighted;

/**
 * What the compiler does for a {@link Domain}. A faulty formula is reported to the user, and gives
 * a harmless stand-in. Domains do not implement this; later releases may add to it.
 */
public interface DomainContext {
  /** Where a part of the model is written. */
  SourceLocation locate(EObject part);

  /** Refuses the model. Only the first error on a part is shown. */
  void error(EObject part, String cause, String advice);

  /** Raises a doubt. */
  void warn(EObject part, String cause, String advice);

  /** Passes on what a reader found in the file that a part names. */
  void report(EObject part, Diagnostic diagnostic);

  /** Whether the model has been refused, so that further work on it can be spared. */
  boolean hasErrors();

  /**
   * Finds a data file beside the model. An {@link InputException} that leaves {@link Domain#define}
   * is shown to the user as it is.
   *
   * @throws InputException if the model has not been saved
   */
  Path file(TableSource source);

  /**
   * Reads a table beside the model.
   *
   * @throws InputException if there is none
   */
  DataFile table(TableSource source);

  /** Names a set of the domain's things. A declaration of the user's hides any of these names. */
  IndexSet defineSet(String name, String help, List<String> members);

  /** Names a set that the user spells out. */
  IndexSet defineSet(String name, String help, Formula members);

  /** Names a quantity for use in constraints, objectives and goals. */
  void defineQuantity(String name, String help, Quantity quantity);

  /** Names a function. It hides a shared function of that name. */
  void defineFunction(ModelFunction function);

  /** Evaluates a number that is the same in every scenario; empty if the formula is faulty. */
  OptionalDouble number(Formula data);

  /** Evaluates a member of a set, or a set of them, and returns their positions. */
  List<Integer> positions(Formula members, IndexSet set);

  /** Evaluates a formula that may hold variables; empty if it is faulty. */
  Optional<Expression> expression(Formula formula);

  /** Evaluates data, which may vary by scenario. */
  Values evaluate(Formula data);

  /**
   * Evaluates data, which may vary by scenario and by the members of a set.
   *
   * @param member the name by which the formula knows the member at hand, such as {@code product}
   */
  Values evaluate(Formula data, String member, IndexSet set);

  /**
   * Splits each scenario by the outcomes of a factor, such as the periods of a price history. Call
   * it before {@link #scenarios} and before evaluating any data.
   *
   * @param part is blamed if there are too many scenarios
   * @param outcomes a set that {@link #defineSet} made
   * @param probabilities one for each outcome; they sum to 1
   */
  void addFactor(EObject part, IndexSet outcomes, double[] probabilities);

  /** The position of a factor's outcome in the scenario of this index. */
  int outcome(IndexSet factor, int scenario);

  /**
   * Splits each scenario by whether something works. Call it when {@link #addFactor} may be called.
   *
   * @param label is added to the names of the scenarios in which it fails
   * @param reliability the probability that it works
   * @return whether it fails, by index of scenario
   */
  IntPredicate addFailure(String label, Formula reliability);

  /**
   * As {@link #addFailure}, for something that can also work in part.
   *
   * @return the share that works, by index of scenario: 1 or 0, or the reliability itself in a
   *     problem that is made for the average of all scenarios
   */
  IntToDoubleFunction addReliability(String label, Formula reliability);

  /** The scenarios that can happen; one, if nothing is uncertain. */
  List<Scenario> scenarios();

  /** Whether this many more variables stay within the limits. If not, the model is refused. */
  boolean hasRoomFor(EObject part, double variables);

  /** The same for a block of {@link #addVariablesPerScenario}, of which far more fit. */
  boolean hasRoomPerScenario(EObject part, double variables);

  /** Adds a variable and returns its index. */
  int addVariable(Variable variable);

  /**
   * Adds a copy of a block of variables for each of the {@link #scenarios} in turn, to be decided
   * once that scenario is known. Returns the index of the first.
   *
   * @param names the name of each, by its distance from the first; called later, from any thread
   */
  int addVariablesPerScenario(List<Variable> block, IntFunction<String> names);

  /** States a variable's value in today's plan. */
  void setCurrent(int variable, double value);

  /** Offers the ranking methods the table whose rows the variables pick. */
  void setAlternatives(Alternatives table);

  /** Adds a constraint. */
  void addConstraint(Constraint constraint);

  /** Adds an objective, ahead of the user's. */
  void addObjective(Objective objective);

  /**
   * Adds a goal with the weights, priority and tolerances that the user gave a rule.
   *
   * @param relation at most, at least or equal
   */
  void addGoal(
      String name, Expression expression, Comparator relation, double target, Weighted terms);

  /** What a {@code var} or {@code let} became. For the {@link Domain.Reporting} step. */
  Quantity quantity(Declaration declaration);

  /**
   * Compiles the same model again, with the same changes, in another vocabulary: that of an earlier
   * date, say. For a {@link org.goalpost.core.problem.Reporter}.
   *
   * @throws InputException if the model is faulty in that vocabulary
   */
  Problem compileWith(Domain variant);
}

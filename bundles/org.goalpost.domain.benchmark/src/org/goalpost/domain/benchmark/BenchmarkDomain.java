package org.goalpost.domain.benchmark;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.goalpost.core.Diagnostic;
import org.goalpost.core.SourceLocation;
import org.goalpost.core.problem.Expression;
import org.goalpost.core.problem.Linear;
import org.goalpost.core.problem.Nonlinear;
import org.goalpost.core.problem.Objective;
import org.goalpost.core.problem.Reporter;
import org.goalpost.core.problem.Sense;
import org.goalpost.core.problem.Simulation;
import org.goalpost.core.problem.Variable;
import org.goalpost.domain.benchmark.Suite.Split;
import org.goalpost.model.Spelling;
import org.goalpost.model.benchmark.TestProblem;
import org.goalpost.model.core.Formula;
import org.goalpost.model.core.Model;
import org.goalpost.model.domain.Domain;
import org.goalpost.model.domain.DomainContext;
import org.goalpost.model.domain.IndexSet;
import org.goalpost.model.domain.Quantity;
import org.jspecify.annotations.Nullable;

/**
 * Models that name a test problem. Its variables are x[1], x[2], ..., its objectives f1, f2, ...
 */
public final class BenchmarkDomain implements Domain {
  private static final int USUAL_OBJECTIVES = 3;
  private static final int MOST_OBJECTIVES = 200;
  private static final int MOST_VARIABLES = 100_000;

  @Override
  public Reporting define(Model model, DomainContext context) {
    List<TestProblem> named =
        model.getStatements().stream()
            .filter(TestProblem.class::isInstance)
            .map(TestProblem.class::cast)
            .toList();
    if (named.isEmpty()) {
      context.error(model, "the benchmark names no problem", "Add: problem DTLZ2 { objectives 3 }");
    } else if (named.size() > 1) {
      context.error(named.get(1), "a benchmark has only one problem", "Give each its own file.");
    } else {
      define(named.get(0), context);
    }
    return problem -> Reporter.NONE;
  }

  private static void define(TestProblem statement, DomainContext context) {
    Optional<Suite> suite = Suite.named(statement.getTitle());
    if (suite.isEmpty()) {
      context.error(
          statement,
          "there is no test problem '" + statement.getTitle() + "'",
          "Name one of DTLZ1 to DTLZ7, or WFG1 to WFG9.");
      return;
    }
    int objectives =
        count(statement.getObjectives(), USUAL_OBJECTIVES, 2, MOST_OBJECTIVES, context);
    Split split = split(statement, suite.get(), objectives, context);
    if (context.hasErrors()) {
      return;
    }
    var simulation = new LibraryProblem(suite.get().create(objectives, split));
    SourceLocation location = context.locate(statement);
    List<String> labels =
        IntStream.rangeClosed(1, split.positions() + split.distances())
            .mapToObj(Integer::toString)
            .toList();
    for (int j = 0; j < labels.size(); j++) {
      String name = "x[" + labels.get(j) + "]";
      if (context.addVariable(new Variable(name, false, 0, simulation.upperBound(j), location))
          != j) {
        context.error(statement, "the size of a problem cannot depend on variables", "");
        return;
      }
    }
    IndexSet all = context.defineSet("Variables", "The numbers of the variables.", labels);
    context.defineQuantity(
        "x", "A variable.", new Quantity(List.of(all), 1, false, (at, s) -> Linear.of(at[0])));
    Diagnostic refusal =
        Diagnostic.error(location, suite.get() + " is not linear", Nonlinear.ADVICE);
    for (int i = 0; i < objectives; i++) {
      String name = "f" + (i + 1);
      Expression value = new Simulation.Output(simulation, i, refusal);
      context.addObjective(new Objective(name, Sense.MINIMIZE, value, location));
      context.defineQuantity(
          name, "An objective.", new Quantity(List.of(), 0, false, (at, s) -> value));
    }
  }

  private static Split split(
      TestProblem statement, Suite suite, int objectives, DomainContext context) {
    Split usual = suite.usualSplit(objectives);
    int positions = count(statement.getPositions(), usual.positions(), 1, MOST_VARIABLES, context);
    if (suite.isWfg() ? positions % (objectives - 1) != 0 : positions != objectives - 1) {
      context.error(
          statement.getPositions(),
          suite + " with " + objectives + " objectives cannot have " + positions + " positions",
          "Give " + (suite.isWfg() ? "a multiple of " : "") + (objectives - 1) + ".");
    }
    int variables =
        count(
            statement.getVariables(),
            positions + usual.distances(),
            positions + 1,
            MOST_VARIABLES,
            context);
    if (suite.pairsDistances() && (variables - positions) % 2 != 0) {
      context.error(
          statement.getVariables(),
          suite + " needs an even number of variables besides its " + positions + " positions",
          "Give " + (variables + 1) + ".");
    }
    return new Split(positions, variables - positions);
  }

  private static int count(
      @Nullable Formula formula, int usual, int least, int most, DomainContext context) {
    OptionalDouble given = formula == null ? OptionalDouble.empty() : context.number(formula);
    if (formula == null || given.isEmpty()) {
      return usual;
    }
    double value = given.getAsDouble();
    if (value != Math.rint(value) || value < least || value > most) {
      context.error(
          formula,
          "the number of "
              + formula.eContainingFeature().getName()
              + " cannot be "
              + Spelling.number(value),
          "Give a whole number from " + least + " to " + most + ".");
      return usual;
    }
    return (int) value;
  }
}

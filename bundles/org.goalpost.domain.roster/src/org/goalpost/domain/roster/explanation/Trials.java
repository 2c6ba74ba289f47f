package org.goalpost.domain.roster.explanation;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.goalpost.core.method.Outcome;
import org.goalpost.core.method.Status;
import org.goalpost.core.method.Subproblem;
import org.goalpost.core.problem.Constraint;
import org.goalpost.core.problem.Expression;
import org.goalpost.core.problem.Expressions;
import org.goalpost.core.problem.Linear;
import org.goalpost.core.problem.Problem;
import org.goalpost.core.problem.Variable;
import org.goalpost.core.run.ActiveRun;
import org.goalpost.core.run.RunListener;
import org.goalpost.core.run.RunSettings;
import org.goalpost.core.solver.SolverException;

/** Asks a solver about some of a roster's rules, within one budget of time. */
final class Trials {
  private static final double DEFAULT_SECONDS = 30;

  private final Problem whole;
  private final Problem fractional;
  private final RunSettings settings;
  private final double seconds;
  private final long began = System.nanoTime();

  Trials(Problem problem, List<Constraint> structure, RunSettings settings) {
    this.settings = settings;
    seconds =
        Double.isFinite(settings.limits().seconds())
            ? settings.limits().seconds()
            : DEFAULT_SECONDS;
    Problem.Builder bare =
        problem.toBuilder().constraints(structure).goals(List.of()).objectives(List.of());
    whole = bare.build();
    for (int j = 0; j < problem.variables().size(); j++) {
      Variable variable = problem.variables().get(j);
      bare.replaceVariable(j, Variable.real(variable.name(), variable.lower(), variable.upper()));
    }
    fractional = bare.build();
  }

  boolean isSpent() {
    return left() <= 0 || settings.stop().getAsBoolean();
  }

  /** Whether it is proved that these rules cannot be kept; perhaps not even by parts of people. */
  boolean clash(Collection<Clause> clauses, boolean inFractions) {
    var question = Subproblem.minimizing(Linear.ZERO).subjectTo(rows(clauses));
    return ask(inFractions ? fractional : whole, question, 0.15).status() == Status.INFEASIBLE;
  }

  /** A roster that keeps some rules, and misses the others by as little as it can. */
  Outcome nearest(Collection<Clause> kept, Collection<Clause> yielding, double share) {
    List<Expression> misses = new ArrayList<>();
    for (Constraint row : rows(yielding)) {
      if (Double.isFinite(row.upper())) {
        misses.add(Expressions.positivePart(row.expression().plus(-row.upper())));
      }
      if (Double.isFinite(row.lower())) {
        misses.add(Expressions.positivePart(row.expression().times(-1).plus(row.lower())));
      }
    }
    return ask(whole, Subproblem.minimizing(Expressions.sum(misses)).subjectTo(rows(kept)), share);
  }

  private Outcome ask(Problem problem, Subproblem question, double share) {
    if (isSpent()) {
      return Outcome.none(Status.STOPPED);
    }
    var own =
        new RunSettings(
            "", Map.of(), settings.limits().withSeconds(share * left()), settings.stop());
    try {
      return new ActiveRun(problem, own, RunListener.NONE).optimizer().minimize(question);
    } catch (SolverException trouble) {
      return Outcome.none(Status.STOPPED);
    }
  }

  private static List<Constraint> rows(Collection<Clause> clauses) {
    return clauses.stream().flatMap(clause -> clause.rows().stream()).toList();
  }

  private double left() {
    return seconds - (System.nanoTime() - began) / 1e9;
  }
}

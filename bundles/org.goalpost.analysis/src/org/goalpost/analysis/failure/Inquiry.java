package org.goalpost.analysis.failure;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.goalpost.core.method.Outcome;
import org.goalpost.core.method.Status;
import org.goalpost.core.method.Subproblem;
import org.goalpost.core.problem.Constraint;
import org.goalpost.core.problem.Problem;
import org.goalpost.core.problem.Variable;
import org.goalpost.core.run.ActiveRun;
import org.goalpost.core.run.RunListener;
import org.goalpost.core.run.RunSettings;
import org.goalpost.core.solver.Limits;
import org.goalpost.core.solver.SolverException;

/** The solver's questions of one diagnosis, each with a part of its time. */
final class Inquiry {
  private static final double USUAL_SECONDS = 30;

  private final long began = System.nanoTime();
  private final double seconds;
  private final BooleanSupplier stop;
  private final ActiveRun run;
  private volatile double questionEnds;
  private Optional<String> failure = Optional.empty();

  Inquiry(Problem problem, RunSettings settings) {
    double given = settings.limits().seconds();
    seconds = Double.isFinite(given) ? given : USUAL_SECONDS;
    stop = settings.stop();
    Limits limits = settings.limits().withSeconds(seconds);
    BooleanSupplier due = () -> stop.getAsBoolean() || secondsUsed() > questionEnds;
    run = new ActiveRun(problem, new RunSettings("", Map.of(), limits, due), RunListener.NONE);
  }

  /** The share of the time that is left: from 1 down to 0, which it also is after Stop. */
  double shareLeft() {
    return stop.getAsBoolean() || seconds <= 0 ? 0 : Math.max(0, 1 - secondsUsed() / seconds);
  }

  /** Asks within a share of the whole time. A solver's failure leaves the question open. */
  Outcome ask(List<Variable> variables, List<Constraint> rules, Subproblem question, double share) {
    if (share <= 0 || shareLeft() == 0) {
      return Outcome.none(Status.STOPPED);
    }
    questionEnds = secondsUsed() + share * seconds;
    Problem.Builder problem = Problem.builder("").constraints(rules);
    variables.forEach(problem::variable);
    try {
      return run.optimizer(problem.build()).minimize(question);
    } catch (SolverException e) {
      failure = Optional.of(String.valueOf(e.getMessage()));
      return Outcome.none(Status.STOPPED);
    }
  }

  /** Adds to the notes, which blame time for what is left open, that a solver has failed. */
  Diagnosis owningUp(Diagnosis diagnosis) {
    Stream<String> note =
        failure
            .map(
                reason ->
                    "A question was left open by a solver's failure, not for lack of time: "
                        + reason)
            .stream();
    return new Diagnosis(
        diagnosis.conflict(),
        diagnosis.tables(),
        Stream.concat(diagnosis.notes().stream(), note).toList());
  }

  private double secondsUsed() {
    return (System.nanoTime() - began) / 1e9;
  }
}

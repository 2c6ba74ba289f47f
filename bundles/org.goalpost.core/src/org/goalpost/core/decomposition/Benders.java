package org.goalpost.core.decomposition;

import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.goalpost.core.InputException;
import org.goalpost.core.method.Outcome;
import org.goalpost.core.method.Subproblem;
import org.goalpost.core.optimizer.Algorithm;
import org.goalpost.core.optimizer.Backend;
import org.goalpost.core.optimizer.Tolerance;
import org.goalpost.core.problem.Constraint;
import org.goalpost.core.problem.Expression;
import org.goalpost.core.problem.Goal;
import org.goalpost.core.problem.Problem;
import org.goalpost.core.solver.Capability;
import org.goalpost.core.solver.SolverException;
import org.goalpost.core.text.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * Solves subproblems scenario by scenario where that can be done and is worth it, and leaves the
 * others to one program. Cuts on the model's own costs are kept from solve to solve.
 */
public final class Benders implements Algorithm {
  /** One program past this size would exhaust the machine. */
  private static final int MOST_IN_ONE_PROGRAM = 5_000_000;

  /**
   * How to go about it.
   *
   * @param insist whether a subproblem that cannot be decomposed is refused
   * @param master solves the master, to its gap
   * @param scenarios gives the solver of the scenarios
   */
  public record Setup(
      Decomposition mode,
      boolean insist,
      Backend master,
      Supplier<Backend> scenarios,
      int threads) {}

  /** The cuts on the costs that all the model's objectives and goals agree on. */
  private record Kept(Reduction reduction, CutPool pool) {}

  private final Problem problem;
  private final Setup setup;
  private final Consumer<String> warnings;
  private @Nullable Split split;
  private @Nullable Obstacle unsplit;
  private Optional<Kept> kept = Optional.empty();
  private volatile boolean keepsCuts;

  /** Does no work until it is given a subproblem. */
  public Benders(Problem problem, Setup setup, Consumer<String> warnings) {
    this.problem = problem;
    this.setup = setup;
    this.warnings = warnings;
  }

  /** Whether a solve now builds on those before it, so that their order must not be left open. */
  public boolean keepsCuts() {
    return keepsCuts;
  }

  @Override
  public Optional<Outcome> solve(Subproblem subproblem, Backend.Progress progress) {
    if (setup.mode() == Decomposition.OFF || (setup.mode() == Decomposition.AUTO && !wins())) {
      return leave("decomposition is off");
    }
    Job job;
    try {
      job = job(subproblem);
    } catch (Obstacle obstacle) {
      if (setup.insist()) {
        throw new InputException(
            "Benders decomposition cannot solve this, because " + obstacle.getMessage(),
            "It takes mean, downside, cvar and worst of one cost. Leave out decomposition=benders to get one program where needed.");
      }
      return leave(String.valueOf(obstacle.getMessage()));
    }
    try {
      return Optional.of(search(job, subproblem, progress));
    } catch (Obstacle | SolverException e) {
      String reason = String.valueOf(e.getMessage());
      if (setup.insist()) {
        warnings.accept(
            "One program took over a step from Benders decomposition, because " + reason + ".");
      }
      return leave(reason);
    }
  }

  private boolean wins() {
    return problem.variables().size() > MOST_IN_ONE_PROGRAM || Prospects.areGood(problem);
  }

  private Optional<Outcome> leave(String reason) {
    if (problem.variables().size() > MOST_IN_ONE_PROGRAM) {
      throw new InputException(
          Numbers.count(problem.variables().size(), "variable")
              + " are too many for one program, and they cannot be solved scenario by scenario, because "
              + reason,
          "Take fewer scenarios, or only mean, downside, cvar and worst of one cost.");
    }
    return Optional.empty();
  }

  private record Job(Split split, Question question, CutPool pool) {}

  private Job job(Subproblem subproblem) {
    Split parts = split();
    String name = nameOf(subproblem.objective());
    if (kept.isPresent()) {
      try {
        return new Job(
            parts,
            Question.of(parts, kept.get().reduction().settled(), subproblem, name),
            kept.get().pool());
      } catch (Obstacle otherCosts) {
        return afresh(parts, subproblem, name);
      }
    }
    return afresh(parts, subproblem, name);
  }

  private Job afresh(Split parts, Subproblem subproblem, String name) {
    var reduction = new Reduction(parts.layout());
    Question question = Question.of(parts, reduction, subproblem, name);
    return new Job(parts, question, pool(parts, reduction));
  }

  private Outcome search(Job job, Subproblem subproblem, Backend.Progress progress) {
    Outcome outcome;
    synchronized (job.pool()) {
      outcome =
          new BendersSearch(job.split(), job.pool(), job.question(), setup.master(), progress)
              .solve(subproblem);
    }
    if (outcome.hasPoint()) {
      var tolerance = new Tolerance(problem);
      double[] point = outcome.point();
      Optional<String> fault =
          tolerance
              .fault(problem.rules(), point)
              .or(() -> tolerance.fault(subproblem.constraints(), point));
      if (fault.isPresent()) {
        throw new Obstacle("its answer does not hold: " + fault.get());
      }
    }
    return outcome;
  }

  private synchronized Split split() {
    if (split == null && unsplit == null) {
      try {
        split = takeApart();
        kept = commonCosts(split);
        keepsCuts = kept.isPresent();
      } catch (Obstacle obstacle) {
        unsplit = obstacle;
      }
    }
    if (split == null) {
      throw Objects.requireNonNull(unsplit);
    }
    return split;
  }

  private Split takeApart() {
    if (problem.stages().design().length == problem.variables().size()) {
      throw new Obstacle("the model decides nothing in its scenarios");
    }
    Backend solver = setup.scenarios().get();
    if (!solver.capabilities().containsAll(Set.of(Capability.DUALS, Capability.CONTINUOUS))) {
      throw new Obstacle(solver.name() + " gives no duals");
    }
    return Splitter.split(problem);
  }

  private Optional<Kept> commonCosts(Split parts) {
    var reduction = new Reduction(parts.layout());
    try {
      problem.objectives().forEach(objective -> reduction.loss(objective.loss(), objective.name()));
      for (Goal goal : problem.goals()) {
        double lower = goal.under().unwanted() ? goal.target() : Double.NEGATIVE_INFINITY;
        double upper = goal.over().unwanted() ? goal.target() : Double.POSITIVE_INFINITY;
        reduction.rule(
            new Constraint(goal.name(), goal.expression(), lower, upper, goal.location()));
      }
      parts.shared().forEach(reduction::rule);
      return Optional.of(new Kept(reduction, pool(parts, reduction)));
    } catch (Obstacle theyDiffer) {
      return Optional.empty();
    }
  }

  private CutPool pool(Split parts, Reduction reduction) {
    return new CutPool(parts, reduction.costs(), setup.scenarios().get(), setup.threads());
  }

  private String nameOf(Expression loss) {
    return problem.objectives().stream()
        .filter(objective -> objective.expression().equals(loss))
        .map(objective -> "objective " + objective.name())
        .findFirst()
        .orElse("what the method minimises");
  }
}

package org.goalpost.method.goal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.goalpost.core.method.Candidate;
import org.goalpost.core.method.Optimizer;
import org.goalpost.core.method.Outcome;
import org.goalpost.core.method.Run;
import org.goalpost.core.method.Status;
import org.goalpost.core.method.Subproblem;
import org.goalpost.core.problem.Constraint;
import org.goalpost.core.problem.Expression;
import org.goalpost.core.problem.Maximum;
import org.jspecify.annotations.Nullable;

/** A lexicographic search in progress: the best plan so far, and the limits that it has earned. */
final class Descent {
  private final Run run;
  private final Optimizer optimizer;
  private final List<Constraint> held;
  private double @Nullable [] point;
  private Status failure = Status.STOPPED;
  private boolean proved = true;
  private double value;
  private double bound = Double.NEGATIVE_INFINITY;

  Descent(Run run, Optimizer optimizer, List<Constraint> rules) {
    this.run = run;
    this.optimizer = optimizer;
    this.held = new ArrayList<>(rules);
  }

  /** Minimises each level in turn, and returns whether there is a plan. */
  boolean through(List<Level> levels) {
    for (Level level : levels) {
      if (!minimize(level)) {
        return false;
      }
    }
    return true;
  }

  /** Minimises one more level and holds it. Returns whether there is a plan. */
  boolean minimize(Level level) {
    if (point == null || level.loss().value(point) > level.floor()) {
      Outcome outcome = attempt(level.loss(), List.of());
      if (!outcome.hasPoint() && point == null) {
        failure = outcome.status();
        return false;
      }
      accept(level, outcome);
      if (outcome.status() == Status.UNBOUNDED) {
        return true;
      }
    }
    double limit = level.limit(level.loss().value(point()));
    // Held part by part, a maximum needs no column of its own, and whole rows stay whole.
    for (Expression part :
        level.loss() instanceof Maximum largest ? largest.arguments() : List.of(level.loss())) {
      held.add(Constraint.atMost(level.name(), part, limit));
    }
    return true;
  }

  /** Solves within all that is held, and changes nothing. */
  Outcome attempt(Expression objective, List<Constraint> more) {
    Subproblem subproblem = Subproblem.minimizing(objective).subjectTo(held).subjectTo(more);
    return optimizer.minimize(point == null ? subproblem : subproblem.startingAt(point));
  }

  /** Takes a plan that is no worse on any level. */
  void moveTo(double[] better) {
    point = better;
  }

  /** The best plan so far. */
  double[] point() {
    return Optional.ofNullable(point).orElseThrow();
  }

  boolean hasPlan() {
    return point != null;
  }

  /** Why there is no plan. */
  Status failure() {
    return failure;
  }

  /** Whether every level so far is proved optimal. */
  boolean isProved() {
    return proved;
  }

  /** The plan; if it is unproved, with the gap of the first level that was left open. */
  Candidate candidate() {
    return proved
        ? Candidate.at(point(), true)
        : Candidate.of(Outcome.of(Status.FEASIBLE, point(), value, bound));
  }

  private void accept(Level level, Outcome outcome) {
    boolean first = point == null;
    // A search that was cut short can end on a plan worse than the one that it started from.
    if (outcome.isOptimal()
        || (outcome.hasPoint() && (first || outcome.value() < level.loss().value(point())))) {
      point = outcome.point();
    }
    if (outcome.status() == Status.UNBOUNDED) {
      run.warn(
          level.name() + " can improve without limit, so it was passed over. Give it a bound.");
    } else if (proved && !first && !outcome.isOptimal()) {
      run.warn("The plan is proved best only on the levels before " + level.name() + ".");
    }
    if (proved && !outcome.isOptimal()) {
      proved = false;
      value = level.loss().value(point());
      bound = outcome.bound();
    }
  }
}

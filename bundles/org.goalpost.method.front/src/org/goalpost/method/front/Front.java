package org.goalpost.method.front;

import java.util.ArrayList;
import java.util.List;
import org.goalpost.core.method.Candidate;
import org.goalpost.core.method.Findings;
import org.goalpost.core.method.Run;
import org.goalpost.core.optimizer.Tolerance;
import org.goalpost.core.problem.Expression;
import org.goalpost.core.problem.Objective;
import org.goalpost.core.text.Numbers;

/** The distinct solutions that a search has found so far. Safe for several threads. */
final class Front {
  /** The share of the final check's tolerance that solvers' answers really vary by. */
  private static final double NOISE = 1e-3;

  private final Run run;
  private final List<Expression> losses;
  private final Tolerance tolerance;
  private final List<FrontPoint> points = new ArrayList<>();

  Front(Run run) {
    this.run = run;
    losses = run.problem().objectives().stream().map(Objective::loss).toList();
    tolerance = new Tolerance(run.problem());
  }

  /** The objectives, all to be minimised. */
  List<Expression> losses() {
    return losses;
  }

  /** Places a solution, without adding it. */
  FrontPoint measure(Candidate candidate) {
    double[] point = candidate.point();
    return new FrontPoint(
        candidate,
        losses.stream().mapToDouble(loss -> loss.value(point)).toArray(),
        losses.stream().mapToDouble(loss -> NOISE * tolerance.of(loss, point)).toArray());
  }

  /** Adds a row of the pay-off table. */
  void addExtreme(Candidate row) {
    add(measure(row));
  }

  /** Adds and publishes a point, unless a known one is as good. */
  boolean add(FrontPoint point) {
    int count;
    synchronized (points) {
      if (points.stream().anyMatch(known -> known.covers(point))) {
        return false;
      }
      points.removeIf(point::covers);
      points.add(point);
      count = points.size();
    }
    run.publish(point.candidate());
    run.progress(Numbers.count(count, "point"));
    return true;
  }

  void remove(FrontPoint point) {
    synchronized (points) {
      points.remove(point);
    }
  }

  /** In the order of the first objective. */
  List<FrontPoint> points() {
    synchronized (points) {
      return points.stream().sorted(FrontPoint::compare).toList();
    }
  }

  Findings findings(boolean complete) {
    Findings found =
        Findings.of(points().stream().map(FrontPoint::candidate).toList()).asFront(complete);
    return !complete && run.isStopped() ? found.unfinished() : found;
  }
}

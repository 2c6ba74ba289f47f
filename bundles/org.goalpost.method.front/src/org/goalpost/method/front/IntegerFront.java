package org.goalpost.method.front;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.goalpost.core.method.Candidate;
import org.goalpost.core.method.Outcome;
import org.goalpost.core.method.Run;
import org.goalpost.core.method.Status;
import org.goalpost.core.method.Subproblem;
import org.goalpost.core.problem.Expression;
import org.goalpost.core.threads.Workers;

/**
 * Every nondominated point on a {@link Lattice}, after Tamby and Vanderpooten (2021). In each zone
 * the main objective is minimised, and ties are broken by the others. That finds a nondominated
 * point, and proves that the zone holds nothing better in the main objective.
 */
final class IntegerFront {
  private final Run run;
  private final Front front;
  private final Lattice lattice;
  private final SearchRegion region;
  private final List<Expression> tieBreaker;

  IntegerFront(Run run, Front front, Lattice lattice) {
    this.run = run;
    this.front = front;
    this.lattice = lattice;
    region = new SearchRegion(lattice.size(), lattice.main());
    tieBreaker = List.of(lattice.others());
  }

  /** Adds to a front that holds the pay-off table, and tells whether it is now complete. */
  boolean search() {
    front.points().forEach(point -> region.exclude(lattice.place(point)));
    Workers.map(run.threads(), seeds(), this::explore);
    Workers.map(run.threads(), Collections.nCopies(run.threads(), region), this::work);
    return !region.isAbandoned();
  }

  /**
   * With two objectives each point leaves one zone open, so other threads need starts of their own.
   */
  private List<double[]> seeds() {
    if (lattice.size() > 2) {
      return List.of();
    }
    int other = 1 - lattice.main();
    double width =
        front.points().stream().mapToDouble(p -> lattice.place(p)[other]).max().orElse(0);
    int parts = run.threads() == 1 ? 1 : (int) Math.min(2.0 * run.threads(), width / 8);
    List<double[]> corners = new ArrayList<>();
    for (int part = 1; part < parts; part++) {
      double[] corner = {Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY};
      corner[other] = Math.ceil(width * part / parts);
      corners.add(corner);
    }
    return corners;
  }

  private boolean work(SearchRegion shared) {
    boolean done = false;
    try {
      for (var zone = shared.take(); zone.isPresent(); zone = shared.take()) {
        if (!explore(zone.get().corner())) {
          return false;
        }
        shared.finish(zone.get());
      }
      done = true;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } finally {
      if (!done) {
        shared.abandon();
      }
    }
    return done;
  }

  /** Searches below a corner; false if the answer is not proved. */
  private boolean explore(double[] corner) {
    int main = lattice.main();
    Subproblem zone =
        Subproblem.minimizing(front.losses().get(main)).subjectTo(lattice.below(corner));
    Outcome outcome = run.optimizer().minimize(zone, tieBreaker);
    if (outcome.status() == Status.INFEASIBLE) {
      region.markEmpty(corner);
      return true;
    }
    if (!outcome.isOptimal()) {
      return false;
    }
    FrontPoint point = front.measure(Candidate.of(outcome));
    double[] place = lattice.place(point);
    double[] empty = corner.clone();
    empty[main] = place[main] + (lattice.isStepped(main) ? 0 : point.noise(main));
    region.markEmpty(empty);
    // Another thread may have found the same point, so it is cut out even if it is not new.
    front.add(point);
    region.exclude(place);
    return true;
  }
}

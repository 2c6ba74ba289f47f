package org.goalpost.method.front;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.goalpost.core.method.Candidate;
import org.goalpost.core.method.Outcome;
import org.goalpost.core.method.PayoffTable;
import org.goalpost.core.method.Run;
import org.goalpost.core.threads.Workers;

/**
 * An even sample of a front: each new point goes where it is farthest from those before. Gaps are
 * probed in batches that do not depend on the number of threads, so neither does the sample.
 */
final class SampledFront {
  private static final int BATCH = 8;

  /** A batch takes only gaps nearly as wide as its first, so that none is probed too early. */
  private static final double PEER = 0.7;

  /** Points nearer than this share of the ranges are the same point. */
  private static final double DISTINCT = 1e-6;

  /** Something that may add a point with at most this much room round it. */
  private sealed interface Prospect {
    double room();
  }

  private record Untried(double room, Gap gap, Gap.Probe probe) implements Prospect {}

  /** A point that turned up close to others, and waits until the sample is that dense. */
  private record Reserve(double room, FrontPoint point) implements Prospect {}

  private final Run run;
  private final Front front;
  private final ObjectiveSpace space;
  private final List<FrontPoint> sample = new ArrayList<>();
  private final List<double[]> places = new ArrayList<>();
  private final List<double[]> holes = new ArrayList<>();
  private final PriorityQueue<Prospect> prospects =
      new PriorityQueue<>(Comparator.comparingDouble(p -> -p.room()));

  SampledFront(Run run, Front front, PayoffTable payoff) {
    this.run = run;
    this.front = front;
    space = new ObjectiveSpace(payoff);
  }

  /** Adds to a front that holds the pay-off table. */
  void search(int wanted) {
    front.points().forEach(this::enter);
    // A front with few points has many gaps that hold nothing.
    int probesLeft = 10 * wanted + 50;
    while (sample.size() < wanted && !prospects.isEmpty() && !run.isStopped()) {
      List<Untried> batch = nextBatch(wanted, probesLeft > 0);
      List<Outcome> outcomes = Workers.map(run.threads(), batch, this::probe);
      for (int i = 0; i < batch.size(); i++) {
        record(batch.get(i), outcomes.get(i));
      }
      probesLeft -= batch.size();
    }
  }

  /**
   * Takes the roomiest prospects. Their room only shrinks, so it is brought up to date on the way.
   */
  private List<Untried> nextBatch(int wanted, boolean mayProbe) {
    List<Untried> batch = new ArrayList<>();
    List<double[]> claimed = new ArrayList<>();
    List<Prospect> postponed = new ArrayList<>();
    while (!prospects.isEmpty() && batch.size() < Math.min(BATCH, wanted - sample.size())) {
      if (!batch.isEmpty() && prospects.element().room() < PEER * batch.get(0).room()) {
        break;
      }
      Prospect next = prospects.remove();
      Prospect fresh = refresh(next);
      if (fresh.room() < next.room()) {
        offer(fresh);
      } else if (next instanceof Reserve reserve) {
        accept(reserve.point());
      } else if (next instanceof Untried untried && mayProbe) {
        double[] middle = untried.gap().middle();
        if (ObjectiveSpace.clearance(middle, claimed) < untried.room()) {
          postponed.add(untried);
        } else {
          batch.add(untried);
          claimed.add(middle);
        }
      }
    }
    prospects.addAll(postponed);
    return batch;
  }

  private Prospect refresh(Prospect prospect) {
    if (prospect instanceof Reserve reserve) {
      return new Reserve(room(reserve.point()), reserve.point());
    }
    Untried untried = (Untried) prospect;
    Gap gap = untried.gap();
    double room = 0;
    // A third point that is nearer its middle than its ends are makes two gaps of it.
    if (ObjectiveSpace.clearance(gap.middle(), places) > 0.499 * gap.length()) {
      room = gap.length() / 2;
      // Many gaps span the same hole in the front; they come last, but they do come.
      room = Math.min(room, Math.max(room / 20, ObjectiveSpace.clearance(gap.middle(), holes)));
    }
    return new Untried(room, gap, untried.probe());
  }

  private Outcome probe(Untried untried) {
    return run.optimizer()
        .minimize(
            untried
                .gap()
                .subproblem(untried.probe(), front.losses(), run.problem().unnamedVariables()));
  }

  private void record(Untried untried, Outcome outcome) {
    // Some problems are only ever solved to a gap; their points are kept, as unproved.
    if (outcome.isOptimal() || outcome.hasPoint() && !run.isStopped()) {
      FrontPoint point = front.measure(Candidate.at(outcome.point(), outcome.isOptimal()));
      double room = room(point);
      if (room >= untried.room() / 2 && accept(point)) {
        return;
      }
      offer(new Reserve(room, point));
    }
    switch (untried.probe()) {
      case LONG_SIDE -> offer(new Untried(untried.room(), untried.gap(), Gap.Probe.SHORT_SIDE));
      case SHORT_SIDE -> offer(new Untried(untried.room(), untried.gap(), Gap.Probe.CENTRE));
      case CENTRE -> holes.add(untried.gap().middle());
    }
  }

  private double room(FrontPoint point) {
    return ObjectiveSpace.clearance(space.place(point), places);
  }

  private void offer(Prospect prospect) {
    if (prospect.room() > DISTINCT) {
      prospects.add(prospect);
    }
  }

  private boolean accept(FrontPoint point) {
    boolean added = sample.stream().noneMatch(point::covers) && front.add(point);
    if (added) {
      enter(point);
    }
    return added;
  }

  private void enter(FrontPoint point) {
    for (FrontPoint known : sample) {
      Gap gap = new Gap(space, known, point);
      offer(new Untried(gap.length() / 2, gap, Gap.Probe.LONG_SIDE));
    }
    sample.add(point);
    places.add(space.place(point));
  }
}

package org.goalpost.method.front;

import java.util.List;
import java.util.Optional;
import org.goalpost.core.method.Findings;
import org.goalpost.core.method.Method;
import org.goalpost.core.method.Option;
import org.goalpost.core.method.PayoffTable;
import org.goalpost.core.method.Run;
import org.goalpost.core.method.Status;

/** The nondominated solutions: all of them where they are finitely many, or else an even sample. */
public final class FrontMethod implements Method {
  private static final int USUAL_SAMPLE = 20;

  private static final Option<Optional<Integer>> POINTS =
      Option.integer(
              "points",
              USUAL_SAMPLE,
              2,
              2000,
              "Take an even sample of this many points. Without it, the front is found whole where"
                  + " it is finite, and sampled at "
                  + USUAL_SAMPLE
                  + " points elsewhere.")
          .optional();

  @Override
  public List<Option<?>> options() {
    return List.of(POINTS);
  }

  @Override
  public Findings solve(Run run) {
    Objectives.require(run, "front");
    Front front = new Front(run);
    PayoffTable payoff = PayoffTable.of(run, front::addExtreme);
    if (payoff.status() == Status.INFEASIBLE || payoff.status() == Status.UNBOUNDED) {
      return Findings.none(payoff.status());
    }
    if (!payoff.isWhole() || run.isStopped() && payoff.status() != Status.OPTIMAL) {
      return front.findings(false);
    }
    boolean proved = payoff.status() == Status.OPTIMAL;
    if (proved && front.points().size() == 1) {
      return front.findings(true).withNote("One solution is best in every objective.");
    }
    Optional<Integer> points = run.option(POINTS);
    if (proved && points.isEmpty()) {
      Optional<Lattice> lattice = Lattice.of(run.problem(), payoff);
      if (lattice.isPresent()) {
        Findings all = front.findings(new IntegerFront(run, front, lattice.get()).search());
        return lattice.get().caveat().map(all::withNote).orElse(all);
      }
      if (CornerFront.suits(run.problem())) {
        return front
            .findings(new CornerFront(run, front).search())
            .withNote(
                "These are corners of the front; a blend of two neighbouring corners lies on it too.");
      }
    }
    int wanted = points.orElse(USUAL_SAMPLE);
    new SampledFront(run, front, payoff).search(wanted);
    int found = front.points().size();
    Findings sample = front.findings(false);
    if (found < wanted && !run.isStopped()) {
      return sample.withNote("The search found no more than " + found + " distinct points.");
    }
    return found > wanted
        ? sample.withNote("A sample holds at least the best solution for each objective.")
        : sample;
  }
}

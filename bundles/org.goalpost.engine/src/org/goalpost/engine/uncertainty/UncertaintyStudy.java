package org.goalpost.engine.uncertainty;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.goalpost.core.InputException;
import org.goalpost.core.problem.Problem;
import org.goalpost.core.result.Result;
import org.goalpost.core.run.RunListener;
import org.goalpost.core.run.RunSettings;
import org.goalpost.io.run.Sampling;
import org.goalpost.language.ParsedModel;
import org.goalpost.language.source.Changes;
import org.goalpost.language.source.TwoStage;

/**
 * What follows the solving of an uncertain model: for a sample, the check on fresh scenarios and
 * the interval on the gap; and if asked, what modelling the uncertainty is worth.
 */
public final class UncertaintyStudy {
  private final StochasticModel model;
  private final Problem problem;
  private final boolean worth;

  /** The model in just two scenarios, which tells its form. */
  private final TwoStage outline;

  /**
   * Plans the study of a problem that is a sample, or whose worth is wanted.
   *
   * @param order puts a problem's objectives in the run's order
   * @throws InputException if the worth is wanted, and has no meaning for this model
   */
  public UncertaintyStudy(
      ParsedModel parsed,
      Changes changes,
      UnaryOperator<Problem> order,
      Problem problem,
      RunSettings settings,
      boolean worth) {
    this.problem = problem;
    this.worth = worth;
    if (problem.stages().size() < 2) {
      throw new InputException(
          "--worth needs a model in which something is uncertain",
          "State scenarios, a distribution or a supplier's reliability.");
    }
    model = new StochasticModel(parsed, changes, order, settings, Double.POSITIVE_INFINITY);
    Batch two = problem.isSample() ? Batch.plannedFor(model.seed(), 2) : Batch.all(2);
    outline = model.compile(two.outlook());
    if (worth) {
      WorthStudy.require(outline);
    }
  }

  /** The share of a time limit that the method itself gets. */
  public double shareOfMethod() {
    return steps() == 0 ? 1 : 0.5;
  }

  /** Whether any work could go to a cluster. */
  public boolean hasReplications() {
    return problem.isSample() && outline.sampling().replications() > 0;
  }

  /** Adds its tables and notes to a result that has solutions. */
  public Result run(
      Result result, double seconds, Optional<RemoteReplications> remote, RunListener listener) {
    double started = StochasticModel.now();
    StochasticModel timed = model.forSeconds(seconds);
    Remarks remarks = new Remarks(listener);
    List<Design> designs = Design.of(problem, result.solutions());
    Sampling terms = outline.sampling();
    int left = steps();
    var check = new FreshCheck(outline, result.solutions().size() > 1, remarks);
    if (problem.isSample() && terms.check() > 0) {
      check.run(timed.forShare(1.0 / left--), designs);
    }
    if (hasReplications()) {
      new GapStudy(outline, result, remote, remarks)
          .run(timed.forShare(1.0 / left), designs, check);
    }
    if (worth) {
      int best = Design.best(Aim.of(outline).get(0), result.solutions());
      new WorthStudy(timed, outline, problem, remarks).run(Design.holding(best, designs));
    }
    return remarks.addTo(result).plusSeconds(StochasticModel.now() - started);
  }

  private int steps() {
    boolean checks = problem.isSample() && outline.sampling().check() > 0;
    return (checks ? 1 : 0) + (hasReplications() ? 1 : 0) + (worth ? 1 : 0);
  }
}

package org.goalpost.engine.uncertainty;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.goalpost.core.method.Outcome;
import org.goalpost.core.method.Status;
import org.goalpost.core.method.Subproblem;
import org.goalpost.core.problem.Expression;
import org.goalpost.core.problem.Problem;
import org.goalpost.core.problem.Reporter;
import org.goalpost.core.problem.Variable;
import org.goalpost.core.run.ActiveRun;
import org.goalpost.core.run.Optimizers;
import org.goalpost.core.run.RunListener;
import org.goalpost.core.run.RunSettings;
import org.goalpost.language.ParsedModel;
import org.goalpost.language.source.Changes;
import org.goalpost.language.source.Outlook;
import org.goalpost.language.source.TwoStage;

/**
 * A run's model, which can be compiled and solved for any of its scenarios until a deadline.
 *
 * @param order puts the objectives in the run's order
 * @param deadline by {@link #now}; may be infinite
 */
record StochasticModel(
    ParsedModel parsed,
    Changes changes,
    UnaryOperator<Problem> order,
    RunSettings settings,
    double deadline) {

  static double now() {
    return System.nanoTime() / 1e9;
  }

  /** The same with this share of the time that is left. */
  StochasticModel forShare(double share) {
    return forSeconds(share * secondsLeft());
  }

  StochasticModel forSeconds(double seconds) {
    return new StochasticModel(parsed, changes, order, settings, now() + seconds);
  }

  /** The same without the run's leave to end at a gap. */
  StochasticModel exact() {
    Map<String, String> options = new HashMap<>(settings.options());
    options.remove(Optimizers.GAP.name());
    var strict = new RunSettings(settings.solver(), options, settings.limits(), settings.stop());
    return new StochasticModel(parsed, changes, order, strict, deadline);
  }

  double secondsLeft() {
    return deadline - now();
  }

  boolean isSpent() {
    return settings.stop().getAsBoolean() || secondsLeft() <= 0;
  }

  long seed() {
    return settings.limits().seed();
  }

  int threads() {
    return settings.limits().threads();
  }

  /** The domain's tables are not wanted, and would keep a second copy of the problem alive. */
  TwoStage compile(Outlook outlook) {
    TwoStage made = parsed.compileTwoStage(changes.with(outlook));
    Problem problem = order.apply(made.problem()).toBuilder().reporter(Reporter.NONE).build();
    return new TwoStage(
        problem, made.sampling(), made.averages(), made.pooledRules(), made.separable());
  }

  /** Minimises each level in turn, on one thread, so that the answer is the same anywhere. */
  Outcome minimize(Problem problem, List<Expression> levels, Optional<double[]> start) {
    if (isSpent()) {
      return Outcome.none(Status.STOPPED);
    }
    // A fixed design is no longer whole, which a solver for whole numbers alone would refuse.
    boolean fixedOnlyIsReal =
        problem.variables().stream().allMatch(x -> x.integer() || x.lower() == x.upper())
            && !problem.variables().stream().allMatch(Variable::integer);
    var own =
        new RunSettings(
            fixedOnlyIsReal ? "" : settings.solver(),
            settings.options(),
            settings.limits().withThreads(1).withSeconds(secondsLeft()),
            settings.stop());
    Subproblem first = Subproblem.minimizing(levels.get(0));
    // As a side problem, it is not refused where forced decomposition cannot take it.
    return new ActiveRun(problem, own, RunListener.NONE)
        .optimizer(problem)
        .minimize(start.map(first::startingAt).orElse(first), levels.subList(1, levels.size()));
  }
}

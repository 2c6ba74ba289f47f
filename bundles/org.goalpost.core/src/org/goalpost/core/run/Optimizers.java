package org.goalpost.core.run;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.goalpost.core.decomposition.Benders;
import org.goalpost.core.decomposition.Decomposition;
import org.goalpost.core.method.Optimizer;
import org.goalpost.core.method.Option;
import org.goalpost.core.method.Outcome;
import org.goalpost.core.optimizer.Algorithm;
import org.goalpost.core.optimizer.Backend;
import org.goalpost.core.optimizer.ConvexOptimizer;
import org.goalpost.core.problem.Nonlinear;
import org.goalpost.core.problem.Problem;
import org.jspecify.annotations.Nullable;

/** Makes a run's optimizers, by the options that every method takes. */
public final class Optimizers {
  /** See {@link Decomposition}. */
  public static final Option<Decomposition> DECOMPOSITION =
      Option.choice(
          "decomposition",
          Decomposition.AUTO,
          "Whether a model with scenarios is solved scenario by scenario. auto does so where that is faster; benders refuses a model for which it cannot be done.");

  /** See {@link Backend#gap}. */
  public static final Option<Double> GAP =
      Option.number(
          "gap",
          0,
          0,
          0.5,
          "End each search once its plan is proved within this share of the best: 0.001 for 0.1%. The result then states its gap, and is optimal only if that closed.");

  /** The options that every method takes. */
  public static final List<Option<?>> OPTIONS = List.of(DECOMPOSITION, GAP);

  private final RunSettings settings;
  private final Solvers solvers;
  private final Consumer<String> warnings;
  private final Backend.Progress progress;
  private volatile @Nullable Benders own;
  private volatile boolean decomposed;

  Optimizers(
      RunSettings settings, Solvers solvers, Consumer<String> warnings, Backend.Progress progress) {
    this.settings = settings;
    this.solvers = solvers;
    this.warnings = warnings;
    this.progress = progress;
  }

  /**
   * The solver of whole programs. Where decomposition is forced on a solver without integers, that
   * one takes the scenarios and the best other one the master.
   *
   * @throws InputException if the solver that the user named cannot take the problem
   */
  Backend backend(Problem problem) {
    boolean onlyScenarios =
        mode() == Decomposition.BENDERS && solvers.lacksOnlyIntegers(settings.solver(), problem);
    return solvers.choose(onlyScenarios ? "" : settings.solver(), problem).withGap(value(GAP));
  }

  /**
   * Only the run's own problem is refused if it cannot be decomposed; a method's others are not.
   */
  Optimizer create(Problem problem, boolean isOwn) {
    Nonlinear.refuse(problem);
    Backend backend = backend(problem);
    Supplier<Backend> scenarios =
        () ->
            settings.solver().isEmpty()
                ? backend.withDuals()
                : solvers.plain(settings.solver(), problem);
    var setup =
        new Benders.Setup(
            mode(),
            isOwn && mode() == Decomposition.BENDERS,
            backend,
            scenarios,
            settings.limits().threads());
    var benders = new Benders(problem, setup, warnings);
    if (isOwn) {
      own = benders;
    }
    Algorithm noted =
        (subproblem, bounds) -> {
          Optional<Outcome> outcome = benders.solve(subproblem, bounds);
          outcome.ifPresent(found -> decomposed = true);
          return outcome;
        };
    return new ConvexOptimizer(problem, backend, noted, warnings, progress);
  }

  /** Whether solves of the run's own problem build on each other, and each uses all threads. */
  boolean takeTurns() {
    Benders benders = own;
    return benders != null && benders.keepsCuts();
  }

  /** What the result should say of how it was found. */
  List<String> notes() {
    return decomposed
        ? List.of("Benders decomposition solved the scenarios one by one.")
        : List.of();
  }

  private Decomposition mode() {
    return value(DECOMPOSITION);
  }

  private <T> T value(Option<T> option) {
    return option.parse(settings.options().getOrDefault(option.name(), option.defaultText()));
  }
}

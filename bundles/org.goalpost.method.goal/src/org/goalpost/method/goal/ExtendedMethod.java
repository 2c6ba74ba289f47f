package org.goalpost.method.goal;

import java.util.List;
import org.goalpost.core.method.Findings;
import org.goalpost.core.method.Option;
import org.goalpost.core.method.Run;
import org.goalpost.core.problem.Expression;

/** Extended goal programming (Romero 2004): minimises (1 - λ) × largest + λ × sum. */
public final class ExtendedMethod extends GoalMethod {
  private static final Option<Double> LAMBDA =
      Option.number(
          "lambda",
          0.5,
          0,
          1,
          "From 0, the most even plan (only the largest penalty counts), to 1, the best on average"
              + " (only the sum counts).");

  @Override
  public List<Option<?>> options() {
    return List.of(LAMBDA, Normalization.OPTION, Efficiency.IMPROVE);
  }

  @Override
  Findings search(Run run) {
    double lambda = run.option(LAMBDA);
    Penalties penalties = Penalties.pooled(run);
    Expression blend = penalties.largest().times(1 - lambda).plus(penalties.sum().times(lambda));
    Level level = Level.ofPenalty("the blend of penalties", blend);
    GoalProgram program =
        lambda == 0
            ? GoalProgram.minimax(run, level, penalties)
            : GoalProgram.overGoals(run, List.of(level), penalties);
    return program.solve(run);
  }
}

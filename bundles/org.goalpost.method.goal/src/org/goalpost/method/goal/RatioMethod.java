package org.goalpost.method.goal;

import java.util.List;
import org.goalpost.core.InputException;
import org.goalpost.core.method.Candidate;
import org.goalpost.core.method.Findings;
import org.goalpost.core.method.Option;
import org.goalpost.core.method.Outcome;
import org.goalpost.core.method.Run;
import org.goalpost.core.method.Subproblem;
import org.goalpost.core.problem.Constraint;
import org.goalpost.core.problem.Expression;
import org.goalpost.core.problem.Objective;
import org.goalpost.core.problem.Risk;
import org.goalpost.core.problem.Sense;

/**
 * The most gain for each unit of risk, such as the greatest Sharpe ratio, after Dinkelbach (1967):
 * a ratio t is the greatest if t × risk - gain is nowhere below 0, and else its minimum beats t.
 */
public final class RatioMethod extends GoalMethod {
  private static final int MOST_STEPS = 50;
  private static final double ACCURACY = 1e-9;

  @Override
  public List<Option<?>> options() {
    return List.of();
  }

  @Override
  Findings search(Run run) {
    Objective gain = only(run, Sense.MAXIMIZE);
    Objective risk = only(run, Sense.MINIMIZE);
    if (!run.problem().goals().isEmpty()) {
      run.warn("This run weighs the objectives alone. Of the goals, only tolerances count.");
    }
    Outcome richest = run.optimizer().minimize(Subproblem.minimizing(gain.loss()));
    if (!richest.hasPoint()) {
      return Findings.none(richest.status());
    } else if (richest.value() >= 0) {
      return richest.isOptimal() ? noGain(gain) : Findings.of(List.of());
    }
    Expression spread =
        risk.expression() instanceof Risk square && square.isQuadratic()
            ? square.root()
            : risk.expression();
    String divisor = (isVariance(risk) ? "the root of " : "") + risk.name();
    return climb(run, gain.expression(), spread, richest.point())
        .withNote("The achievement is " + gain.name() + " divided by " + divisor + ".");
  }

  private static Findings climb(Run run, Expression gain, Expression risk, double[] start) {
    double[] best = start;
    double leastRisk = ACCURACY * Math.abs(risk.value(start));
    double leastGain = ACCURACY * gain.value(start);
    boolean proved = false;
    for (int step = 0; step < MOST_STEPS; step++) {
      if (risk.value(best) <= leastRisk) {
        run.warn("This plan gains without any risk, so the ratio has no greatest value.");
        return Findings.of(List.of(Candidate.at(best, false)));
      }
      double ratio = gain.value(best) / risk.value(best);
      Outcome next =
          run.optimizer()
              .minimize(Subproblem.minimizing(risk.times(ratio).minus(gain)).startingAt(best));
      boolean better = next.hasPoint() && next.value() < -leastGain;
      // The last step adds nothing to the ratio, but doubles the digits of the point.
      boolean asGood =
          next.isOptimal() && next.value() <= 0 && risk.value(next.point()) > risk.value(best) / 2;
      best = better || asGood ? next.point() : best;
      if (!better) {
        proved = next.isOptimal();
        break;
      }
    }
    double ratio = gain.value(best) / risk.value(best);
    return Findings.of(List.of(Candidate.at(best, proved).achieving(List.of(ratio))));
  }

  private static Findings noGain(Objective gain) {
    var rule =
        new Constraint(
            gain.name() + " > 0", gain.expression(), 0, Double.POSITIVE_INFINITY, gain.location());
    return Findings.breaking(List.of(rule))
        .withNote(
            "No plan has "
                + gain.name()
                + " above 0, so more risk would only raise the ratio. For a Sharpe ratio, this"
                + " means that no asset beats the risk-free rate within the limits.");
  }

  private static boolean isVariance(Objective objective) {
    return objective.expression() instanceof Risk risk && risk.measure() == Risk.Measure.VARIANCE;
  }

  private static Objective only(Run run, Sense sense) {
    List<Objective> found =
        run.problem().objectives().stream().filter(o -> o.sense() == sense).toList();
    if (found.size() != 1) {
      throw new InputException(
          "the method ratio needs one objective to maximize and one to minimize",
          "For the Sharpe ratio, maximize excessReturn and minimize volatility.");
    }
    return found.get(0);
  }
}

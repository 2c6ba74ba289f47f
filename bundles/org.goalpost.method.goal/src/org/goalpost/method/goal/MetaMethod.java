package org.goalpost.method.goal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.goalpost.core.InputException;
import org.goalpost.core.Table;
import org.goalpost.core.method.Candidate;
import org.goalpost.core.method.Findings;
import org.goalpost.core.method.Option;
import org.goalpost.core.method.Outcome;
import org.goalpost.core.method.Run;
import org.goalpost.core.method.Status;
import org.goalpost.core.method.Subproblem;
import org.goalpost.core.problem.Constraint;
import org.goalpost.core.problem.Expression;
import org.goalpost.core.problem.Expressions;
import org.goalpost.core.problem.Linear;
import org.goalpost.core.problem.Problem;
import org.goalpost.core.problem.Variable;
import org.goalpost.core.result.NoPlan;

/**
 * Meta-goal programming (Rodríguez Uría et al. 2002): minimises the weighted excess over targets on
 * the sum of the penalties, the largest one, and the share of goals unmet.
 */
public final class MetaMethod extends GoalMethod {
  private static final double ANY = Double.POSITIVE_INFINITY;
  private static final Option<Double> SUM =
      Option.number("sum", 0, 0, ANY, "The sum of penalties that is acceptable.");
  private static final Option<Double> LARGEST =
      Option.number("largest", 0, 0, ANY, "The largest single penalty that is acceptable.");
  private static final Option<Double> UNMET =
      Option.number("unmet", 0, 0, 1, "The share of goals that may stay unmet, from 0 to 1.");
  private static final Option<Double> SUM_WEIGHT =
      Option.number("sumWeight", 1, 0, ANY, "The price of each unit above sum.");
  private static final Option<Double> LARGEST_WEIGHT =
      Option.number("largestWeight", 1, 0, ANY, "The price of each unit above largest.");
  private static final Option<Double> UNMET_WEIGHT =
      Option.number("unmetWeight", 1, 0, ANY, "The price of each unit of share above unmet.");

  /** A target on one measure of the penalties. */
  private record MetaGoal(String name, double target, double weight) {
    Expression price(Expression measure) {
      Expression excess = target == 0 ? measure : Expressions.positivePart(measure.plus(-target));
      return excess.times(weight);
    }

    /** The most that the measure can be in a plan whose whole achievement is at most this. */
    double reach(double achievement) {
      return weight > 0 ? target + achievement / weight : ANY;
    }
  }

  @Override
  public List<Option<?>> options() {
    return List.of(
        SUM,
        LARGEST,
        UNMET,
        SUM_WEIGHT,
        LARGEST_WEIGHT,
        UNMET_WEIGHT,
        Normalization.OPTION,
        Efficiency.IMPROVE);
  }

  @Override
  Findings search(Run run) {
    MetaGoal sum = new MetaGoal("sum of penalties", run.option(SUM), run.option(SUM_WEIGHT));
    MetaGoal largest =
        new MetaGoal("largest penalty", run.option(LARGEST), run.option(LARGEST_WEIGHT));
    MetaGoal unmet = new MetaGoal("share unmet", run.option(UNMET), run.option(UNMET_WEIGHT));
    List<MetaGoal> metaGoals = List.of(sum, largest, unmet);
    Penalties penalties = Penalties.pooled(run);
    Expression achievement = sum.price(penalties.sum()).plus(largest.price(penalties.largest()));
    Descent descent = new Descent(run, run.optimizer(), List.of());
    if (unmet.weight() > 0 && unmet.target() < 1) {
      // Any plan bounds the penalties of a better one, which keeps the switches' constants small.
      run.progress("a first plan");
      Outcome first = descent.attempt(achievement, List.of());
      if (!first.hasPoint()) {
        return Findings.none(first.status());
      }
      Candidate known = describe(Candidate.at(first.point(), false), metaGoals, penalties);
      double worst = known.achievement().get(0);
      Problem.Builder counting = run.problem().toBuilder();
      Expression share =
          shareUnmet(run, counting, penalties, Math.min(sum.reach(worst), largest.reach(worst)));
      achievement = achievement.plus(unmet.price(share));
      descent = new Descent(run, run.optimizer(counting.build()), List.of());
      descent.moveTo(withSwitches(first.point(), penalties));
    }
    return GoalProgram.minimax(run, Level.ofPenalty("the meta-goals", achievement), penalties)
        .solve(run, descent, plan -> describe(plan, metaGoals, penalties));
  }

  /** Adds a switch for each goal, which must be on for the goal to be missed. */
  private static Expression shareUnmet(
      Run run, Problem.Builder counting, Penalties penalties, double largestPenalty) {
    Linear.Builder count = new Linear.Builder();
    for (Penalty penalty : penalties.all()) {
      String name = penalty.goal().name() + " is unmet";
      int on = counting.variable(Variable.binary(name));
      count.add(on, 1.0 / penalties.all().size());
      for (Penalty.Miss miss : penalty.misses()) {
        double reach = miss.rate() > 0 ? largestPenalty / miss.rate() : ANY;
        reach = Math.min(reach, miss.side().tolerance());
        reach = Double.isFinite(reach) ? reach : largestMiss(run, penalty, miss);
        // Rounded up to a power of two, it is safe from rounding and keeps a whole row whole.
        double limit = reach > 0 ? Math.scalb(2.0, Math.getExponent(reach)) : 0;
        counting.constraint(
            Constraint.atMost(name, miss.amount().minus(Linear.of(on).times(limit)), 0));
      }
    }
    return count.build();
  }

  private static double largestMiss(Run run, Penalty penalty, Penalty.Miss miss) {
    if (miss.amount() instanceof Linear amount) {
      Outcome worst = run.optimizer().minimize(Subproblem.minimizing(amount.times(-1)));
      if (worst.isOptimal()) {
        return -worst.value();
      }
      if (worst.status() != Status.UNBOUNDED) {
        throw new NoPlan(Status.STOPPED);
      }
    }
    throw new InputException(
        penalty.goal().location(),
        "nothing limits how far " + penalty.goal().name() + " is missed, so it cannot be counted",
        "Give it a tolerance, or give it a weight and raise sumWeight or largestWeight above 0.");
  }

  private static double[] withSwitches(double[] plan, Penalties penalties) {
    double[] point = Arrays.copyOf(plan, plan.length + penalties.all().size());
    for (int g = 0; g < penalties.all().size(); g++) {
      point[plan.length + g] = isUnmet(penalties.all().get(g), plan) ? 1 : 0;
    }
    return point;
  }

  private static boolean isUnmet(Penalty penalty, double[] point) {
    return GoalPayoff.deviation(penalty.goal(), point) > 0;
  }

  private static Candidate describe(Candidate plan, List<MetaGoal> metaGoals, Penalties penalties) {
    double[] point = plan.point();
    double unmet = penalties.all().stream().filter(penalty -> isUnmet(penalty, point)).count();
    double[] measures = {
      penalties.sum().value(point), penalties.largest().value(point), unmet / penalties.all().size()
    };
    List<List<Object>> rows = new ArrayList<>();
    double achievement = 0;
    for (MetaGoal metaGoal : metaGoals) {
      double value = measures[rows.size()];
      double excess = Math.max(0, value - metaGoal.target());
      achievement += metaGoal.weight() * excess;
      rows.add(List.of(metaGoal.name(), metaGoal.target(), value, excess, metaGoal.weight()));
    }
    Table table = new Table(List.of("measure", "target", "value", "excess", "weight"), rows);
    return plan.achieving(List.of(achievement)).withTable("meta-goals", table);
  }
}

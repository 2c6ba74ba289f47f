package org.goalpost.domain.supplychain;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.goalpost.core.Table;
import org.goalpost.core.problem.Combination;
import org.goalpost.core.problem.Constraint;
import org.goalpost.core.problem.Expression;
import org.goalpost.core.problem.Expressions;
import org.goalpost.core.problem.Goal;
import org.goalpost.core.problem.Linear;
import org.goalpost.core.problem.Maximum;
import org.goalpost.core.problem.Problem;
import org.goalpost.core.problem.Reporter;
import org.goalpost.core.problem.Risk;
import org.goalpost.core.problem.Variable;
import org.goalpost.model.domain.Scenario;

/**
 * Finds money that a plan spends for nothing. A spread such as the variance also falls when the
 * good scenarios are made dearer, so a plan that limits it may do just that.
 */
final class Waste {
  static final String WARNING =
      "The variance of the cost was lowered by waste: in good scenarios, some plans spend more than"
          + " their network needs. Their table 'waste' shows how much. To limit only the bad"
          + " outcomes, use cvar or downside instead.";

  /** Below this share of the cost, an excess is the solver's tolerance. */
  private static final double NOISE = 1e-6;

  private static final Set<Risk.Measure> SPREADS =
      Set.of(Risk.Measure.VARIANCE, Risk.Measure.STDEV, Risk.Measure.SEMIDEVIATION);

  private final Problem problem;
  private final Network network;
  private final Decisions plan;
  private final Costs costs;
  private final boolean possible;

  /** The cheapest plan, by the sites that are open. */
  private final Map<BitSet, double[]> cheapest = new ConcurrentHashMap<>();

  Waste(Problem problem, Network network, Decisions plan, Costs costs) {
    this.problem = problem;
    this.network = network;
    this.plan = plan;
    this.costs = costs;
    possible =
        network.scenarios().size() > 1
            && (problem.objectives().stream().anyMatch(o -> hasSpread(o.expression()))
                || problem.goals().stream().anyMatch(goal -> hasSpread(goal.expression()))
                || problem.constraints().stream().anyMatch(row -> hasSpread(row.expression())));
  }

  /** Whether it compares outcomes with each other, so that a dearer one can lower it. */
  private static boolean hasSpread(Expression expression) {
    if (expression instanceof Combination sum) {
      return sum.terms().stream().anyMatch(term -> hasSpread(term.function()));
    } else if (expression instanceof Maximum maximum) {
      return maximum.arguments().stream().anyMatch(Waste::hasSpread);
    }
    return expression instanceof Risk risk && SPREADS.contains(risk.measure());
  }

  /** Each scenario's cost against the cheapest way to run the same sites, if any is above it. */
  Optional<Table> table(double[] point, Reporter.Reoptimizer reoptimizer) {
    double[] least =
        (possible ? cheapest(point, reoptimizer) : Optional.<double[]>empty())
            .map(best -> totals().stream().mapToDouble(total -> total.value(best)).toArray())
            .orElse(new double[0]);
    List<List<Object>> rows = new ArrayList<>();
    boolean found = false;
    for (int s = 0; s < least.length; s++) {
      Scenario scenario = network.scenarios().get(s);
      double cost = costs.total(s).value(point);
      boolean wasted = cost - least[s] > NOISE * Math.max(Math.abs(cost), Math.abs(least[s]));
      found |= wasted;
      rows.add(
          List.of(
              scenario.name(),
              scenario.probability(),
              cost,
              wasted ? least[s] : cost,
              wasted ? cost - least[s] : 0.0));
    }
    return found
        ? Optional.of(
            new Table(List.of("scenario", "probability", "cost", "cheapest", "waste"), rows))
        : Optional.empty();
  }

  /** Empty if the solver found no answer, as after a stop. */
  private Optional<double[]> cheapest(double[] point, Reporter.Reoptimizer reoptimizer) {
    BitSet open = new BitSet();
    for (int h = 0; h < network.hubs().size(); h++) {
      open.set(h, plan.open(h).value(point) > 0.5);
    }
    // Unweighted, so that a rare scenario is solved as exactly as a likely one.
    Expression cost = Expressions.sum(totals());
    Optional<double[]> best =
        Optional.ofNullable(cheapest.get(open))
            .or(() -> reoptimizer.minimize(withSites(open).build(), cost));
    best.ifPresent(found -> cheapest.put(open, found));
    List<Constraint> gains = gains(point);
    if (best.isEmpty() || gains.stream().allMatch(gain -> gain.violation(best.get()) == 0)) {
      return best;
    }
    Problem.Builder asGood = withSites(open);
    gains.forEach(asGood::constraint);
    return reoptimizer.minimize(asGood.build(), cost);
  }

  private List<Linear> totals() {
    return network.scenarios().stream().map(s -> costs.total(s.index())).toList();
  }

  /** What a plan achieves besides a small spread. Money that buys any of it is not wasted. */
  private List<Constraint> gains(double[] point) {
    List<Constraint> gains = new ArrayList<>();
    problem.objectives().forEach(aim -> keep(gains, aim.loss(), Double.NEGATIVE_INFINITY, point));
    for (Goal goal : problem.goals()) {
      if (goal.over().unwanted()) {
        keep(gains, goal.expression(), goal.target(), point);
      }
      if (goal.under().unwanted()) {
        keep(gains, goal.expression().times(-1), -goal.target(), point);
      }
    }
    return gains;
  }

  private static void keep(List<Constraint> gains, Expression loss, double enough, double[] point) {
    if (!hasSpread(loss)) {
      double level = Math.max(loss.value(point), enough);
      gains.add(Constraint.atMost("gain", loss, level + 1e-9 * Math.max(1, Math.abs(level))));
    }
  }

  /** The same sites, under every rule but those on a spread. */
  private Problem.Builder withSites(BitSet open) {
    Problem.Builder fixed =
        problem.toBuilder()
            .objectives(List.of())
            .goals(List.of())
            .constraints(
                problem.rules().stream().filter(row -> !hasSpread(row.expression())).toList());
    for (int h = 0; h < network.hubs().size(); h++) {
      if (plan.isCandidate(h)) {
        double value = open.get(h) ? 1 : 0;
        String name = problem.variables().get(plan.openVariable(h)).name();
        fixed.replaceVariable(plan.openVariable(h), Variable.real(name, value, value));
      }
    }
    return fixed;
  }
}

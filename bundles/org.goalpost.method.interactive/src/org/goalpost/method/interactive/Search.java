package org.goalpost.method.interactive;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.goalpost.core.method.Outcome;
import org.goalpost.core.method.Run;
import org.goalpost.core.method.Status;
import org.goalpost.core.method.Subproblem;
import org.goalpost.core.optimizer.Needs;
import org.goalpost.core.problem.Constraint;
import org.goalpost.core.problem.Expression;
import org.goalpost.core.problem.Expressions;
import org.goalpost.core.solver.SolverException;
import org.goalpost.core.threshold.Thresholded;

/**
 * The subproblems of all three dialogues. Each is solved in two steps: the second minimises a sum
 * of all objectives among the optima of the first. That is the usual term ρ × sum as ρ goes to 0,
 * and unlike a small ρ it cannot vanish in a solver's tolerance.
 */
final class Search {
  private static final double NEGLIGIBLE = 1e-8;

  /** How closely a variance is approached, as a share of the distance from ideal to reference. */
  private static final double GAP = 1e-8;

  private static final double TILT = 1e-6;
  private static final double RHO = 1e-4;

  /** In the sum, every objective counts at least this much beside the one that counts most. */
  private static final double LEAST_SHARE = 1e-2;

  /**
   * The best plan within some limits.
   *
   * @param multipliers for each objective, how fast the optimum falls as its limit grows; empty if
   *     they were not found
   */
  record Priced(Plan plan, List<Double> multipliers) {}

  /**
   * What a search within limits came to.
   *
   * @param finished whether no plan is better, or if there is none here, whether none exists
   */
  record Attempt(Optional<Priced> best, boolean finished) {}

  private final Run run;
  private final Landscape landscape;
  private final int plans;

  /** For the last or only plan of a step. */
  Search(Run run, Landscape landscape) {
    this(run, landscape, 1);
  }

  /** For one of so many plans that a step has yet to find, and which share its time. */
  Search(Run run, Landscape landscape, int plans) {
    this.plans = plans;
    this.run = run;
    this.landscape = landscape;
  }

  /**
   * Minimises the largest {@code weight × (loss - reference)}, over the weights above 0.
   *
   * @param start keeps the limits
   */
  Plan nearest(double[] reference, double[] weights, double[] limits, Plan start) {
    double[] reach =
        landscape.each(j -> landscape.isConstant(j) ? 0 : weights[j] * landscape.unit(j));
    double largest = Arrays.stream(reach).max().orElseThrow();
    if (largest == 0) {
      return start;
    }
    // Terms that no solver could tell from 0 beside the largest get a round of their own.
    IntPredicate counts = j -> reach[j] > NEGLIGIBLE * largest;
    List<Expression> distances =
        landscape
            .indices()
            .filter(counts)
            .mapToObj(j -> landscape.loss(j).plus(-reference[j]).times(weights[j] / largest))
            .toList();
    // Near the front the optimum is near 0, where a gap relative to it could never be closed.
    double offset =
        landscape
            .indices()
            .filter(counts)
            .mapToDouble(j -> Math.abs(reference[j] - landscape.ideal(j)) * weights[j] / largest)
            .max()
            .orElseThrow();
    Expression distance = Expressions.max(distances);
    double least =
        landscape.indices().filter(counts).mapToDouble(j -> reach[j] / largest).min().orElseThrow();
    Expression tilt =
        tilt(
            landscape.each(
                j -> counts.test(j) ? reach[j] / largest : Double.isFinite(limits[j]) ? least : 0));
    Outcome first =
        from(
            start,
            Subproblem.minimizing(distance.plus(tilt).plus(augmentation())).within(GAP * offset),
            limits);
    double reached = distance.value(first.point());
    Plan plan = landscape.plan(first.point(), false);
    double[] ties =
        landscape.each(
            j -> {
              double tie = reference[j] + reached * largest / weights[j];
              return Math.max(plan.loss(j), counts.test(j) ? Math.min(limits[j], tie) : limits[j]);
            });
    double[] rest = landscape.each(j -> reach[j] == 0 || counts.test(j) ? 0 : weights[j]);
    return first.isOptimal() && Arrays.stream(rest).anyMatch(weight -> weight > 0)
        ? nearest(reference, rest, ties, plan)
        : kept(nondominated(first, ties, landscape.each(j -> reach[j] / largest)), limits, start)
            .withGap(first.isOptimal() ? Double.NaN : first.value() - first.bound());
  }

  /** Minimises one objective within limits on the others. */
  Attempt least(int objective, double[] limits, Plan near) {
    Expression tilt =
        tilt(landscape.each(j -> Double.isFinite(limits[j]) ? landscape.unit(objective) : 0));
    Subproblem subproblem =
        Subproblem.minimizing(landscape.loss(objective).plus(tilt)).withMultipliers();
    Outcome first = within(subproblem.startingAt(near.point()), limits);
    if (!first.hasPoint()) {
      return new Attempt(Optional.empty(), first.status() == Status.INFEASIBLE);
    }
    double[] ties = limits.clone();
    ties[objective] = landscape.loss(objective).value(first.point());
    List<Double> multipliers = new ArrayList<>();
    int row = 0;
    for (int j = 0; j < limits.length && !first.multipliers().isEmpty(); j++) {
      multipliers.add(Double.isFinite(limits[j]) ? -first.multipliers().get(row++) : 0);
    }
    Plan plan = nondominated(first, ties, new double[limits.length]);
    return new Attempt(
        Optional.of(new Priced(kept(plan, limits, near), multipliers)), first.isOptimal());
  }

  /**
   * The second step. The limits are those that the optima of the first keep; shares are up to 1.
   */
  private Plan nondominated(Outcome first, double[] limits, double[] shares) {
    Plan plan = landscape.plan(first.point(), false);
    if (!first.isOptimal()) {
      return plan;
    }
    double[] rates = landscape.each(j -> Math.max(LEAST_SHARE, shares[j]) / landscape.unit(j));
    Subproblem sum = Subproblem.minimizing(Expressions.weightedSum(excesses(), rates));
    try {
      Outcome second = from(plan, sum, landscape.each(j -> Math.max(limits[j], plan.loss(j))));
      return landscape.plan(second.point(), second.isOptimal());
    } catch (SolverException e) {
      // These limits often leave a single point, which is hard on a solver. The plan still holds.
      run.warn("A proposal is not proved to be nondominated: " + e.getMessage() + ".");
      return plan;
    }
  }

  /**
   * A slight pull on the variances. Where many plans tie, it picks one that keeps a variance's
   * limit with room to spare; without it, the tangents would have to fence in all of them.
   */
  private Expression tilt(double[] sizes) {
    return Expressions.weightedSum(
        excesses(),
        landscape.each(
            j -> Needs.isCurved(landscape.loss(j)) ? TILT * sizes[j] / landscape.unit(j) : 0));
  }

  /** Counts are rarely proved, and then there is no second step. So they get the term ρ × sum. */
  private Expression augmentation() {
    boolean counted =
        run.problem().reporter() instanceof Thresholded counts && !counts.thresholds().isEmpty();
    return Expressions.weightedSum(
        excesses(), landscape.each(j -> counted ? RHO / landscape.unit(j) : 0));
  }

  private List<Expression> excesses() {
    return landscape.indices().mapToObj(j -> landscape.loss(j).plus(-landscape.ideal(j))).toList();
  }

  private Plan kept(Plan plan, double[] limits, Plan start) {
    return Overshoot.removed(landscape, run.problem().variables(), plan, limits, start);
  }

  /** Solves from a plan that keeps the limits, and falls back on that plan, unproved. */
  private Outcome from(Plan start, Subproblem subproblem, double[] limits) {
    double known = subproblem.objective().value(start.point());
    Outcome outcome = within(subproblem.startingAt(start.point()), limits);
    if (outcome.isOptimal() || (outcome.hasPoint() && outcome.value() <= known)) {
      return outcome;
    }
    run.warn("A search was not finished, so a proposal is not proved to be nondominated.");
    return Outcome.of(Status.FEASIBLE, start.point(), known, Double.NEGATIVE_INFINITY);
  }

  private Outcome within(Subproblem subproblem, double[] limits) {
    List<Constraint> rules = new ArrayList<>();
    for (int j = 0; j < limits.length; j++) {
      if (Double.isFinite(limits[j])) {
        rules.add(
            Constraint.atMost("the limit on " + landscape.name(j), landscape.loss(j), limits[j]));
      }
    }
    run.shareTime(plans);
    return run.optimizer().minimize(subproblem.subjectTo(rules));
  }
}

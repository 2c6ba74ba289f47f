package org.goalpost.method.evolution.encoding;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.goalpost.core.method.Run;
import org.goalpost.core.optimizer.Tolerance;
import org.goalpost.core.problem.Constraint;
import org.goalpost.core.problem.Expression;
import org.goalpost.core.problem.Linear;
import org.goalpost.core.problem.Variable;

/** The genes of a problem, and the way from them to a judged {@link Individual}. */
public final class Encoding {
  /** What rounding may add to a sum that lies on its limit. */
  private static final double ROUNDING = 1e-12;

  private final Criteria criteria;
  private final Constraint[] rules;
  private final Tolerance tolerance;
  private final Tape tape;
  private final boolean bySolver;
  private final Genome genome;
  private final Function<double[], Individual> decoder;

  /**
   * Chooses the genes.
   *
   * @throws NoPlan if it turns out on the way that there is no best plan
   */
  public Encoding(Run run, Criteria criteria, Decoding decoding) {
    this.criteria = criteria;
    List<Variable> variables = run.problem().variables();
    rules = run.problem().rules().toArray(Constraint[]::new);
    tolerance = new Tolerance(variables);
    tape =
        new Tape(
            variables.size(),
            Stream.concat(
                    criteria.losses().stream(), Arrays.stream(rules).map(Constraint::expression))
                .toList());
    Region region = new Region(run);
    List<Expression> convex =
        criteria.losses().stream().filter(loss -> loss.curvature().isConvex()).toList();
    boolean allConvex =
        convex.size() == criteria.size() && Arrays.stream(rules).allMatch(Constraint::isConvex);
    // A real variable without bounds cannot be a gene, so then the solver sets it as best it can.
    boolean recourse =
        allConvex
            ? !variables.stream().allMatch(Variable::integer)
            : decoding != Decoding.DIRECT
                && !convex.isEmpty()
                && region.leavesRealUnbounded()
                && convex.stream().allMatch(region::hasLeast);
    bySolver =
        decoding == Decoding.SOLVER || (decoding == Decoding.AUTO && isTied(variables, recourse));
    if (bySolver && recourse) {
      if (!allConvex) {
        run.warn(
            "Some real variables have no bounds, so the solver set all real variables by the convex objectives and rules alone.");
      }
      Recourse stage = new Recourse(region, convex);
      genome = new Genome(stage.genes());
      decoder =
          genes ->
              stage.plan(genes).map(point -> judge(genes, point)).orElseGet(() -> hopeless(genes));
    } else {
      int[] all = IntStream.range(0, variables.size()).toArray();
      List<Variable> ranges = Arrays.stream(all).mapToObj(region::range).toList();
      genome = new Genome(ranges);
      decoder =
          genes ->
              !bySolver || region.holds(genes)
                  ? judge(genes, genes)
                  : region
                      .nearest(all, genes, ranges)
                      .map(point -> judge(point, point))
                      .orElseGet(() -> hopeless(genes));
    }
  }

  /** The ranges of the genes. */
  public Genome genome() {
    return genome;
  }

  /** Whether a member may cost a call of the solver. */
  public boolean usesSolver() {
    return bySolver;
  }

  /** Decodes and judges. Safe for several threads. */
  public Individual individual(double[] genes) {
    return decoder.apply(genes);
  }

  /**
   * Chance never meets an equation; and where a solver can find the best real values, it should.
   */
  private boolean isTied(List<Variable> variables, boolean recourse) {
    for (Constraint rule : rules) {
      if (rule.expression() instanceof Linear row) {
        boolean real =
            IntStream.range(0, row.size()).anyMatch(t -> !variables.get(row.variable(t)).integer());
        if (rule.lower() == rule.upper() || (recourse && real && row.size() > 1)) {
          return true;
        }
      }
    }
    return recourse
        && variables.stream()
            .anyMatch(v -> !v.integer() && Double.isInfinite(v.upper() - v.lower()));
  }

  private Individual judge(double[] genes, double[] point) {
    double[] values = tape.values(point);
    for (double value : values) {
      if (!Double.isFinite(value)) {
        return hopeless(genes);
      }
    }
    double violation = 0;
    for (int i = 0; i < rules.length; i++) {
      Constraint rule = rules[i];
      double value = values[criteria.size() + i];
      if (value < rule.lower() || value > rule.upper()) {
        double limit = value < rule.lower() ? rule.lower() : rule.upper();
        double miss = Math.abs(value - limit) / (1 + Math.abs(limit));
        // A search would use up any tolerance, so it gets one only where it cannot do without.
        boolean excusable = bySolver || rule.lower() == rule.upper() || miss <= ROUNDING;
        violation += excusable && tolerance.keeps(rule, point) ? 0 : miss;
      }
    }
    return new Individual(
        genes,
        point,
        Arrays.copyOf(values, criteria.size()),
        Math.min(violation, Individual.HOPELESS));
  }

  private Individual hopeless(double[] genes) {
    return new Individual(genes, new double[0], new double[criteria.size()], Individual.HOPELESS);
  }
}

package org.goalpost.method.goal;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.goalpost.core.Table;
import org.goalpost.core.method.Candidate;
import org.goalpost.core.method.Findings;
import org.goalpost.core.method.Outcome;
import org.goalpost.core.method.Run;
import org.goalpost.core.method.Status;
import org.goalpost.core.method.Subproblem;
import org.goalpost.core.problem.Constraint;
import org.goalpost.core.problem.Expression;
import org.goalpost.core.problem.Expressions;
import org.goalpost.core.problem.Linear;
import org.goalpost.core.problem.Objective;
import org.goalpost.core.problem.Problem;
import org.goalpost.core.problem.Risk;
import org.goalpost.core.problem.Variable;

/**
 * Explains a balance point of risk functions by Theorem 1 of Balbás, Balbás and Balbás (2010): a
 * multiplier λ for each objective and weights z for its scenarios, under which no plan does better.
 */
final class SaddlePoint {
  private static final double TOLERANCE = 1e-5;
  private static final double NOISE = 1e-9;

  private final Run run;
  private final List<Objective> objectives;
  private final double[] ideal;
  private final double[] direction;
  private final List<RiskTerm> terms = new ArrayList<>();
  private final List<double[]> weights = new ArrayList<>();

  /** Each λ times its direction; they sum to 1. */
  private final double[] shares;

  SaddlePoint(Run run, double[] ideal, double[] direction) {
    this.run = run;
    this.ideal = ideal;
    this.direction = direction;
    objectives = run.problem().objectives();
    shares = new double[objectives.size()];
    for (int j = 0; j < shares.length; j++) {
      terms.addAll(RiskTerm.in(j, objectives.get(j).loss()));
    }
  }

  /** Adds its tables and its verdict, where the theorem applies. */
  Findings explain(Findings findings) {
    if (findings.status() != Status.OPTIMAL
        || terms.stream().noneMatch(term -> term.function() instanceof Risk)) {
      return findings;
    } else if (run.problem().variables().stream().anyMatch(Variable::integer)) {
      return findings.withNote("With integer variables there is no saddle point to report.");
    }
    run.progress("the saddle point");
    Candidate plan = findings.candidates().get(0);
    double[] point = plan.point();
    if (!findMultipliers(point)) {
      return findings.withNote("The multipliers of the saddle point were not found.");
    }
    Candidate explained = plan.withTable("multipliers", multipliers(point));
    Table scenarios = scenarioWeights(point);
    Findings result =
        Findings.of(
            List.of(
                scenarios.rows().isEmpty()
                    ? explained
                    : explained.withTable("scenario weights", scenarios)));
    for (String note : findings.notes()) {
      result = result.withNote(note);
    }
    return result.withNote(verdict(point));
  }

  /** Each outcome at a kink gets a variable of its own, whose equation's multiplier is λ z. */
  private boolean findMultipliers(double[] point) {
    Problem.Builder problem = run.problem().toBuilder();
    Linear theta =
        Linear.of(problem.variable(Variable.real("θ", NEGATIVE_INFINITY, POSITIVE_INFINITY)));
    List<Expression> losses = new ArrayList<>(objectives.stream().map(Objective::loss).toList());
    List<Constraint> rules = new ArrayList<>();
    for (RiskTerm term : terms) {
      if (!term.isSmooth()) {
        List<Linear> copies = new ArrayList<>();
        for (Expression outcome : term.outcomes()) {
          String name = "outcome " + rules.size();
          Linear copy =
              Linear.of(
                  problem.variable(Variable.real(name, NEGATIVE_INFINITY, POSITIVE_INFINITY)));
          copies.add(copy);
          rules.add(
              outcome instanceof Linear
                  ? Constraint.exactly(name, outcome.minus(copy), 0)
                  : Constraint.atMost(name, outcome.minus(copy), 0));
        }
        replace(losses, term, term.of(copies));
      }
    }
    int links = rules.size();
    for (int j = 0; j < shares.length; j++) {
      rules.add(
          Constraint.atMost(objectives.get(j).name(), steps(j, losses.get(j)).minus(theta), 0));
    }
    Outcome dual =
        run.optimizer(problem.build())
            .minimize(Subproblem.minimizing(theta).subjectTo(rules).withMultipliers());
    List<Double> rates = dual.multipliers();
    if (!dual.isOptimal() || rates.isEmpty()) {
      return false;
    }
    Arrays.setAll(shares, j -> -rates.get(links + j) < NOISE ? 0 : -rates.get(links + j));
    readWeights(rates, point);
    return true;
  }

  private void readWeights(List<Double> rates, double[] point) {
    int next = 0;
    for (RiskTerm term : terms) {
      double price = term.factor() * shares[term.objective()] / direction[term.objective()];
      double[] z = term.weightsAt(point);
      for (int s = 0; s < z.length && !term.isSmooth(); s++) {
        double rate = -rates.get(next++);
        if (price > 0) {
          z[s] =
              term.outcomes().get(s) instanceof Linear ? rate / price : Math.max(0, rate / price);
        }
      }
      weights.add(z);
    }
  }

  /** Under allowed weights, the least weighted risk is a bound on θ; at a saddle it is θ. */
  private String verdict(double[] point) {
    List<Expression> losses = new ArrayList<>(objectives.stream().map(Objective::loss).toList());
    double theta =
        IntStream.range(0, shares.length)
            .mapToDouble(j -> steps(j, losses.get(j)).value(point))
            .max()
            .orElse(0);
    boolean allowed = Math.abs(Arrays.stream(shares).sum() - 1) <= TOLERANCE;
    for (int t = 0; t < terms.size(); t++) {
      allowed &= terms.get(t).allows(weights.get(t));
      // A smooth function has one set of weights at a point, and so can stand for them.
      if (!terms.get(t).isSmooth()) {
        replace(
            losses, terms.get(t), Expressions.weightedSum(terms.get(t).outcomes(), weights.get(t)));
      }
    }
    Expression lagrangian =
        Expressions.weightedSum(
            IntStream.range(0, shares.length).mapToObj(j -> steps(j, losses.get(j))).toList(),
            shares);
    Outcome least = run.optimizer().minimize(Subproblem.minimizing(lagrangian));
    double gap = least.isOptimal() ? Math.abs(theta - least.value()) : POSITIVE_INFINITY;
    if (allowed && gap <= TOLERANCE * Math.abs(theta) + 1e-7 * magnitude(point)) {
      return String.format(
          Locale.ROOT,
          "The saddle point holds: under these multipliers and scenario weights no plan does better,"
              + " and no allowed weights make this one worse (θ within %.1e).",
          gap);
    }
    run.warn("The multipliers and scenario weights did not pass their check; do not rely on them.");
    return String.format(
        Locale.ROOT, "The saddle point could not be confirmed (θ within %.1e).", gap);
  }

  private double magnitude(double[] point) {
    return IntStream.range(0, shares.length)
        .mapToDouble(
            j -> shares[j] * Math.abs(objectives.get(j).loss().value(point)) / direction[j])
        .sum();
  }

  private Expression steps(int objective, Expression loss) {
    return loss.plus(-ideal[objective]).times(1 / direction[objective]);
  }

  private static void replace(List<Expression> losses, RiskTerm term, Expression standIn) {
    losses.set(
        term.objective(),
        Expressions.weightedSum(
            List.of(losses.get(term.objective()), term.function(), standIn),
            new double[] {1, -term.factor(), term.factor()}));
  }

  private Table multipliers(double[] point) {
    List<List<Object>> rows = new ArrayList<>();
    for (int j = 0; j < shares.length; j++) {
      Objective objective = objectives.get(j);
      rows.add(
          List.of(
              objective.name(),
              objective.sense().sign() * ideal[j] + 0.0,
              objective.expression().value(point) + 0.0,
              direction[j],
              shares[j] / direction[j],
              shares[j]));
    }
    return new Table(
        List.of("objective", "ideal", "value", "direction", "multiplier", "share"), rows);
  }

  /** The heaviest first. The parts of a factored covariance matrix are no scenarios. */
  private Table scenarioWeights(double[] point) {
    List<List<Object>> rows = new ArrayList<>();
    for (int t = 0; t < terms.size(); t++) {
      RiskTerm term = terms.get(t);
      double[] z = weights.get(t);
      boolean named = term.function() instanceof Risk risk && risk.loss().hasNames();
      if (named || !term.isSmooth()) {
        IntStream.range(0, z.length)
            .filter(s -> Math.abs(z[s]) > NOISE)
            .boxed()
            .sorted(Comparator.comparingDouble(s -> -z[s]))
            .forEach(s -> rows.add(row(term, s, z[s], point)));
      }
    }
    return new Table(List.of("objective", "scenario", "loss", "probability", "weight"), rows);
  }

  private List<Object> row(RiskTerm term, int scenario, double weight, double[] point) {
    String objective = objectives.get(term.objective()).name();
    double loss = term.outcomes().get(scenario).value(point) + 0.0;
    return term.function() instanceof Risk risk
        ? List.of(
            objective, risk.loss().name(scenario), loss, risk.loss().probability(scenario), weight)
        : List.of(objective, "case " + (scenario + 1), loss, "", weight);
  }
}

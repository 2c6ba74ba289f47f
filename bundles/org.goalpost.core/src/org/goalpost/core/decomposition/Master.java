package org.goalpost.core.decomposition;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.goalpost.core.method.Outcome;
import org.goalpost.core.method.Status;
import org.goalpost.core.method.Subproblem;
import org.goalpost.core.optimizer.Backend;
import org.goalpost.core.optimizer.ConvexOptimizer;
import org.goalpost.core.problem.Constraint;
import org.goalpost.core.problem.Expression;
import org.goalpost.core.problem.Linear;
import org.goalpost.core.problem.Problem;
import org.goalpost.core.problem.Variable;

/** The choice of a design under the cuts so far. Its optimum is a bound on the true one. */
final class Master {
  private static final int MOST_OBJECTIONS = 5;

  /** The share of its tolerance that a rule on costs gets for the rounding in its cuts. */
  private static final double ROOM = 1e-4;

  private static final double WIDEST_BOX = 1e12;

  private final List<Variable> design;
  private final Backend backend;
  private final List<Piece> pieces;
  private final Expression objective;
  private final List<Constraint> rules;
  private final List<List<Cut>> tangents = new ArrayList<>();
  private final List<Cut> objections = new ArrayList<>();
  private double box = 100;

  private Master(
      List<Variable> design,
      Backend backend,
      List<Piece> pieces,
      Expression objective,
      List<Constraint> rules) {
    this.design = design;
    this.backend = backend;
    this.pieces = pieces;
    this.objective = objective;
    this.rules = rules;
    pieces.forEach(piece -> tangents.add(new ArrayList<>()));
  }

  /** For a question, given one {@link Round#point} to take the sizes from. */
  static Master of(List<Variable> design, Backend backend, Question question, double[] typical) {
    var pieces = new Pieces(design.size(), question.tolerance(), typical);
    Expression objective = pieces.replace(question.objective());
    List<Constraint> rules = new ArrayList<>();
    for (Constraint rule : question.rules()) {
      Expression expression = rule.expression();
      if (Pieces.firstScenario(expression, design.size()) < 0) {
        rules.add(rule);
      } else {
        double room = ROOM * question.tolerance().of(expression, typical);
        double sign = Double.isFinite(rule.upper()) ? 1 : -1;
        Expression replaced = pieces.replace(expression.times(sign)).times(sign);
        rules.add(
            new Constraint(
                rule.name(), replaced, rule.lower() - room, rule.upper() + room, rule.location()));
      }
    }
    return new Master(design, backend, pieces.all(), objective, rules);
  }

  /** One that knows no costs, and only looks for a design under which all scenarios can be run. */
  static Master withoutCosts(List<Variable> design, Backend backend, Question question) {
    List<Constraint> rules =
        question.rules().stream()
            .filter(rule -> Pieces.firstScenario(rule.expression(), design.size()) < 0)
            .toList();
    return new Master(design, backend, List.of(), Linear.ZERO, rules);
  }

  /**
   * Adds what the pool knows of a design and the master does not. Returns whether there was any.
   */
  boolean learn(CutPool pool, double[] values) {
    boolean learnt = false;
    for (Cut objection : pool.objections(values, MOST_OBJECTIONS)) {
      if (!objections.contains(objection)) {
        objections.add(objection);
        learnt = true;
      }
    }
    if (pieces.isEmpty()) {
      return learnt;
    }
    CutPool.Estimate estimate = pool.estimate(values);
    for (int k = 0; k < pieces.size(); k++) {
      Cut tangent = pieces.get(k).tangent(estimate);
      double known =
          tangents.get(k).stream()
              .mapToDouble(cut -> cut.at(values))
              .max()
              .orElse(Double.NEGATIVE_INFINITY);
      if (tangent.at(values)
          > known + 1e-11 * Math.abs(tangent.at(values)) + 1e-9 * pieces.get(k).unit()) {
        tangents.get(k).add(tangent);
        learnt = true;
      }
    }
    return learnt;
  }

  /** The best design if none of it had to be whole. */
  Outcome relax() {
    return solve(false, subproblem(), 0);
  }

  /** The best design, to within a gap. */
  Outcome choose(Optional<double[]> start, double gap) {
    Subproblem subproblem = subproblem();
    return solve(
        true,
        start.map(values -> subproblem.startingAt(withPieces(values))).orElse(subproblem),
        gap);
  }

  /** The rate at which the optimum grows with the limit of each rule, with these integers held. */
  List<Double> multipliers(double[] values) {
    Problem.Builder held = problem(false, Double.POSITIVE_INFINITY).toBuilder();
    for (int k = 0; k < design.size(); k++) {
      if (design.get(k).integer()) {
        held.replaceVariable(k, Variable.real(design.get(k).name(), values[k], values[k]));
      }
    }
    return minimize(held.build(), subproblem().withMultipliers(), 0).multipliers();
  }

  private Subproblem subproblem() {
    return Subproblem.minimizing(objective).subjectTo(rules);
  }

  /** Where the cuts do not yet bound it, a design from a growing box gets more of them. */
  private Outcome solve(boolean whole, Subproblem subproblem, double gap) {
    Outcome outcome = minimize(problem(whole, Double.POSITIVE_INFINITY), subproblem, gap);
    if (outcome.status() != Status.UNBOUNDED) {
      return outcome;
    }
    do {
      box *= 4;
      if (box > WIDEST_BOX) {
        throw new Obstacle("the objective seems to fall without limit");
      }
      outcome = minimize(problem(whole, box), subproblem, gap);
    } while (outcome.status() == Status.INFEASIBLE);
    return outcome.hasPoint()
        ? Outcome.of(Status.FEASIBLE, outcome.point(), outcome.value(), Double.NEGATIVE_INFINITY)
        : outcome;
  }

  private Outcome minimize(Problem problem, Subproblem subproblem, double gap) {
    return new ConvexOptimizer(problem, backend.withGap(gap), warning -> {}, Backend.Progress.NONE)
        .minimize(subproblem);
  }

  private Problem problem(boolean whole, double reach) {
    Problem.Builder master = Problem.builder("master");
    for (Variable v : design) {
      double lower = Double.isFinite(v.lower()) ? v.lower() : -reach;
      double upper = Double.isFinite(v.upper()) ? v.upper() : reach;
      master.variable(new Variable(v.name(), whole && v.integer(), lower, upper, v.location()));
    }
    for (int k = 0; k < pieces.size(); k++) {
      double unit = pieces.get(k).unit();
      int column =
          master.variable(
              Variable.real("a cost", Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY));
      tangents.get(k).forEach(cut -> master.constraint(row(cut, unit, Linear.of(column))));
    }
    objections.forEach(cut -> master.constraint(row(cut, 1, Linear.ZERO)));
    return master.build();
  }

  /** A slope that is only the rounding of larger ones would spoil the scaling of its row. */
  private Constraint row(Cut cut, double unit, Linear ceiling) {
    double noise =
        1e-11 * Math.max(unit, Arrays.stream(cut.slopes()).map(Math::abs).max().orElse(0));
    Linear.Builder terms = new Linear.Builder();
    for (int k = 0; k < design.size(); k++) {
      double reach = Math.max(1, design.get(k).upper() - design.get(k).lower());
      if (Math.abs(cut.slopes()[k]) * Math.min(reach, 1e4) > noise) {
        terms.add(k, cut.slopes()[k] / unit);
      }
    }
    return Constraint.atMost("a cut", terms.add(ceiling, -1).build(), -cut.constant() / unit);
  }

  private double[] withPieces(double[] values) {
    double[] all = Arrays.copyOf(values, values.length + pieces.size());
    for (int k = 0; k < pieces.size(); k++) {
      all[values.length + k] =
          tangents.get(k).stream().mapToDouble(cut -> cut.at(values)).max().orElse(0)
              / pieces.get(k).unit();
    }
    return all;
  }
}

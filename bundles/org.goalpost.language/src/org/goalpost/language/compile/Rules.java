package org.goalpost.language.compile;

import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import org.eclipse.emf.ecore.EObject;
import org.goalpost.core.SourceLocation;
import org.goalpost.core.problem.Constraint;
import org.goalpost.core.problem.Expression;
import org.goalpost.core.problem.Goal;
import org.goalpost.core.problem.Objective;
import org.goalpost.core.problem.Problem;
import org.goalpost.core.problem.Sense;
import org.goalpost.language.compile.Term.Amount;
import org.goalpost.language.source.Limit;
import org.goalpost.model.core.Comparator;
import org.goalpost.model.core.Comparison;
import org.goalpost.model.core.ConstraintDeclaration;
import org.goalpost.model.core.CoreFactory;
import org.goalpost.model.core.Direction;
import org.goalpost.model.core.Disjunction;
import org.goalpost.model.core.Formula;
import org.goalpost.model.core.GoalDeclaration;
import org.goalpost.model.core.Group;
import org.goalpost.model.core.ObjectiveDeclaration;
import org.goalpost.model.domain.Quantity;
import org.goalpost.model.domain.Scenario;

/** Compiles constraints, objectives and goals. */
final class Rules {
  private final Binder binder;
  private final Problem.Builder problem;
  private boolean aims;

  Rules(Binder binder, Problem.Builder problem) {
    this.binder = binder;
    this.problem = problem;
  }

  /** Whether there is an objective or a goal. */
  boolean hasAims() {
    return aims;
  }

  void add(ConstraintDeclaration constraint) {
    Loop loop = new Loop(constraint, Scope.EMPTY, binder);
    add(constraint.getName(), constraint.getCondition(), constraint, loop);
  }

  void add(String name, Formula condition) {
    add(
        name,
        condition,
        condition,
        new Loop(CoreFactory.eINSTANCE.createCall(), Scope.EMPTY, binder));
  }

  private void add(String name, Formula condition, EObject statement, Loop loop) {
    Formula inner = condition;
    while (inner instanceof Group group) {
      inner = group.getContent();
    }
    if (!(inner instanceof Comparison comparison)) {
      throw binder.bind(inner, loop.scope()) == Term.BROKEN
          ? Fault.REPORTED
          : new Fault(
              inner,
              "a constraint is one comparison with '<=', '>=' or '=='",
              inner instanceof Disjunction
                  ? "For either-or, let a binary variable switch each part off."
                  : "Write each rule as a constraint of its own, such as x + y <= 10.");
    }
    List<Amount> sides =
        comparison.getOperands().stream()
            .map(side -> binder.amount(side, loop.scope().allAtHand()))
            .toList();
    List<Comparator> relations = comparison.getOperators();
    relations.forEach(relation -> requireClosed(relation, comparison));
    if (sides.size() > 3
        || (sides.size() == 3
            && (relations.get(0) != relations.get(1) || relations.get(0) == Comparator.EQUAL))) {
      throw chained(comparison);
    }
    boolean uncertain = binder.varies(loop.needs(Term.needs(sides)));
    List<Scenario> scenarios = binder.scenarios.copies(uncertain);
    binder.budget.check(Limit.ROWS, loop.leastCount() * scenarios.size(), statement);
    SourceLocation location = binder.faults.origin(statement);
    Amount gap = difference(sides.get(0), sides.get(sides.size() - 1));
    loop.runIn(
        scenarios,
        name,
        (frame, row) ->
            add(
                sides.size() == 2
                    ? row(row, binder.kept(gap, frame, statement), relations.get(0), location)
                    : between(row, comparison, sides, frame, location),
                statement));
  }

  private static Amount difference(Amount left, Amount right) {
    return new Amount(
        left.needs() | right.needs(),
        (sum, factor, frame) -> {
          left.addTo(sum, factor, frame);
          right.addTo(sum, -factor, frame);
        });
  }

  private static Constraint row(
      String name, Expression gap, Comparator relation, SourceLocation location) {
    double limit = 0.0 - Total.offset(gap);
    return new Constraint(
        name,
        limit == 0 ? gap : gap.plus(limit),
        relation == Comparator.AT_MOST ? Double.NEGATIVE_INFINITY : limit,
        relation == Comparator.AT_LEAST ? Double.POSITIVE_INFINITY : limit,
        location);
  }

  private Constraint between(
      String name,
      Comparison comparison,
      List<Amount> sides,
      Frame frame,
      SourceLocation location) {
    Expression middle = binder.kept(sides.get(1), frame, comparison);
    double offset = Total.offset(middle);
    double first = Total.constant(sides.get(0).at(frame)).orElseThrow(() -> chained(comparison));
    double last = Total.constant(sides.get(2).at(frame)).orElseThrow(() -> chained(comparison));
    boolean rising = comparison.getOperators().get(0) == Comparator.AT_MOST;
    return new Constraint(
        name,
        middle.plus(-offset),
        Total.finite((rising ? first : last) - offset, comparison),
        Total.finite((rising ? last : first) - offset, comparison),
        location);
  }

  private static Fault chained(Comparison comparison) {
    return new Fault(
        comparison,
        "a constraint with several comparisons must read 'number <= formula <= number'",
        "Write one constraint for each comparison.");
  }

  private static void requireClosed(Comparator relation, EObject part) {
    if (relation == Comparator.LESS || relation == Comparator.GREATER) {
      throw new Fault(
          part,
          "a solver cannot keep a strict '" + relation + "'",
          "Write '" + relation + "='. For whole numbers, move the limit by 1.");
    } else if (relation == Comparator.DIFFERENT) {
      throw new Fault(
          part,
          "a solver cannot keep a '!='",
          "Let a binary variable choose between '<=' and '>='.");
    }
  }

  private void add(Constraint row, EObject statement) {
    binder.budget.spend(Limit.ROWS, 1, statement);
    binder.pooling.note(row, statement);
    Expression expression = row.expression();
    if (Total.constant(expression).isPresent()) {
      // Without variables it is a check on the data, which only matters when it fails.
      if (row.violation(new double[0]) <= 1e-9) {
        return;
      }
      binder.faults.warnOnce(
          statement,
          "'" + row.name() + "' holds no variable, and is false",
          "No plan can keep it.");
    } else if (!row.isConvex()) {
      requireConvex(
          expression,
          Double.isFinite(row.upper()),
          Double.isFinite(row.lower()),
          statement,
          row.name());
    }
    problem.constraint(row);
  }

  private void requireConvex(
      Expression expression, boolean down, boolean up, EObject statement, String name) {
    if (down) {
      binder.convexity.require(expression, true, statement, "'" + name + "'");
    }
    if (up) {
      binder.convexity.require(expression, false, statement, "'" + name + "'");
    }
  }

  Meaning meaning(ObjectiveDeclaration objective) {
    Amount amount = binder.amount(objective.getExpression(), Scope.EMPTY);
    binder.certain(
        amount, objective.getExpression(), "the objective '" + objective.getName() + "'");
    Expression value = binder.kept(amount, new Frame(), objective);
    return new Meaning.Derived(new Quantity(List.of(), 0, false, (positions, scenario) -> value));
  }

  void add(ObjectiveDeclaration objective) {
    var meaning = (Meaning.Derived) binder.definitions.require(objective, objective);
    Expression value = Objects.requireNonNull(meaning.quantity().entries().at(new int[0], 0));
    boolean down = objective.getDirection() == Direction.MINIMIZE;
    requireConvex(value, down, !down, objective, objective.getName());
    add(
        new Objective(
            objective.getName(),
            down ? Sense.MINIMIZE : Sense.MAXIMIZE,
            value,
            binder.faults.locate(objective)));
  }

  void add(Objective objective) {
    aims = true;
    problem.objective(objective);
  }

  void add(GoalDeclaration goal) {
    Loop loop = new Loop(goal, Scope.EMPTY, binder);
    Scope scope = loop.scope().allAtHand();
    Amount expression = binder.amount(goal.getExpression(), scope);
    Amount target = binder.amount(goal.getTarget(), scope);
    var terms = new GoalTerms(goal, scope, binder);
    requireClosed(goal.getRelation(), goal);
    Amount gap = difference(expression, target);
    binder.requireCertain(loop.needs(gap.needs()), goal, "the goal '" + goal.getName() + "'");
    binder.budget.check(Limit.ROWS, loop.leastCount(), goal);
    loop.runIn(
        binder.scenarios.copies(false),
        goal.getName(),
        (frame, name) -> {
          // A target that moves with the variables goes to the left, and leaves 0.
          OptionalDouble fixed = Total.constant(Total.finite(target.at(frame), goal));
          Expression value = binder.kept(fixed.isPresent() ? expression : gap, frame, goal);
          Goal made = terms.goal(name, value, goal.getRelation(), fixed.orElse(0), frame);
          add(made, goal);
        });
  }

  void add(Goal goal, EObject statement) {
    binder.budget.spend(Limit.ROWS, 1, statement);
    requireConvex(
        goal.expression(), goal.over().unwanted(), goal.under().unwanted(), statement, goal.name());
    aims = true;
    problem.goal(goal);
  }
}

package org.goalpost.language.compile;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.goalpost.core.SourceLocation;
import org.goalpost.core.problem.Expression;
import org.goalpost.core.problem.Problem;
import org.goalpost.core.problem.Stages;
import org.goalpost.core.problem.Variable;
import org.goalpost.language.compile.Term.Amount;
import org.goalpost.language.compile.Term.Data;
import org.goalpost.language.compile.Term.Members;
import org.goalpost.language.source.Limit;
import org.goalpost.model.Spelling;
import org.goalpost.model.core.Declaration;
import org.goalpost.model.core.Formula;
import org.goalpost.model.core.LetDeclaration;
import org.goalpost.model.core.Outcome;
import org.goalpost.model.core.ParamDeclaration;
import org.goalpost.model.core.ScenarioFactor;
import org.goalpost.model.core.SetDeclaration;
import org.goalpost.model.core.VariableDeclaration;
import org.goalpost.model.core.VariableKind;
import org.goalpost.model.domain.Scenario;
import org.jspecify.annotations.Nullable;

/** Compiles sets, scenario factors, params, variables and lets. */
final class Declarations {
  private static final double PROBABILITY_ROUNDING = 1e-6;

  private final Binder binder;
  private final Problem.Builder problem;
  private final TableData tables;
  private final Params params;

  Declarations(Binder binder, Problem.Builder problem, TableData tables, Requests requests) {
    this.binder = binder;
    this.problem = problem;
    this.tables = tables;
    params = new Params(binder, tables, requests);
  }

  Meaning meaning(Declaration declaration) {
    if (declaration instanceof SetDeclaration set) {
      return new Meaning.Listed(
          set.getTable() == null
              ? set(set.getName(), set.getValue())
              : known(tables.set(set.getName(), set.getTable())));
    } else if (declaration instanceof ScenarioFactor factor) {
      return factor(factor);
    } else if (declaration instanceof ParamDeclaration param) {
      Meaning.Numbers numbers = params.numbers(param);
      if (!numbers.isUncertain()) {
        problem.parameter(param.getName(), numbers::byIndices);
      }
      return numbers;
    } else if (declaration instanceof VariableDeclaration variable) {
      return variables(variable);
    }
    return let((LetDeclaration) declaration);
  }

  MemberSet set(String name, Formula value) {
    Members members = binder.members(value, Scope.EMPTY);
    return known(
        binder.certain(members, value, "the set '" + name + "'").at(new Frame()).named(name));
  }

  MemberSet known(MemberSet set) {
    binder.references.know(set);
    return set;
  }

  private Meaning factor(ScenarioFactor factor) {
    Map<Member, Double> outcomes =
        factor.getTable() == null
            ? listed(factor)
            : tables.outcomes(factor.getName(), factor.getTable());
    double total = outcomes.values().stream().mapToDouble(p -> p).sum();
    if (outcomes.isEmpty()) {
      throw new Fault(factor, "'" + factor.getName() + "' has no outcomes", "");
    } else if (!(Math.abs(total - 1) <= PROBABILITY_ROUNDING)) {
      String sum = Spelling.number(Math.rint(total * 1e9) / 1e9);
      binder.faults.report(
          new Fault(
              factor,
              "the probabilities of '" + factor.getName() + "' sum to " + sum + ", not 1",
              "Correct them; a third can be written 1/3. With none given, all are equally likely."));
      outcomes.replaceAll((outcome, probability) -> 1.0);
    }
    MemberSet set = known(MemberSet.of(factor.getName(), outcomes.keySet()));
    binder.scenarios.add(
        factor, set, outcomes.values().stream().mapToDouble(p -> p).toArray(), false);
    return new Meaning.Factor(set);
  }

  private Map<Member, Double> listed(ScenarioFactor factor) {
    List<Outcome> outcomes = factor.getOutcomes();
    boolean equal = outcomes.stream().allMatch(outcome -> outcome.getProbability() == null);
    Map<Member, Double> found = new LinkedHashMap<>();
    for (Outcome outcome : outcomes) {
      String name = outcome.getName();
      if (!equal && outcome.getProbability() == null) {
        throw new Fault(
            outcome, "'" + name + "' has no probability", "Give one to every outcome, or to none.");
      }
      double probability =
          equal ? 1.0 / outcomes.size() : probability(outcome.getProbability(), "probability");
      if (found.put(Member.of(name), probability) != null) {
        throw new Fault(outcome, "'" + name + "' is listed twice", "Remove one of the two.");
      }
    }
    return found;
  }

  double probability(Formula formula, String noun) {
    Data data = binder.data(formula, Scope.EMPTY);
    if (data.isUncertain()) {
      throw new Fault(formula, "a " + noun + " cannot differ by scenario", "Give one number.");
    }
    double value = data.at(new Frame());
    if (value < 0 || value > 1) {
      throw new Fault(
          formula,
          "the " + noun + " " + Spelling.number(value) + " is not between 0 and 1",
          "Write a share as a fraction: 0.9 for 90%.");
    }
    return value;
  }

  private Meaning variables(VariableDeclaration variable) {
    String name = variable.getName();
    if (binder.definitions.ofDomain(name).orElse(null) instanceof Meaning.Derived) {
      throw new Fault(
          variable,
          "this kind of model already has a quantity '" + name + "'",
          "Give the variable another name.");
    }
    Loop loop = new Loop(variable, Scope.EMPTY, binder);
    boolean binary = variable.getKind() == VariableKind.BINARY;
    Data lower = bound(variable, variable.getLower(), loop, Double.NEGATIVE_INFINITY);
    Data upper = bound(variable, variable.getUpper(), loop, Double.POSITIVE_INFINITY);
    Data current = bound(variable, variable.getCurrent(), loop, Double.NaN);
    Shape shape = Shape.of(loop, variable, Limit.VARIABLES, binder.budget);
    List<Scenario> scenarios = binder.scenarios.copies(variable.isPerScenario());
    binder.budget.spend(Limit.VARIABLES, (double) shape.size() * scenarios.size(), variable);
    SourceLocation location = binder.faults.locate(variable);
    int[] last = {0};
    loop.runIn(
        scenarios,
        name,
        (frame, entry) -> {
          double least = binary ? Math.max(0, lower.at(frame)) : lower.at(frame);
          double most = binary ? Math.min(1, upper.at(frame)) : upper.at(frame);
          if (least > most) {
            binder.faults.warnOnce(
                variable,
                "the bounds of "
                    + entry
                    + " leave no value: at least "
                    + Spelling.number(least)
                    + ", at most "
                    + Spelling.number(most),
                "No plan can keep them.");
          }
          boolean whole = variable.getKind() != VariableKind.REAL;
          int stage = variable.isPerScenario() ? frame.scenario : Stages.DESIGN;
          last[0] = problem.variable(new Variable(entry, whole, least, most, location), stage);
          if (variable.getCurrent() != null) {
            problem.current(last[0], current.at(frame));
          }
        });
    int first = last[0] + 1 - shape.size() * scenarios.size();
    return new Meaning.Decisions(shape, first, variable.isPerScenario());
  }

  private Data bound(
      VariableDeclaration variable, @Nullable Formula formula, Loop loop, double absent) {
    if (formula == null) {
      return Data.of(absent);
    }
    Data data = binder.data(formula, loop.scope().allAtHand());
    if (!variable.isPerScenario() && binder.varies(data)) {
      throw new Fault(
          formula,
          "this differs by scenario, but '"
              + variable.getName()
              + "' is decided before the scenario is known",
          "Add 'per scenario' to the variable, or write a constraint, which holds in every scenario.");
    }
    return data;
  }

  private Meaning let(LetDeclaration let) {
    Loop loop = new Loop(let, Scope.EMPTY, binder);
    Term value = binder.numeric(let.getValue(), loop.scope().allAtHand());
    Shape shape = Shape.of(loop, let, Limit.VALUES, binder.budget);
    if (value instanceof Data data) {
      return params.evaluate(let, loop, shape, data);
    }
    List<Scenario> scenarios = binder.scenarios.copies(binder.varies(value));
    // An expression takes the memory of about ten numbers.
    binder.budget.spend(Limit.VALUES, 10.0 * shape.size() * scenarios.size(), let);
    List<Expression> entries = new ArrayList<>();
    Frame frame = new Frame();
    for (frame.scenario = 0; frame.scenario < scenarios.size(); frame.scenario++) {
      loop.run(frame, () -> entries.add(binder.kept((Amount) value, frame, let)));
    }
    return new Meaning.Derived(
        shape.quantity(
            scenarios.size() > 1,
            (entry, scenario) -> entries.get(scenario * shape.size() + entry)));
  }
}

package org.goalpost.language.compile;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import org.goalpost.core.problem.Expression;
import org.goalpost.core.problem.Expressions;
import org.goalpost.language.compile.Calls.Callable;
import org.goalpost.language.compile.Term.Amount;
import org.goalpost.language.compile.Term.Data;
import org.goalpost.language.compile.Term.Key;
import org.goalpost.language.compile.Term.Members;
import org.goalpost.language.compile.Term.Test;
import org.goalpost.language.source.Limit;
import org.goalpost.model.core.Call;
import org.goalpost.model.core.Formula;

/** The functions that run through sets, or choose among their arguments. */
final class Aggregates {
  private static final int ANY = Integer.MAX_VALUE;

  static final List<Callable> ALL =
      List.of(
          new Callable(
              "sum",
              "x for i in S",
              1,
              ANY,
              true,
              "The sum of x over the members of a set.",
              Aggregates::sum),
          new Callable(
              "max",
              "x, y, ...",
              1,
              ANY,
              true,
              "The largest of the arguments, or of one over a set. With variables in it, it can be minimised or bounded above.",
              (call, scope, binder) -> extreme(call, scope, binder, true)),
          new Callable(
              "min",
              "x, y, ...",
              1,
              ANY,
              true,
              "The least of the arguments, or of one over a set. With variables in it, it can be maximised or bounded below.",
              (call, scope, binder) -> extreme(call, scope, binder, false)),
          new Callable(
              "abs",
              "x",
              1,
              1,
              false,
              "The size of x without its sign. With variables in it, it can be minimised or bounded above.",
              Aggregates::abs),
          new Callable(
              "if",
              "condition, x, y",
              3,
              3,
              false,
              "x if the condition holds, else y. The condition cannot depend on variables.",
              Aggregates::choose),
          new Callable(
              "count", "S", 1, 1, true, "The number of members of a set.", Aggregates::count),
          new Callable(
              "position",
              "member, S",
              2,
              2,
              false,
              "The place of a member in a set, counted from 1.",
              Aggregates::position));

  private Aggregates() {}

  private static List<Term> numbers(Call call, Loop loop, Binder binder) {
    return call.getArguments().stream().map(part -> binder.numeric(part, loop.scope())).toList();
  }

  private static Term sum(Call call, Scope scope, Binder binder) {
    Loop loop = new Loop(call, scope, binder);
    List<Term> terms = numbers(call, loop, binder);
    if (terms.stream().allMatch(Data.class::isInstance)) {
      return fold(call, loop, terms, 0, Double::sum);
    }
    Amount[] parts = terms.stream().map(term -> binder.amount(term, call)).toArray(Amount[]::new);
    return new Amount(
        loop.needs(Term.needs(terms)),
        (sum, factor, frame) ->
            loop.run(
                frame,
                () -> {
                  for (Amount part : parts) {
                    part.addTo(sum, factor, frame);
                  }
                  binder.budget.check(Limit.TERMS, sum.terms(), call);
                }));
  }

  /** One that depends on nothing is worked out once, however often it is asked for. */
  private static Data fold(
      Call call, Loop loop, List<Term> terms, double start, DoubleBinaryOperator operator) {
    Data[] parts = terms.toArray(Data[]::new);
    long needs = loop.needs(Term.needs(terms));
    double[] last = {Double.NaN};
    return new Data(
        needs,
        frame -> {
          if (needs == 0 && !Double.isNaN(last[0])) {
            return last[0];
          }
          double[] value = {start};
          loop.run(
              frame,
              () -> {
                for (Data part : parts) {
                  value[0] = operator.applyAsDouble(value[0], part.at(frame));
                }
              });
          if (Double.isInfinite(start) && value[0] == start) {
            throw ofNothing(call);
          }
          last[0] = Total.finite(value[0], call);
          return last[0];
        });
  }

  private static Term extreme(Call call, Scope scope, Binder binder, boolean largest) {
    Loop loop = new Loop(call, scope, binder);
    List<Term> terms = numbers(call, loop, binder);
    if (terms.stream().allMatch(Data.class::isInstance)) {
      return largest
          ? fold(call, loop, terms, Double.NEGATIVE_INFINITY, Math::max)
          : fold(call, loop, terms, Double.POSITIVE_INFINITY, Math::min);
    }
    List<Amount> parts = terms.stream().map(term -> binder.amount(term, call)).toList();
    return Amount.of(
        loop.needs(Term.needs(terms)),
        frame -> {
          List<Expression> values = new ArrayList<>();
          loop.run(frame, () -> parts.forEach(part -> values.add(binder.kept(part, frame, call))));
          if (values.isEmpty()) {
            throw ofNothing(call);
          }
          return binder.convexity.madeBy(
              call, largest ? Expressions.max(values) : Expressions.min(values));
        });
  }

  private static Fault ofNothing(Call call) {
    return new Fault(
        call, "'" + call.getName() + "' runs through no members", "Check its sets and its 'if'.");
  }

  private static Term abs(Call call, Scope scope, Binder binder) {
    Term x = binder.numeric(call.getArguments().get(0), scope);
    if (x instanceof Data data) {
      return new Data(x.needs(), frame -> Math.abs(data.at(frame)));
    }
    return Amount.of(
        x.needs(),
        frame ->
            binder.convexity.madeBy(call, Expressions.abs(binder.kept((Amount) x, frame, call))));
  }

  private static Term choose(Call call, Scope scope, Binder binder) {
    Test test = binder.test(call.getArguments().get(0), scope);
    Term yes = binder.numeric(call.getArguments().get(1), scope.filtered());
    Term no = binder.numeric(call.getArguments().get(2), scope.filtered());
    long needs = Term.needs(List.of(test, yes, no));
    if (yes instanceof Data first && no instanceof Data second) {
      return new Data(needs, frame -> (test.at(frame) ? first : second).at(frame));
    }
    Amount first = binder.amount(yes, call);
    Amount second = binder.amount(no, call);
    return new Amount(
        needs, (sum, factor, frame) -> (test.at(frame) ? first : second).addTo(sum, factor, frame));
  }

  /** With a loop, it counts the combinations that pass the filter. */
  private static Term count(Call call, Scope scope, Binder binder) {
    Formula argument = call.getArguments().get(0);
    if (call.getIndices().isEmpty()) {
      Members set = binder.members(argument, scope);
      return new Data(set.needs(), frame -> set.at(frame).size());
    }
    Loop loop = new Loop(call, scope, binder);
    if (binder.bind(argument, loop.scope()) instanceof Test) {
      throw new Fault(
          argument,
          "'count' does not count a condition",
          "Write count(i for i in S if condition).");
    }
    return fold(call, loop, List.of(Data.of(1)), 0, Double::sum);
  }

  private static Term position(Call call, Scope scope, Binder binder) {
    Formula member = call.getArguments().get(0);
    Members set = binder.members(call.getArguments().get(1), scope);
    Key key = binder.references.key(member, set.fixed(), scope);
    return new Data(
        key.needs() | set.needs(), frame -> key.positionIn(set.at(frame), frame, member) + 1);
  }
}

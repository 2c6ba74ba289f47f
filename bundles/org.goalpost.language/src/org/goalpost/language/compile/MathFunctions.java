package org.goalpost.language.compile;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.goalpost.core.problem.Combination;
import org.goalpost.core.problem.Expression;
import org.goalpost.core.problem.Linear;
import org.goalpost.core.problem.Operation.Operator;
import org.goalpost.core.problem.Risk;
import org.goalpost.language.compile.Calls.Callable;
import org.goalpost.language.compile.Term.Amount;
import org.goalpost.language.compile.Term.Data;
import org.goalpost.model.Spelling;
import org.goalpost.model.core.Call;

/** The functions of one or two numbers. */
final class MathFunctions {
  static final List<Callable> ALL =
      List.of(
          elementary("sqrt", "The square root of x.", Operator.SQRT),
          elementary("exp", "e to the power x.", Operator.EXP),
          elementary("log", "The natural logarithm of x.", Operator.LOG),
          elementary("sin", "The sine of x, in radians.", Operator.SIN),
          elementary("cos", "The cosine of x, in radians.", Operator.COS),
          elementary("tan", "The tangent of x, in radians.", Operator.TAN),
          unary("floor", "The largest whole number that is not above x.", x -> Math.floor(snap(x))),
          unary("ceil", "The least whole number that is not below x.", x -> Math.ceil(snap(x))),
          unary("round", "The nearest whole number; halves go away from 0.", MathFunctions::round),
          new Callable(
              "mod",
              "x, n",
              2,
              2,
              false,
              "The remainder of x divided by n, with the sign of n.",
              MathFunctions::mod));

  private MathFunctions() {}

  /** So that floor(0.3 / 0.1) is 3. */
  private static double snap(double x) {
    return Conditions.order(x, Math.rint(x)) == 0 ? Math.rint(x) : x;
  }

  private static double round(double x) {
    return Math.abs(x) >= 1e15 ? Math.rint(x) : Math.signum(x) * Math.round(Math.abs(x));
  }

  private static Callable unary(String name, String help, DoubleUnaryOperator function) {
    Calls.Form form =
        (call, scope, binder) -> {
          Data x = binder.data(call.getArguments().get(0), scope);
          return new Data(x.needs(), frame -> apply(call, function, x.at(frame)));
        };
    return new Callable(name, "x", 1, 1, false, help, form);
  }

  private static double apply(Call call, DoubleUnaryOperator function, double argument) {
    double value = function.applyAsDouble(argument);
    if (!Double.isFinite(value)) {
      String text = call.getName() + "(" + Spelling.number(argument) + ")";
      throw new Fault(call, text + " is not a finite number", "");
    }
    return value + 0.0;
  }

  /** A function that variables may stand in too. */
  private static Callable elementary(String name, String help, Operator operator) {
    DoubleUnaryOperator function = x -> operator.apply(x, 0);
    Calls.Form form =
        (call, scope, binder) -> {
          Term x = binder.numeric(call.getArguments().get(0), scope);
          if (x instanceof Data data) {
            return new Data(x.needs(), frame -> apply(call, function, data.at(frame)));
          }
          return Amount.of(
              x.needs(),
              frame -> {
                Expression argument = binder.kept((Amount) x, frame, call);
                OptionalDouble known = Total.constant(argument);
                if (known.isPresent()) {
                  return Linear.constant(apply(call, function, known.getAsDouble()));
                }
                return (operator == Operator.SQRT ? root(argument) : Optional.<Expression>empty())
                    .map(root -> binder.convexity.madeBy(call, root))
                    .orElseGet(
                        () -> binder.convexity.operation(operator, argument, Linear.ZERO, call));
              });
        };
    return new Callable(name, "x", 1, 1, false, help, form);
  }

  /** The root of a variance, or of a positive multiple of one, stays convex. */
  private static Optional<Expression> root(Expression square) {
    if (square instanceof Combination sum
        && sum.terms().size() == 1
        && sum.linear().size() == 0
        && sum.linear().offset() == 0
        && sum.terms().get(0).factor() > 0) {
      Combination.Term only = sum.terms().get(0);
      return root(only.function()).map(root -> root.times(Math.sqrt(only.factor())));
    }
    return square instanceof Risk risk && risk.measure() == Risk.Measure.VARIANCE
        ? Optional.of(risk.root())
        : Optional.empty();
  }

  private static Term mod(Call call, Scope scope, Binder binder) {
    Data x = binder.data(call.getArguments().get(0), scope);
    Data n = binder.data(call.getArguments().get(1), scope);
    return new Data(
        x.needs() | n.needs(),
        frame -> {
          double value = x.at(frame);
          double divisor = n.at(frame);
          if (divisor == 0) {
            throw new Fault(call, "division by zero in '" + binder.faults.quote(call) + "'", "");
          }
          // The remainder of doubles is many times slower than that of whole numbers.
          if (value == (int) value && divisor == (int) divisor) {
            return Math.floorMod((int) value, (int) divisor);
          }
          double rest = value % divisor;
          return rest != 0 && rest < 0 != divisor < 0 ? rest + divisor : rest + 0.0;
        });
  }
}

package org.goalpost.language.compile;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.goalpost.language.compile.Calls.Callable;
import org.goalpost.language.compile.Term.Data;
import org.goalpost.model.Spelling;
import org.goalpost.model.core.Call;

/** The functions of plain numbers. */
final class MathFunctions {
  static final List<Callable> ALL =
      List.of(
          unary("sqrt", "The square root of x.", Math::sqrt),
          unary("exp", "e to the power x.", Math::exp),
          unary("log", "The natural logarithm of x.", Math::log),
          unary("sin", "The sine of x, in radians.", Math::sin),
          unary("cos", "The cosine of x, in radians.", Math::cos),
          unary("tan", "The tangent of x, in radians.", Math::tan),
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
          return new Data(
              x.needs(),
              frame -> {
                double argument = x.at(frame);
                double value = function.applyAsDouble(argument);
                if (!Double.isFinite(value)) {
                  String text = name + "(" + Spelling.number(argument) + ")";
                  throw new Fault(call, text + " is not a finite number", "");
                }
                return value + 0.0;
              });
        };
    return new Callable(name, "x", 1, 1, false, help, form);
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

package org.goalpost.language.compile;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.goalpost.core.InputException;
import org.goalpost.core.problem.Expression;
import org.goalpost.core.problem.Uncertain;
import org.goalpost.model.Spelling;
import org.goalpost.model.domain.ModelFunction;
import org.goalpost.model.domain.ModelFunction.Parameter;

/** The functions that make one number of a loss that has a value in each scenario. */
final class RiskFunctions {
  private static final Parameter LOSS = Parameter.uncertain("x");

  static final List<ModelFunction> ALL =
      List.of(
          of("mean", "The expected value of x over the scenarios.", Uncertain::mean),
          of("worst", "The largest value of x in any scenario.", Uncertain::worst),
          of(
              "variance",
              "The expected square of the distance of x from its mean.",
              Uncertain::variance),
          of("stdev", "The standard deviation of x: the root of its variance.", Uncertain::stdev),
          of("mad", "The expected distance of x from its mean.", Uncertain::mad),
          of(
              "semideviation",
              "The expected amount by which x exceeds its mean.",
              Uncertain::semideviation),
          new ModelFunction(
              "semivariance",
              List.of(LOSS, Parameter.expression("limit")),
              1,
              "The expected square of the excess of x over the limit, or else over its mean.",
              RiskFunctions::semivariance),
          distortion(
              "wang",
              "shift",
              0,
              "The mean of x with bad outcomes made likelier by Wang's transform.",
              Uncertain::wang),
          distortion(
              "dualPower",
              "power",
              1,
              "The expected worst of as many draws of x as the power says.",
              Uncertain::dualPower),
          ModelFunction.of(
              "downside",
              List.of(LOSS, Parameter.expression("limit")),
              "The expected amount by which x exceeds the limit.",
              RiskFunctions::downside),
          ModelFunction.of(
              "cvar",
              List.of(LOSS, Parameter.number("level")),
              "The mean of x over its worst outcomes: at level 0.95, the worst 5%.",
              arguments -> arguments.uncertain(0).cvar(level(arguments.number(1)))));

  private RiskFunctions() {}

  private static ModelFunction of(String name, String help, Function<Uncertain, Expression> body) {
    return ModelFunction.of(
        name, List.of(LOSS), help, arguments -> body.apply(arguments.uncertain(0)));
  }

  private static Expression downside(ModelFunction.Arguments arguments) {
    return arguments.uncertain(0).downside(arguments.expression(1));
  }

  private static Expression semivariance(ModelFunction.Arguments arguments) {
    Uncertain loss = arguments.uncertain(0);
    return arguments.count() == 1
        ? loss.semivariance()
        : loss.semivariance(arguments.expression(1));
  }

  private static ModelFunction distortion(
      String name,
      String parameter,
      int least,
      String help,
      BiFunction<Uncertain, Double, Expression> body) {
    return ModelFunction.of(
        name,
        List.of(LOSS, Parameter.number(parameter)),
        help,
        arguments -> {
          double value = arguments.number(1);
          if (value < least) {
            throw new InputException(
                "the %s of %s is %s".formatted(parameter, name, Spelling.number(value)),
                "Give " + least + " or more; " + least + " gives the mean.");
          }
          return body.apply(arguments.uncertain(0), value);
        });
  }

  private static double level(double level) {
    if (level < 0 || level >= 1) {
      throw new InputException(
          "the level of cvar is " + Spelling.number(level) + ", but must be at least 0 and below 1",
          "Write 0.95 for the worst 5% of outcomes.");
    }
    return level;
  }
}

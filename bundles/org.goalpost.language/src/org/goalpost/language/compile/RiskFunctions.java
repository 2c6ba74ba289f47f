package org.goalpost.language.compile;

import java.util.List;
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

  private static double level(double level) {
    if (level < 0 || level >= 1) {
      throw new InputException(
          "the level of cvar is " + Spelling.number(level) + ", but must be at least 0 and below 1",
          "Write 0.95 for the worst 5% of outcomes.");
    }
    return level;
  }
}

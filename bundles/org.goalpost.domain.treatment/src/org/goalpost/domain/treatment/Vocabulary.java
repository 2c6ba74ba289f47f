package org.goalpost.domain.treatment;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.goalpost.core.InputException;
import org.goalpost.core.problem.Expression;
import org.goalpost.core.problem.Expressions;
import org.goalpost.core.problem.Linear;
import org.goalpost.dose.Dwell;
import org.goalpost.dose.Setup;
import org.goalpost.dose.Structure;
import org.goalpost.model.Spelling;
import org.goalpost.model.domain.DomainContext;
import org.goalpost.model.domain.IndexSet;
import org.goalpost.model.domain.ModelFunction;
import org.goalpost.model.domain.ModelFunction.Arguments;
import org.goalpost.model.domain.ModelFunction.Parameter;
import org.goalpost.model.domain.Quantity;

/** The names by which constraints, objectives and goals know a treatment. */
final class Vocabulary {
  private record Call(String function, int structure, double number) {}

  private final Setup setup;
  private final Doses doses;
  private final DomainContext context;
  private final Parameter structure;

  /** Equal calls give one expression, so that a solver gets its rows once. */
  private final Map<Call, Expression> calls = new HashMap<>();

  Vocabulary(Setup setup, Doses doses, DomainContext context) {
    this.setup = setup;
    this.doses = doses;
    this.context = context;
    List<String> all = setup.structures().stream().map(Structure::name).toList();
    IndexSet set = context.defineSet("Structures", "The targets, organs and points.", all);
    structure = Parameter.member("structure", set);
  }

  void define() {
    context.defineSet("Targets", "The structures to be treated.", names(Structure.Role.TARGET));
    context.defineSet("Organs", "The structures to be spared.", names(Structure.Role.ORGAN));
    defineTimes();
    define("meanDose", "A structure's mean dose, in Gy.", "", a -> Doses.spread(at(a)).mean());
    define("leastDose", "A structure's least dose, in Gy.", "", a -> Expressions.min(at(a)));
    define("largestDose", "A structure's largest dose, in Gy.", "", a -> Expressions.max(at(a)));
    define(
        "hottest",
        "The mean dose, in Gy, of the hottest share of a structure: 0.1 is its hottest tenth.",
        "share",
        a -> Doses.spread(at(a)).cvar(1 - share(a)));
    define(
        "coldest",
        "The mean dose, in Gy, of the coldest share of a structure: 0.1 is its coldest tenth.",
        "share",
        a ->
            Doses.spread(at(a).stream().map(d -> d.times(-1)).toList())
                .cvar(1 - share(a))
                .times(-1));
    defineShare(
        "coverage",
        "The share of a structure that gets at least the prescription, or a dose in Gy.",
        a -> doses.share(structure(a), level(a), true));
    defineShare(
        "overdosed",
        "The share of a structure that gets more than the prescription, or a dose in Gy.",
        a -> doses.share(structure(a), level(a), false).times(-1).plus(1));
    context.defineFunction(
        ModelFunction.of(
            "today",
            List.of(Parameter.expression("formula")),
            "The value of a formula under the current times.",
            a -> Linear.constant(doses.today(a.expression(0)))));
    scalar("prescribed", "The prescription, in Gy.", Linear.constant(setup.prescription()));
  }

  private void defineTimes() {
    List<Dwell> dwells = setup.implant().dwells();
    List<String> channels = dwells.stream().map(Dwell::channel).distinct().toList();
    int longest = dwells.stream().mapToInt(Dwell::number).max().orElse(0);
    Map<List<Integer>, Linear> times = new HashMap<>();
    List<Expression> all = new ArrayList<>();
    List<Expression> steps = new ArrayList<>();
    for (int j = 0; j < dwells.size(); j++) {
      Dwell dwell = dwells.get(j);
      times.put(List.of(channels.indexOf(dwell.channel()), dwell.number() - 1), doses.time(j));
      all.add(doses.time(j));
      if (dwell.number() > 1) {
        steps.add(Expressions.abs(doses.time(j).minus(doses.time(j - 1))));
      }
    }
    List<String> numbers = IntStream.rangeClosed(1, longest).mapToObj(String::valueOf).toList();
    List<IndexSet> sets =
        List.of(
            context.defineSet("Channels", "The channels that have dwell positions.", channels),
            context.defineSet("Dwells", "The numbers of dwell positions, from the tip.", numbers));
    context.defineQuantity(
        "time",
        "A dwell time, in s; without a position, that of the whole channel.",
        new Quantity(sets, 1, false, (at, scenario) -> times.get(List.of(at[0], at[1]))));
    scalar("totalTime", "The sum of all dwell times, in s.", Expressions.sum(all));
    scalar(
        "roughness",
        "The mean difference between neighbouring times in a channel, in s. Less is smoother.",
        Expressions.sum(steps).times(1.0 / Math.max(1, steps.size())));
    scalar(
        "largestStep",
        "The largest difference between neighbouring times in a channel, in s.",
        steps.isEmpty() ? Linear.ZERO : Expressions.max(steps));
  }

  private void scalar(String name, String help, Expression value) {
    context.defineQuantity(name, help, new Quantity(List.of(), 0, false, (at, scenario) -> value));
  }

  private void define(
      String name, String help, String number, Function<Arguments, Expression> body) {
    List<Parameter> parameters =
        number.isEmpty() ? List.of(structure) : List.of(structure, Parameter.number(number));
    context.defineFunction(
        ModelFunction.of(
            name,
            parameters,
            help,
            a ->
                calls.computeIfAbsent(
                    new Call(name, a.position(0), a.count() > 1 ? a.number(1) : 0),
                    call -> body.apply(a))));
  }

  private void defineShare(String name, String help, Function<Arguments, Expression> body) {
    context.defineFunction(
        new ModelFunction(name, List.of(structure, Parameter.number("dose")), 1, help, body));
  }

  private List<String> names(Structure.Role role) {
    return setup.structures().stream().filter(s -> s.role() == role).map(Structure::name).toList();
  }

  private Structure structure(Arguments arguments) {
    return setup.structures().get(arguments.position(0));
  }

  private List<Linear> at(Arguments arguments) {
    return doses.at(structure(arguments));
  }

  private double level(Arguments arguments) {
    double level = arguments.count() > 1 ? arguments.number(1) : setup.prescription();
    if (!(level > 0)) {
      throw new InputException("the dose cannot be " + Spelling.number(level), "Give Gy above 0.");
    }
    return level;
  }

  private static double share(Arguments arguments) {
    double share = arguments.number(1);
    if (!(share >= 1e-9 && share <= 1)) {
      throw new InputException(
          "a share cannot be " + Spelling.number(share), "Give more than 0, up to 1: 0.1 is 10%.");
    }
    return share;
  }
}

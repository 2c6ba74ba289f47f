package org.goalpost.language.compile;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.goalpost.core.InputException;
import org.goalpost.core.problem.Expression;
import org.goalpost.core.problem.Uncertain;
import org.goalpost.core.text.Numbers;
import org.goalpost.language.compile.Term.Amount;
import org.goalpost.language.compile.Term.Data;
import org.goalpost.language.compile.Term.Key;
import org.goalpost.model.core.Call;
import org.goalpost.model.core.Formula;
import org.goalpost.model.domain.ModelFunction;
import org.goalpost.model.domain.ModelFunction.Parameter;
import org.goalpost.model.domain.Scenario;

/** The functions that a model can call, and the binding of a call. */
final class Calls {
  /** Binds the arguments of one function. */
  @FunctionalInterface
  interface Form {
    Term bind(Call call, Scope scope, Binder binder);
  }

  /**
   * A function.
   *
   * @param loops whether a call may end in {@code for ... in ...}
   */
  record Callable(
      String name, String parameters, int least, int most, boolean loops, String help, Form form) {
    String signature() {
      return name + "(" + parameters + ")";
    }
  }

  private final Binder binder;
  private final Map<String, Callable> known = new LinkedHashMap<>();

  /** Equal texts give one instance, which the solver then formulates once. */
  private final Map<String, Expression> sharedResults = new HashMap<>();

  private final Map<String, Uncertain> sharedLosses = new LinkedHashMap<>();

  Calls(Binder binder) {
    this.binder = binder;
    Aggregates.ALL.forEach(callable -> known.put(callable.name(), callable));
    RiskFunctions.ALL.forEach(this::define);
    MathFunctions.ALL.forEach(callable -> known.put(callable.name(), callable));
    Distributions.ALL.forEach(callable -> known.put(callable.name(), callable));
  }

  void define(ModelFunction function) {
    List<Parameter> parameters = function.parameters();
    known.put(
        function.name(),
        new Callable(
            function.name(),
            parameters.stream().map(Parameter::name).collect(Collectors.joining(", ")),
            function.required(),
            parameters.size(),
            false,
            function.help(),
            (call, scope, unused) -> declared(function, call, scope)));
  }

  boolean knows(String name) {
    return known.containsKey(name);
  }

  Collection<Callable> all() {
    return known.values();
  }

  /** What risk functions have been taken of, by its text. */
  Map<String, Uncertain> losses() {
    return sharedLosses;
  }

  Term bind(Call call, Scope scope) {
    String name = call.getName();
    Callable callable = known.get(name);
    int given = call.getArguments().size();
    if (callable == null) {
      throw binder.definitions.knows(name)
          ? new Fault(
              call,
              "'" + name + "' is not a function",
              "Subscripts take square brackets: " + name + "[...].")
          : Fault.misspelt(
              call,
              "unknown function '" + name + "'",
              known.keySet(),
              "The functions are " + String.join(", ", known.keySet()) + ".");
    }
    binder.symbols.use(callable, call);
    String usage = "Write " + callable.signature() + ".";
    if (given < callable.least() || given > callable.most()) {
      throw new Fault(
          call, "'" + name + "' cannot take " + Numbers.count(given, "argument"), usage);
    } else if (!callable.loops() && !call.getIndices().isEmpty()) {
      throw new Fault(call, "'" + name + "' does not run through a set with 'for'", usage);
    }
    return callable.form().bind(call, scope, binder);
  }

  private Term declared(ModelFunction function, Call call, Scope scope) {
    List<Function<Frame, ?>> arguments = new ArrayList<>();
    long needs = 0;
    for (int i = 0; i < call.getArguments().size(); i++) {
      Argument argument = argument(function.parameters().get(i), call.getArguments().get(i), scope);
      arguments.add(argument.value());
      needs |= argument.needs();
    }
    Function<Frame, Expression> body =
        frame -> {
          List<?> values = arguments.stream().map(argument -> argument.apply(frame)).toList();
          try {
            Expression value = function.body().apply(new Given(values));
            return binder.convexity.madeBy(call, binder.pooling.note(call, value));
          } catch (InputException refusal) {
            refusal.diagnostics().forEach(diagnostic -> binder.faults.report(call, diagnostic));
            throw Fault.REPORTED;
          }
        };
    return Amount.of(needs, needs == 0 ? shared(sharedResults, call, body) : body);
  }

  private record Argument(long needs, Function<Frame, ?> value) {}

  private Argument argument(Parameter parameter, Formula part, Scope scope) {
    if (parameter.set() instanceof MemberSet set) {
      if (parameter.type() == ModelFunction.Type.POSITION) {
        Key key = binder.references.subscript(part, set, scope);
        return new Argument(key.needs(), frame -> key.positionIn(set, frame, part));
      }
      Term members = binder.references.someOf(part, set, scope);
      return new Argument(members.needs(), binder.references.positions(members, part, set));
    } else if (parameter.type() == ModelFunction.Type.NUMBER) {
      Data data = binder.data(part, scope);
      return new Argument(data.needs(), data::at);
    }
    Amount amount = binder.amount(part, scope);
    if (parameter.type() == ModelFunction.Type.EXPRESSION) {
      return new Argument(amount.needs(), amount::at);
    }
    long needs = amount.needs() & ~Term.SCENARIO;
    Function<Frame, Uncertain> loss = frame -> inAllScenarios(amount, frame, part);
    return new Argument(needs, needs == 0 ? shared(sharedLosses, part, loss) : loss);
  }

  private <T> Function<Frame, T> shared(
      Map<String, T> made, Formula part, Function<Frame, T> make) {
    String text = binder.faults.text(part);
    return frame -> {
      T value = made.get(text);
      if (value == null) {
        value = make.apply(frame);
        made.put(text, value);
      }
      return value;
    };
  }

  private Uncertain inAllScenarios(Amount amount, Frame frame, Formula part) {
    if (!amount.isUncertain()) {
      return new Uncertain(List.of(Total.finite(amount.at(frame), part)), new double[] {1});
    }
    int outer = frame.scenario;
    List<Scenario> scenarios = binder.scenarios.all();
    List<Expression> outcomes = new ArrayList<>();
    for (frame.scenario = 0; frame.scenario < scenarios.size(); frame.scenario++) {
      binder.budget.step(part);
      outcomes.add(binder.kept(amount, frame, part));
    }
    frame.scenario = outer;
    return new Uncertain(
        outcomes,
        scenarios.stream().mapToDouble(Scenario::probability).toArray(),
        scenarios.stream().map(Scenario::name).toList());
  }

  private record Given(List<?> values) implements ModelFunction.Arguments {
    @Override
    public int count() {
      return values.size();
    }

    @Override
    public double number(int argument) {
      return (Double) values.get(argument);
    }

    @Override
    public Expression expression(int argument) {
      return (Expression) values.get(argument);
    }

    @Override
    public Uncertain uncertain(int argument) {
      return (Uncertain) values.get(argument);
    }

    @Override
    public int position(int argument) {
      return (Integer) values.get(argument);
    }

    @Override
    public List<Integer> positions(int argument) {
      return ((List<?>) values.get(argument)).stream().map(Integer.class::cast).toList();
    }
  }
}

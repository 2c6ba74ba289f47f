package org.goalpost.method.evolution.encoding;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.goalpost.core.problem.Combination;
import org.goalpost.core.problem.Expression;
import org.goalpost.core.problem.Expressions;
import org.goalpost.core.problem.Linear;
import org.goalpost.core.problem.Maximum;
import org.goalpost.core.problem.Operation;
import org.goalpost.core.problem.Risk;
import org.goalpost.core.problem.Simulation;
import org.goalpost.core.problem.Uncertain;

/**
 * Expressions compiled to a flat list of steps over one array of registers, which starts with the
 * point. A part that several expressions share, or one simulation, is worked out once.
 */
public final class Tape {
  @FunctionalInterface
  private interface Step {
    void run(double[] registers);
  }

  private final List<Step> steps = new ArrayList<>();
  private final Map<Expression, Integer> known = new IdentityHashMap<>();
  private final Map<Simulation, Map<Integer, Integer>> simulations = new IdentityHashMap<>();
  private final Map<Double, Integer> constants = new HashMap<>();
  private final int variables;
  private final int[] results;
  private final Step[] program;
  private final double[] blank;
  private int registers;

  /** For points with this many variables. */
  public Tape(int variables, List<Expression> expressions) {
    this.variables = variables;
    registers = variables;
    results = expressions.stream().mapToInt(this::register).toArray();
    // Simulations read only the point, so their order is free; all else may read their outputs.
    simulations.forEach((simulation, outputs) -> steps.add(0, simulate(simulation, outputs)));
    program = steps.toArray(Step[]::new);
    blank = new double[registers];
    constants.forEach((value, register) -> blank[register] = value);
  }

  /** The value of each expression. Safe for several threads. */
  public double[] values(double[] point) {
    double[] work = blank.clone();
    System.arraycopy(point, 0, work, 0, variables);
    for (Step step : program) {
      step.run(work);
    }
    double[] values = new double[results.length];
    for (int i = 0; i < values.length; i++) {
      values[i] = work[results[i]];
    }
    return values;
  }

  private int register(Expression expression) {
    Integer register = known.get(expression);
    if (register == null) {
      register = compile(expression);
      known.put(expression, register);
    }
    return register;
  }

  private int compile(Expression expression) {
    if (expression instanceof Linear linear) {
      if (linear.size() == 0) {
        return constants.computeIfAbsent(linear.offset(), unused -> registers++);
      }
      boolean bare = linear.size() == 1 && linear.coefficient(0) == 1 && linear.offset() == 0;
      return bare ? linear.variable(0) : emit(linear);
    } else if (expression instanceof Combination sum) {
      Linear.Builder flat = new Linear.Builder().add(sum.linear(), 1);
      sum.terms().forEach(term -> flat.add(register(term.function()), term.factor()));
      return emit(flat.build());
    } else if (expression instanceof Maximum maximum) {
      return emit(Expressions.max(flat(maximum.arguments())));
    } else if (expression instanceof Risk risk) {
      List<Linear> outcomes = flat(risk.loss().outcomes());
      double[] probabilities = new double[outcomes.size()];
      Arrays.setAll(probabilities, risk.loss()::probability);
      return emit(risk.of(new Uncertain(outcomes, probabilities)));
    } else if (expression instanceof Operation operation) {
      Operation.Operator operator = operation.operator();
      int x = register(operation.first());
      int y = register(operation.second());
      int result = registers++;
      steps.add(work -> work[result] = operator.apply(work[x], work[y]));
      return result;
    }
    Simulation.Output output = (Simulation.Output) expression;
    return simulations
        .computeIfAbsent(output.simulation(), unused -> new HashMap<>())
        .computeIfAbsent(output.position(), unused -> registers++);
  }

  private List<Linear> flat(List<Expression> parts) {
    return parts.stream().map(part -> Linear.of(register(part))).toList();
  }

  /** Adds an expression whose variables are registers. */
  private int emit(Expression flat) {
    int result = registers++;
    steps.add(work -> work[result] = flat.value(work));
    return result;
  }

  private static Step simulate(Simulation simulation, Map<Integer, Integer> outputs) {
    int[] positions = outputs.keySet().stream().mapToInt(position -> position).toArray();
    int[] targets = Arrays.stream(positions).map(p -> outputs.getOrDefault(p, 0)).toArray();
    return work -> {
      double[] values = simulation.run(work);
      for (int i = 0; i < positions.length; i++) {
        work[targets[i]] = values[positions[i]];
      }
    };
  }
}

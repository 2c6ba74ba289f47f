package org.goalpost.domain.treatment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.goalpost.core.InputException;
import org.goalpost.core.SourceLocation;
import org.goalpost.core.problem.Expression;
import org.goalpost.core.problem.Expressions;
import org.goalpost.core.problem.Linear;
import org.goalpost.core.problem.Uncertain;
import org.goalpost.core.problem.Variable;
import org.goalpost.core.threshold.Threshold;
import org.goalpost.dose.Dwell;
import org.goalpost.dose.Histogram;
import org.goalpost.dose.Setup;
import org.goalpost.dose.Structure;
import org.goalpost.model.Spelling;
import org.goalpost.model.domain.DomainContext;
import org.goalpost.model.treatment.DwellPosition;

/** The dwell times as variables, and the dose at each sample as a sum over them. */
final class Doses {
  private static final double MOST_RATES = 20_000_000;

  /** A share that its samples overstate by more than this is worth a warning. */
  private static final double FLATTERY = 0.02;

  private record Count(Structure structure, double level, boolean reaching) {}

  private final Setup setup;
  private final DomainContext context;
  private final Optional<double[]> current;
  private final int[] times;
  private final Map<Integer, Double> today = new HashMap<>();
  private final Map<Structure, List<Linear>> matrix = new HashMap<>();
  private final Map<Count, Expression> counts = new LinkedHashMap<>();
  private final List<Threshold> thresholds = new ArrayList<>();
  private int variables;

  Doses(
      Setup setup, List<DwellPosition> stated, Optional<double[]> current, DomainContext context) {
    this.setup = setup;
    this.context = context;
    this.current = current;
    times = new int[stated.size()];
    for (int j = 0; j < times.length; j++) {
      Dwell dwell = setup.implant().dwells().get(j);
      String name = Spelling.indexed("time", List.of(dwell.channel(), "" + dwell.number()));
      SourceLocation place = context.locate(stated.get(j));
      times[j] = add(new Variable(name, false, setup.leastTime(), setup.mostTime(), place));
      if (current.isPresent()) {
        setToday(times[j], current.get()[j]);
      }
    }
  }

  Linear time(int dwell) {
    return Linear.of(times[dwell]);
  }

  double[] times(double[] point) {
    return Arrays.stream(times).mapToDouble(variable -> Math.max(0, point[variable])).toArray();
  }

  List<Threshold> thresholds() {
    return List.copyOf(thresholds);
  }

  /** The dose at each of a structure's samples. The rates are worked out once. */
  List<Linear> at(Structure structure) {
    return matrix.computeIfAbsent(structure, this::rows);
  }

  /** A structure's samples as equally likely outcomes, for means and tails. */
  static Uncertain spread(List<Linear> doses) {
    double[] shares = new double[doses.size()];
    Arrays.fill(shares, 1.0 / shares.length);
    return new Uncertain(doses, shares);
  }

  /**
   * The share of samples whose dose is at least a level, or else at most it. Since a binary can
   * falsely say no, the share is made concave: the language then lets it only be made large.
   */
  Expression share(Structure structure, double level, boolean reaching) {
    return counts.computeIfAbsent(new Count(structure, level, reaching), this::count);
  }

  /** The structures whose volume has a clearly worse {@link #share} than the samples inside it. */
  List<Structure> flattered(double[] point, Function<Structure, Histogram> histograms) {
    return counts.keySet().stream()
        .filter(
            count -> count.structure.solid().isPresent() && count.structure.coarse().volume() > 0)
        .filter(
            count -> {
              double reached = histograms.apply(count.structure).shareAt(count.level);
              double truth = count.reaching ? reached : 1 - reached;
              return share(count.structure, count.level, count.reaching).value(point)
                  > truth + FLATTERY;
            })
        .map(Count::structure)
        .distinct()
        .toList();
  }

  /** The value of an expression of dwell times and doses in today's plan. */
  double today(Expression expression) {
    if (current.isEmpty()) {
      throw new InputException(
          "the model states no current times", "Add them, as in: dwell (0, 0, 0) current 12 s");
    }
    try {
      double value = expression.value(todaysPoint());
      if (!Double.isNaN(value)) {
        return value;
      }
    } catch (ArrayIndexOutOfBoundsException laterVariable) {
      throw notOfDoses();
    }
    throw notOfDoses();
  }

  private static InputException notOfDoses() {
    return new InputException(
        "today takes only dwell times and doses", "Leave out other variables.");
  }

  private List<Linear> rows(Structure structure) {
    if ((double) structure.coarse().places().size() * times.length > MOST_RATES) {
      throw new InputException(
          structure.name() + " has too many samples for " + times.length + " dwell positions",
          "Give it fewer.");
    }
    List<Linear> rows = new ArrayList<>();
    Linear.Builder row = new Linear.Builder();
    for (double[] rates : setup.implant().matrix(structure.coarse().places())) {
      for (int j = 0; j < rates.length; j++) {
        row.add(times[j], rates[j]);
      }
      rows.add(row.build());
    }
    return rows;
  }

  private Expression count(Count count) {
    List<Linear> doses = at(count.structure);
    double[] point = todaysPoint();
    Linear.Builder sum = new Linear.Builder();
    for (int i = 0; i < doses.size(); i++) {
      Linear dose = doses.get(i);
      double perSecond = 0;
      for (int term = 0; term < dose.size(); term++) {
        perSecond += dose.coefficient(term);
      }
      double reach =
          count.reaching
              ? count.level - perSecond * setup.leastTime()
              : perSecond * setup.mostTime() - count.level;
      if (reach <= 0) {
        sum.addConstant(1.0 / doses.size());
        continue;
      }
      String name =
          Spelling.indexed(
              count.reaching ? "covered" : "spared",
              List.of(count.structure.name(), Spelling.number(count.level), "" + (i + 1)));
      int variable = add(Variable.binary(name));
      Linear margin = dose.plus(-count.level).times(count.reaching ? 1 : -1);
      Threshold threshold = new Threshold(variable, margin, reach, count.level);
      thresholds.add(threshold);
      context.addConstraint(threshold.rule(name, SourceLocation.NONE));
      if (current.isPresent()) {
        setToday(variable, threshold.isMet(point) ? 1 : 0);
      }
      sum.add(variable, 1.0 / doses.size());
    }
    return Expressions.min(List.of(sum.build(), Linear.constant(1)));
  }

  private double[] todaysPoint() {
    double[] point = new double[variables];
    Arrays.setAll(point, variable -> today.getOrDefault(variable, Double.NaN));
    return point;
  }

  private int add(Variable variable) {
    int index = context.addVariable(variable);
    variables = index + 1;
    return index;
  }

  private void setToday(int variable, double value) {
    today.put(variable, value);
    context.setCurrent(variable, value);
  }
}

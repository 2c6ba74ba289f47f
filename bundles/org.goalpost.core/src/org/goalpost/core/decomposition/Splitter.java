package org.goalpost.core.decomposition;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.goalpost.core.optimizer.Scaling;
import org.goalpost.core.problem.Constraint;
import org.goalpost.core.problem.Linear;
import org.goalpost.core.problem.Problem;
import org.goalpost.core.problem.Stages;
import org.goalpost.core.problem.Variable;
import org.jspecify.annotations.Nullable;

/** Makes a {@link Split}, in which the scenarios share their equal rows and bounds. */
final class Splitter {
  private static final int ACROSS = -2;

  /** An expression as a key, by its terms. */
  private record Terms(Linear linear) {
    @Override
    public boolean equals(@Nullable Object other) {
      if (!(other instanceof Terms that) || that.linear.size() != linear.size()) {
        return false;
      }
      for (int t = 0; t < linear.size(); t++) {
        if (linear.variable(t) != that.linear.variable(t)
            || linear.coefficient(t) != that.linear.coefficient(t)) {
          return false;
        }
      }
      return true;
    }

    @Override
    public int hashCode() {
      int hash = 0;
      for (int t = 0; t < linear.size(); t++) {
        hash = 31 * hash + linear.variable(t) + Double.hashCode(linear.coefficient(t));
      }
      return hash;
    }
  }

  private final Problem problem;
  private final List<Variable> variables;
  private final Layout layout;
  private final Optional<Switches> switches;
  private final int grounds;
  private final int[] binaries;
  private final Map<Terms, Linear> knownTerms = new HashMap<>();
  private final Map<List<Linear>, List<Linear>> knownRows = new HashMap<>();
  private final Linear.Builder own = new Linear.Builder();
  private final Linear.Builder link = new Linear.Builder();
  private double[] lastLower = {};
  private double[] lastUpper = {};

  private Splitter(Problem problem) {
    this.problem = problem;
    variables = problem.unnamedVariables();
    layout = new Layout(problem);
    switches =
        problem.reporter() instanceof Switches.Known known
            ? Optional.of(known.switches()).filter(this::hasGrounds)
            : Optional.empty();
    grounds = switches.map(known -> known.grounds().size()).orElse(0);
    binaries =
        Arrays.stream(switches.map(Switches::binaries).orElse(new int[0]))
            .map(this::binaryPosition)
            .toArray();
  }

  /**
   * Takes a problem apart.
   *
   * @throws Obstacle if a scenario is no linear program
   */
  static Split split(Problem problem) {
    return new Splitter(problem).split();
  }

  private Split split() {
    List<Constraint> shared = new ArrayList<>();
    List<List<Constraint>> rules =
        Stream.<List<Constraint>>generate(ArrayList::new).limit(layout.scenarios()).toList();
    BitSet unswitched = new BitSet();
    int index = 0;
    for (Constraint rule : problem.rules()) {
      int scenario = scenarioOf(rule);
      (scenario < 0 ? shared : rules.get(scenario)).add(rule);
      if (index++ >= grounds && scenario >= 0 && needsFlow(rule, scenario)) {
        unswitched.set(scenario);
      }
    }
    List<Block> blocks = new ArrayList<>();
    for (int s = 0; s < rules.size(); s++) {
      blocks.add(block(s, rules.get(s), !unswitched.get(s)));
    }
    List<Variable> design =
        IntStream.range(0, layout.designSize())
            .mapToObj(k -> problem.variables().get(layout.designVariable(k)))
            .toList();
    return new Split(layout, design, shared, blocks, switches, binaries);
  }

  /** Negative unless the rule is a row of one scenario. */
  private int scenarioOf(Constraint rule) {
    if (!(rule.expression() instanceof Linear linear)) {
      return ACROSS;
    }
    int scenario = Stages.DESIGN;
    for (Layout.Part part : layout.parts(linear)) {
      if (part.scenario() != Stages.DESIGN) {
        if (scenario != Stages.DESIGN && scenario != part.scenario()) {
          return ACROSS;
        }
        scenario = part.scenario();
      }
    }
    return scenario;
  }

  private Block block(int scenario, List<Constraint> rules, boolean flowsMayFall) {
    List<Linear> rows = new ArrayList<>();
    List<Linear> links = new ArrayList<>();
    double[] rowLower = new double[rules.size()];
    double[] rowUpper = new double[rules.size()];
    for (Constraint rule : rules) {
      Linear linear = (Linear) rule.expression();
      double factor = collect(linear);
      rowLower[rows.size()] = (rule.lower() - linear.offset()) * factor;
      rowUpper[rows.size()] = (rule.upper() - linear.offset()) * factor;
      requireRoom(rule.lower(), rule.upper(), rule::name);
      rows.add(known(own.build()));
      links.add(known(link.build()));
    }
    readBounds(scenario);
    boolean switched =
        flowsMayFall
            && switches.isPresent()
            && binaries.length > 0
            && layout.runs(scenario)[0] == switches.get().firstFlow(scenario)
            && Arrays.stream(lastLower, 0, binaries.length).allMatch(lower -> lower == 0);
    return new Block(
        layout.runs(scenario),
        known(rows),
        known(links),
        rowLower,
        rowUpper,
        lastLower,
        lastUpper,
        switched);
  }

  /** Scales a row, sorts its terms into the two builders, and returns what it was multiplied by. */
  private double collect(Linear linear) {
    List<Layout.Part> parts = layout.parts(linear);
    double least = Double.POSITIVE_INFINITY;
    double most = 0;
    for (Layout.Part part : parts) {
      for (int t = part.from(); t < part.to() && part.scenario() != Stages.DESIGN; t++) {
        least = Math.min(least, Math.abs(linear.coefficient(t)));
        most = Math.max(most, Math.abs(linear.coefficient(t)));
      }
    }
    double factor = Scaling.factor(least, most);
    for (Layout.Part part : parts) {
      Linear.Builder sum = part.scenario() == Stages.DESIGN ? link : own;
      for (int t = part.from(); t < part.to(); t++) {
        sum.add(linear.variable(t) + part.shift(), factor * linear.coefficient(t));
      }
    }
    return factor;
  }

  private void readBounds(int scenario) {
    double[] lower = new double[layout.size(scenario)];
    double[] upper = new double[lower.length];
    int[] runs = layout.runs(scenario);
    int column = 0;
    for (int r = 0; r < runs.length; r += 2) {
      for (int j = runs[r]; j < runs[r + 1]; j++) {
        Variable variable = variables.get(j);
        if (variable.integer()) {
          throw new Obstacle(
              problem.variables().get(j).name()
                  + " is a whole number that is chosen in a scenario");
        }
        if (variable.lower() > variable.upper()) {
          requireRoom(variable.lower(), variable.upper(), problem.variables().get(j)::name);
        }
        lower[column] = variable.lower();
        upper[column++] = variable.upper();
      }
    }
    lastLower = Arrays.equals(lower, lastLower) ? lastLower : lower;
    lastUpper = Arrays.equals(upper, lastUpper) ? lastUpper : upper;
  }

  private static void requireRoom(double lower, double upper, Supplier<String> name) {
    if (lower > upper) {
      throw new Obstacle("the limits of " + name.get() + " leave no value");
    }
  }

  private Linear known(Linear linear) {
    return knownTerms.computeIfAbsent(new Terms(linear), Terms::linear);
  }

  private List<Linear> known(List<Linear> rows) {
    return knownRows.computeIfAbsent(rows, List::copyOf);
  }

  /** A search for a conflict, for one, leaves rules out. */
  private boolean hasGrounds(Switches known) {
    List<Constraint> needed = known.grounds();
    List<Constraint> stated = problem.constraints();
    return stated.size() >= needed.size() && stated.subList(0, needed.size()).equals(needed);
  }

  /** Between 0 and 1, a switch would cut off plans that the rules allow. */
  private int binaryPosition(int variable) {
    if (variable == Switches.NONE) {
      return Switches.NONE;
    }
    Variable v = variables.get(variable);
    boolean whole = v.integer() || (v.lower() == v.upper() && v.lower() == Math.rint(v.lower()));
    return whole && v.lower() >= 0 && v.upper() <= 1
        ? layout.designPosition(variable)
        : Switches.NONE;
  }

  /** Whether a smaller flow could break a rule. */
  private boolean needsFlow(Constraint rule, int scenario) {
    Linear linear = (Linear) rule.expression();
    int first = switches.map(known -> known.firstFlow(scenario)).orElse(0);
    for (int t = 0; t < linear.size(); t++) {
      int flow = linear.variable(t) - first;
      if (flow >= 0
          && flow < binaries.length
          && Double.isFinite(linear.coefficient(t) > 0 ? rule.lower() : rule.upper())) {
        return true;
      }
    }
    return false;
  }
}

package org.goalpost.core.problem;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.goalpost.core.Diagnostic;

/**
 * What every kind of model becomes, and every method works on. Immutable. A point is an array with
 * one value for each of the {@link #variables}, in their order.
 */
public final class Problem {
  private final String name;
  private final VariableList variables;
  private final Stages stages;
  private final List<Constraint> constraints;
  private final List<Objective> objectives;
  private final List<Goal> goals;
  private final Optional<Alternatives> alternatives;
  private final Map<Integer, Double> current;
  private final Map<String, Supplier<Map<String, Double>>> parameters;
  private final List<Diagnostic> warnings;
  private final Reporter reporter;
  private final String notice;
  private final boolean sample;

  private Problem(Builder builder) {
    name = builder.name;
    variables = builder.variables.copy();
    stages = builder.stages.build();
    constraints = List.copyOf(builder.constraints);
    objectives = List.copyOf(builder.objectives);
    goals = List.copyOf(builder.goals);
    alternatives = builder.alternatives;
    current = Collections.unmodifiableMap(new TreeMap<>(builder.current));
    parameters = new LinkedHashMap<>(builder.parameters);
    warnings = List.copyOf(builder.warnings);
    reporter = builder.reporter;
    notice = builder.notice;
    sample = builder.sample;
  }

  /** Starts an empty problem. */
  public static Builder builder(String name) {
    return new Builder(name);
  }

  /** Starts a problem with all that this one has; variables keep their indices. */
  public Builder toBuilder() {
    Builder copy = new Builder(name);
    copy.variables = variables.copy();
    copy.stages = new Stages.Builder(stages);
    copy.constraints.addAll(constraints);
    copy.objectives.addAll(objectives);
    copy.goals.addAll(goals);
    copy.alternatives = alternatives;
    copy.current.putAll(current);
    copy.parameters.putAll(parameters);
    copy.warnings.addAll(warnings);
    return copy.notice(notice).sample(sample).reporter(reporter);
  }

  /** The name in the model's header. */
  public String name() {
    return name;
  }

  /** The decisions. */
  public List<Variable> variables() {
    return variables;
  }

  /**
   * The {@link #variables} for a caller that needs only kinds and bounds. Their names may lack the
   * subscripts, which makes a pass over millions of them quick.
   */
  public List<Variable> unnamedVariables() {
    return variables.unnamed();
  }

  /** The scenarios, and which decisions wait for them. */
  public Stages stages() {
    return stages;
  }

  /** The stated constraints. See also {@link #rules}. */
  public List<Constraint> constraints() {
    return constraints;
  }

  /** All that a solution must keep, besides bounds: the constraints, then the goals' tolerances. */
  public List<Constraint> rules() {
    return Stream.concat(constraints.stream(), goals.stream().flatMap(g -> g.limits().stream()))
        .toList();
  }

  /** In declared order. */
  public List<Objective> objectives() {
    return objectives;
  }

  /** In declared order. */
  public List<Goal> goals() {
    return goals;
  }

  /** The table to pick one row from, if the problem is such a choice. */
  public Optional<Alternatives> alternatives() {
    return alternatives;
  }

  /** Today's plan, by index of variable, as far as the model states it. */
  public Map<Integer, Double> current() {
    return current;
  }

  /** The names of the model's params, without indices. */
  public Set<String> parameterNames() {
    return Collections.unmodifiableSet(parameters.keySet());
  }

  /** A param's values by their indices as a variable's name has them: {@code [dry]}, or empty. */
  public Optional<Map<String, Double>> parameter(String parameter) {
    return Optional.ofNullable(parameters.get(parameter)).map(Supplier::get);
  }

  /** Doubts that arose while the model was read. */
  public List<Diagnostic> warnings() {
    return warnings;
  }

  /** What every result and export must say, such as a limit on its use; usually nothing. */
  public Optional<String> notice() {
    return Optional.of(notice).filter(text -> !text.isEmpty());
  }

  /** Whether its scenarios are a random sample, so that what is best for it may not be the best. */
  public boolean isSample() {
    return sample;
  }

  /** How the domain describes a solution. */
  public Reporter reporter() {
    return reporter;
  }

  /** Collects the parts of a problem. */
  public static final class Builder {
    private final String name;
    private VariableList variables = new VariableList();
    private Stages.Builder stages = new Stages.Builder();
    private final List<Constraint> constraints = new ArrayList<>();
    private final RepeatedRules repeated = new RepeatedRules();
    private final List<Objective> objectives = new ArrayList<>();
    private final List<Goal> goals = new ArrayList<>();
    private Optional<Alternatives> alternatives = Optional.empty();
    private final Map<Integer, Double> current = new HashMap<>();
    private final Map<String, Supplier<Map<String, Double>>> parameters = new LinkedHashMap<>();
    private final List<Diagnostic> warnings = new ArrayList<>();
    private Reporter reporter = Reporter.NONE;
    private String notice = "";
    private boolean sample;

    private Builder(String name) {
      this.name = name;
    }

    /** Adds a variable and returns its index. */
    public int variable(Variable variable) {
      return variable(variable, Stages.DESIGN);
    }

    /** Adds a variable that is decided in one of the {@link #scenarios}, and returns its index. */
    public int variable(Variable variable, int scenario) {
      variables.append(variable);
      stages.add(1, scenario);
      return variables.size() - 1;
    }

    /**
     * Adds a copy of a block of variables for each scenario in turn, and returns the index of the
     * first. Millions of them take no more memory than the block.
     *
     * @param names the name of each, by its distance from the first; called from any thread
     */
    public int variablesPerScenario(
        List<Variable> block, int scenarios, IntFunction<String> names) {
      int first = variables.size();
      variables.repeat(block, scenarios, names);
      for (int s = 0; s < scenarios; s++) {
        stages.add(block.size(), s);
      }
      return first;
    }

    /** States the scenarios, and the {@link Stages#losses}. Without this there is one scenario. */
    public Builder scenarios(
        List<String> names, double[] probabilities, Map<String, Uncertain> losses) {
      stages.describe(names, probabilities, losses);
      return this;
    }

    /** Puts another variable in the place of one, for instance to fix it. */
    public Builder replaceVariable(int index, Variable variable) {
      variables.replace(index, variable);
      return this;
    }

    /** Adds a constraint. */
    public Builder constraint(Constraint constraint) {
      constraints.add(repeated.share(constraint, stages.firstOfScenarios()));
      return this;
    }

    /** Adds an objective. */
    public Builder objective(Objective objective) {
      objectives.add(objective);
      return this;
    }

    /** Adds a goal. */
    public Builder goal(Goal goal) {
      goals.add(goal);
      return this;
    }

    /** Offers the table whose rows the variables pick. */
    public Builder alternatives(Alternatives table) {
      alternatives = Optional.of(table);
      return this;
    }

    /** Replaces all constraints. */
    public Builder constraints(List<Constraint> all) {
      return replace(constraints, all);
    }

    /** Replaces all objectives. */
    public Builder objectives(List<Objective> all) {
      return replace(objectives, all);
    }

    /** Replaces all goals. */
    public Builder goals(List<Goal> all) {
      return replace(goals, all);
    }

    /** States a variable's value in today's plan. */
    public Builder current(int variable, double value) {
      current.put(variable, value);
      return this;
    }

    /** Offers a param to methods; see {@link Problem#parameter}. Its values are read on demand. */
    public Builder parameter(String parameter, Supplier<Map<String, Double>> values) {
      parameters.put(parameter, values);
      return this;
    }

    /** Records a doubt about the model. */
    public Builder warning(Diagnostic warning) {
      warnings.add(warning);
      return this;
    }

    /** Sets the {@link Problem#notice}. */
    public Builder notice(String text) {
      notice = text;
      return this;
    }

    /** See {@link Problem#isSample}. */
    public Builder sample(boolean drawn) {
      sample = drawn;
      return this;
    }

    /** Sets how solutions are described. */
    public Builder reporter(Reporter domainReporter) {
      reporter = domainReporter;
      return this;
    }

    /** The problem as collected so far. */
    public Problem build() {
      return new Problem(this);
    }

    private <T> Builder replace(List<T> list, List<T> all) {
      list.clear();
      list.addAll(all);
      return this;
    }
  }
}

package org.goalpost.core.problem;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * When each decision is taken: the design before the scenario is known, and all else in one
 * scenario, once it has come. Immutable.
 */
public final class Stages {
  /** The {@link #scenarioOf} a variable that is decided before the scenario is known. */
  public static final int DESIGN = -1;

  private final List<String> names;
  private final double[] probabilities;
  private final Map<String, Uncertain> losses;

  /** Where each run of variables with one scenario starts, and where the last ends. */
  private final int[] starts;

  private final int[] owners;

  private Stages(Builder builder) {
    names = builder.names;
    probabilities = builder.probabilities;
    losses = builder.losses;
    starts = Arrays.copyOf(builder.starts, builder.runs + 1);
    owners = Arrays.copyOf(builder.owners, builder.runs);
  }

  /** The number of scenarios; 1 if nothing is uncertain. */
  public int size() {
    return probabilities.length;
  }

  /** A scenario's name in a table. */
  public String name(int scenario) {
    return names.get(scenario);
  }

  /** Above 0. */
  public double probability(int scenario) {
    return probabilities[scenario];
  }

  /** The scenario in which a variable is decided, or {@link #DESIGN}. */
  public int scenarioOf(int variable) {
    return owners[run(variable)];
  }

  /** The first variable after this one that is decided at another time, or else their number. */
  public int endOfRun(int variable) {
    return starts[run(variable) + 1];
  }

  /** The variables that are decided before the scenario is known, in rising order. */
  public int[] design() {
    return IntStream.range(0, owners.length)
        .filter(run -> owners[run] == DESIGN)
        .flatMap(run -> IntStream.range(starts[run], starts[run + 1]))
        .toArray();
  }

  /** What the model's risk functions take, by its text: {@code totalCost}. */
  public Map<String, Uncertain> losses() {
    return losses;
  }

  private int run(int variable) {
    int found = Arrays.binarySearch(starts, variable);
    return found >= 0 ? found : -found - 2;
  }

  /** Follows a problem's builder as it gets its variables. */
  static final class Builder {
    private List<String> names = List.of("normal");
    private double[] probabilities = {1};
    private Map<String, Uncertain> losses = Map.of();
    private int[] starts = new int[2];
    private int[] owners = new int[1];
    private int runs;

    Builder() {}

    Builder(Stages stages) {
      names = stages.names;
      probabilities = stages.probabilities;
      losses = stages.losses;
      runs = stages.owners.length;
      starts = Arrays.copyOf(stages.starts, runs + 2);
      owners = Arrays.copyOf(stages.owners, runs + 1);
    }

    void add(int variables, int scenario) {
      if (variables == 0) {
        return;
      }
      if (runs == 0 || owners[runs - 1] != scenario) {
        if (runs == owners.length) {
          owners = Arrays.copyOf(owners, 2 * runs);
          starts = Arrays.copyOf(starts, 2 * runs + 1);
        }
        owners[runs++] = scenario;
        starts[runs] = starts[runs - 1];
      }
      starts[runs] += variables;
    }

    /** The first variable that belongs to a scenario, or else their number. */
    int firstOfScenarios() {
      return starts[runs > 0 && owners[0] == DESIGN ? 1 : 0];
    }

    void describe(List<String> scenarios, double[] chances, Map<String, Uncertain> quantities) {
      if (scenarios.isEmpty() || scenarios.size() != chances.length) {
        throw new IllegalArgumentException(
            chances.length + " probabilities for " + scenarios.size() + " scenarios");
      }
      names = List.copyOf(scenarios);
      probabilities = chances.clone();
      losses = Collections.unmodifiableMap(new LinkedHashMap<>(quantities));
    }

    Stages build() {
      for (int run = 0; run < runs; run++) {
        if (owners[run] < DESIGN || owners[run] >= probabilities.length) {
          throw new IllegalStateException(
              "variable " + starts[run] + " belongs to no scenario that was stated");
        }
      }
      return new Stages(this);
    }
  }
}

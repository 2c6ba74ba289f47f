package org.goalpost.language.compile;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.goalpost.language.compile.Term.Key;
import org.goalpost.language.source.Limit;
import org.goalpost.model.core.ScenarioFactor;
import org.goalpost.model.domain.Scenario;
import org.jspecify.annotations.Nullable;

/** The combinations of outcomes of a model's independent factors. */
final class Scenarios {
  /**
   * Something uncertain.
   *
   * @param failure whether only its second outcome is named in a scenario
   */
  private record Factor(
      EObject part,
      MemberSet outcomes,
      double[] probabilities,
      boolean failure,
      boolean declared) {}

  private final Faults faults;
  private final Runnable declareAll;
  private final List<Factor> factors = new ArrayList<>();

  /** For each factor, the position of its outcome in each scenario. */
  private final Map<MemberSet, int[]> outcomes = new HashMap<>();

  private @Nullable List<Scenario> all;

  /** The action adds the model's own factors; it runs when the scenarios are first needed. */
  Scenarios(Faults faults, Runnable declareAll) {
    this.faults = faults;
    this.declareAll = declareAll;
  }

  void add(EObject part, MemberSet set, double[] probabilities, boolean failure) {
    if (all != null) {
      throw new Fault(
          part,
          "the scenarios depend on a value that itself differs by scenario",
          "Give probabilities and reliabilities as plain numbers or params.");
    }
    double total = Arrays.stream(probabilities).sum();
    double[] exact = Arrays.stream(probabilities).map(p -> p / total).toArray();
    factors.add(new Factor(part, set, exact, failure, part instanceof ScenarioFactor));
  }

  /** The set, if it is the outcomes of a factor. */
  Optional<MemberSet> factor(MemberSet set) {
    return factors.stream().map(Factor::outcomes).filter(set::equals).findFirst();
  }

  Key outcomeAtHand(MemberSet factor) {
    return new Key(Term.SCENARIO, factor, -1, frame -> factor.get(outcome(factor, frame.scenario)));
  }

  int outcome(MemberSet factor, int scenario) {
    all();
    int[] positions = outcomes.get(factor);
    return positions == null ? 0 : positions[scenario];
  }

  List<Scenario> all() {
    if (all == null) {
      declareAll.run();
    }
    if (all == null) {
      all = enumerate();
    }
    return all;
  }

  /** All scenarios; or, for what is the same in all, one that has no name. */
  List<Scenario> copies(boolean perScenario) {
    return perScenario ? all() : List.of(new Scenario(0, 1, List.of()));
  }

  private List<Scenario> enumerate() {
    factors.sort(
        Comparator.comparingInt(
            factor -> factor.declared() ? faults.locate(factor.part()).line() : Integer.MAX_VALUE));
    int count = count();
    double[] probabilities = new double[count];
    Arrays.fill(probabilities, 1);
    List<List<String>> labels = Stream.<List<String>>generate(ArrayList::new).limit(count).toList();
    int run = count;
    for (Factor factor : factors) {
      int[] possible = possible(factor);
      run = Math.max(1, run / possible.length);
      int[] positions = new int[count];
      List<String> names = names(factor);
      for (int s = 0; s < count; s++) {
        positions[s] = possible[s / run % possible.length];
        probabilities[s] *= count == 1 ? 1 : factor.probabilities()[positions[s]];
        if (!factor.failure() || positions[s] == 1) {
          labels.get(s).add(names.get(positions[s]));
        }
      }
      outcomes.put(factor.outcomes(), positions);
    }
    return IntStream.range(0, count)
        .mapToObj(s -> new Scenario(s, probabilities[s], labels.get(s)))
        .toList();
  }

  /** If there are too many, the model is refused, and checked in its first scenario alone. */
  private int count() {
    double count = 1;
    for (Factor factor : factors) {
      count *= possible(factor).length;
      if (count > Limit.SCENARIOS.most()) {
        faults.report(
            new Fault(
                factor.part(),
                Limit.SCENARIOS.exceeded(),
                "Every factor and every unreliable supplier multiplies their number. Merge"
                    + " factors that move together, or leave out the least important."));
        return 1;
      }
    }
    return (int) count;
  }

  private static int[] possible(Factor factor) {
    double[] probabilities = factor.probabilities();
    return IntStream.range(0, probabilities.length).filter(i -> probabilities[i] > 0).toArray();
  }

  /** Where two factors both have a 'high', or numbers for outcomes, each says whose it is. */
  private List<String> names(Factor factor) {
    MemberSet own = factor.outcomes();
    boolean unclear =
        !factor.failure()
            && factors.stream()
                .filter(other -> other.outcomes() != own && !other.failure())
                .anyMatch(other -> own.stream().anyMatch(other.outcomes()::contains));
    return own.labels().stream().map(label -> unclear ? own.name() + " " + label : label).toList();
  }
}

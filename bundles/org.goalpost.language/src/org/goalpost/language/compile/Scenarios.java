package org.goalpost.language.compile;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.goalpost.core.result.Result;
import org.goalpost.language.compile.Term.Key;
import org.goalpost.language.source.Limit;
import org.goalpost.language.source.Outlook;
import org.goalpost.model.core.ScenarioFactor;
import org.goalpost.model.domain.Scenario;
import org.jspecify.annotations.Nullable;

/** The scenarios of a problem: all combinations of outcomes of its factors, or an outlook's. */
final class Scenarios {
  static final String HOW_TO_SAMPLE =
      "Plan for a sample: add the line 'sample 100' to the model, or run it with --sample 100.";

  /** From this many, a model that is too large is so because of its scenarios. */
  private static final int MANY = 200;

  private final Faults faults;
  private final Runnable declareAll;
  private final IntSupplier sampleSize;
  private final List<Factor> factors = new ArrayList<>();
  private final Averaging averaging = new Averaging();

  /** For each factor, the position of its outcome in each scenario. */
  private final Map<MemberSet, int[]> outcomes = new HashMap<>();

  private Outlook outlook;
  private long[] keys = {};
  private @Nullable List<Scenario> all;

  /** The action adds the model's own factors; both run when the scenarios are first needed. */
  Scenarios(Faults faults, Outlook outlook, Runnable declareAll, IntSupplier sampleSize) {
    this.faults = faults;
    this.outlook = outlook;
    this.declareAll = declareAll;
    this.sampleSize = sampleSize;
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
    factors.add(new Factor(part, set, exact, failure));
  }

  /** The set, if it is the outcomes of a factor. */
  Optional<MemberSet> factor(MemberSet set) {
    return find(set).map(factor -> factor.outcomes);
  }

  Key outcomeAtHand(MemberSet factor) {
    return new Key(Term.SCENARIO, factor, -1, frame -> factor.get(outcome(factor, frame.scenario)));
  }

  int outcome(MemberSet factor, int scenario) {
    if (isAverage()) {
      return find(factor).map(averaging::outcome).orElse(0);
    }
    all();
    int[] positions = outcomes.get(factor);
    return positions == null ? 0 : positions[scenario];
  }

  boolean isAverage() {
    return outlook instanceof Outlook.Average;
  }

  /** A formula as this outlook has it. */
  Term seen(Term term) {
    return isAverage() ? averaging.of(term) : term;
  }

  boolean isSample() {
    all();
    return outlook instanceof Outlook.Drawn;
  }

  /** What the draws of one scenario of a sample start from. */
  long key(int scenario) {
    return keys[scenario];
  }

  /** What every result of a sample must say. */
  Optional<String> notice() {
    return isSample() && outlook instanceof Outlook.Drawn drawn
        ? Optional.of(Result.sampleNotice(keys.length, drawn.seed()))
        : Optional.empty();
  }

  List<Scenario> all() {
    if (all == null) {
      declareAll.run();
    }
    int size = all == null && outlook instanceof Outlook.Stated ? sampleSize.getAsInt() : 0;
    if (all == null) {
      if (size > 0 && outlook instanceof Outlook.Stated stated) {
        outlook = new Outlook.Drawn(stated.seed(), 0, IntStream.range(0, size).boxed().toList());
      }
      all = make();
    }
    return all;
  }

  /** All scenarios; or, for what is the same in all, one that has no name. */
  List<Scenario> copies(boolean perScenario) {
    return perScenario ? all() : List.of(new Scenario(0, 1, List.of()));
  }

  boolean hasFactors() {
    return factors.stream().anyMatch(factor -> factor.possible.length > 1);
  }

  private Optional<Factor> find(MemberSet set) {
    return factors.stream().filter(factor -> set.equals(factor.outcomes)).findFirst();
  }

  private List<Scenario> make() {
    factors.sort(
        Comparator.comparingInt(
            factor ->
                factor.part instanceof ScenarioFactor
                    ? faults.locate(factor.part).line()
                    : Integer.MAX_VALUE));
    if (outlook instanceof Outlook.Stated) {
      int count = count();
      return listed(count, IntStream.range(0, count).boxed().toList());
    }
    ofDomain()
        .ifPresent(
            factor ->
                faults.report(
                    new Fault(
                        factor.part,
                        "this kind of model has scenarios of its own, which it needs all together",
                        "Sampling and --worth are for 'model' and 'supply chain'.")));
    if (outlook instanceof Outlook.Listed some) {
      return listed(count(), some.positions());
    }
    return outlook instanceof Outlook.Drawn drawn ? drawn(drawn) : copies(false);
  }

  /** Such as the periods of a history, whose order a drawdown depends on. */
  private Optional<Factor> ofDomain() {
    return factors.stream()
        .filter(factor -> !factor.failure && !(factor.part instanceof ScenarioFactor))
        .findFirst();
  }

  private List<Scenario> listed(int count, List<Integer> chosen) {
    double[] probabilities = new double[chosen.size()];
    Arrays.fill(probabilities, 1);
    int run = count;
    for (Factor factor : factors) {
      run = Math.max(1, run / factor.possible.length);
      int[] positions = new int[chosen.size()];
      for (int s = 0; s < positions.length; s++) {
        positions[s] = factor.possible[chosen.get(s) / run % factor.possible.length];
        probabilities[s] *= count == 1 ? 1 : factor.probabilities[positions[s]];
      }
      outcomes.put(factor.outcomes, positions);
    }
    double total = chosen.size() == count ? 1 : Arrays.stream(probabilities).sum();
    Arrays.setAll(probabilities, s -> probabilities[s] / total);
    return named(probabilities, Stream.<List<String>>generate(List::of).limit(chosen.size()));
  }

  private List<Scenario> drawn(Outlook.Drawn sample) {
    long stream = Dice.key(sample.seed(), sample.stream());
    keys = sample.numbers().stream().mapToLong(number -> Dice.key(stream, number)).toArray();
    for (Factor factor : factors) {
      long own = Dice.key(factor.failure ? 1 : 0, factor.outcomes.name());
      outcomes.put(
          factor.outcomes,
          Arrays.stream(keys)
              .mapToInt(key -> Dice.outcome(factor.probabilities, Dice.chance(Dice.key(key, own))))
              .toArray());
    }
    double[] probabilities = new double[keys.length];
    Arrays.fill(probabilities, 1.0 / keys.length);
    return named(probabilities, sample.numbers().stream().map(n -> List.of("#" + (n + 1))));
  }

  private List<Scenario> named(double[] probabilities, Stream<List<String>> firstLabels) {
    List<List<String>> labels = firstLabels.<List<String>>map(ArrayList::new).toList();
    for (Factor factor : factors) {
      List<String> names = factor.names(factors);
      int[] positions = outcomes.getOrDefault(factor.outcomes, new int[0]);
      for (int s = 0; s < positions.length; s++) {
        if (!factor.failure || positions[s] == 1) {
          labels.get(s).add(names.get(positions[s]));
        }
      }
    }
    return IntStream.range(0, probabilities.length)
        .mapToObj(s -> new Scenario(s, probabilities[s], labels.get(s)))
        .toList();
  }

  /** If there are too many, the model is refused, and checked in its first scenario alone. */
  private int count() {
    double count = 1;
    Factor tooMany = null;
    for (Factor factor : factors) {
      count *= factor.possible.length;
      tooMany = tooMany == null && count > Limit.SCENARIOS.most() ? factor : tooMany;
    }
    String advice =
        String.format(Locale.ROOT, count < 1e15 ? "It has %,.0f" : "It has %.1e", count)
            + " scenarios. "
            + (ofDomain().isEmpty() ? HOW_TO_SAMPLE : "Merge or leave out some factors.");
    if (tooMany != null) {
      faults.report(new Fault(tooMany.part, Limit.SCENARIOS.exceeded(), advice));
      return 1;
    } else if (count >= MANY && ofDomain().isEmpty()) {
      faults.adviseOnSize(advice);
    }
    return (int) count;
  }
}

package org.goalpost.language.compile;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import org.goalpost.io.run.Sampling;
import org.goalpost.language.compile.Term.Data;
import org.goalpost.language.source.Limit;
import org.goalpost.model.Spelling;
import org.goalpost.model.core.Formula;
import org.goalpost.model.core.Model;
import org.goalpost.model.core.Sample;
import org.jspecify.annotations.Nullable;

/** Reads the statement {@code sample}, and what a run sets in its place. */
final class SampleTerms {
  private static final int USUAL_REPLICATIONS = 10;
  private static final int MOST_REPLICATIONS = 10_000;
  private static final int USUAL_CHECK = 1_000;
  private static final int MOST_CHECK = 1_000_000;

  private final Binder binder;
  private final Requests requests;
  private final List<Sample> statements;

  SampleTerms(Model model, Binder binder, Requests requests) {
    this.binder = binder;
    this.requests = requests;
    statements =
        model.getStatements().stream()
            .filter(Sample.class::isInstance)
            .map(Sample.class::cast)
            .toList();
  }

  int size() {
    return count(Sampling.SIZE, Sample::getSize, "size of the sample", Limit.SCENARIOS.most(), 0);
  }

  /** All terms, once the scenarios are known. */
  Sampling read() {
    statements.stream()
        .skip(1)
        .forEach(
            second ->
                binder.faults.report(
                    new Fault(second, "the model already has a 'sample'", "Keep one.")));
    int size = size();
    if (size > 0 && !binder.scenarios.hasFactors() && !binder.distributions.areUsed()) {
      binder.faults.warn(
          formula(Sampling.SIZE, Sample::getSize).orElseThrow(),
          "nothing in the model is uncertain, so all scenarios of its sample are the same",
          "Leave out the sample, or give a value a distribution such as normal(100, 20).");
    }
    return new Sampling(
        size,
        count(
            Sampling.REPLICATIONS,
            Sample::getReplications,
            "number of replications",
            MOST_REPLICATIONS,
            USUAL_REPLICATIONS),
        count(
            Sampling.CHECK,
            Sample::getCheck,
            "number of scenarios to check on",
            MOST_CHECK,
            Math.max(USUAL_CHECK, 10 * size)),
        number(
                formula(Sampling.CONFIDENCE, Sample::getConfidence),
                "confidence",
                value -> value >= 0.5 && value < 1,
                "Give at least 0.5 and less than 1: 0.95 for 95%.")
            .orElse(0.95));
  }

  private int count(
      String setting,
      Function<Sample, @Nullable Formula> stated,
      String noun,
      int most,
      int usual) {
    return number(
            formula(setting, stated),
            noun,
            value -> value == 0 || (value >= 2 && value <= most && value == Math.rint(value)),
            String.format(Locale.ROOT, "Give a whole number from 2 to %,d, or 0 for none.", most))
        .map(Double::intValue)
        .orElseGet(() -> formula(setting, stated).isPresent() ? 2 : usual);
  }

  private Optional<Formula> formula(String setting, Function<Sample, @Nullable Formula> stated) {
    return requests.sampling(setting).or(() -> statements.stream().findFirst().map(stated));
  }

  private Optional<Double> number(
      Optional<Formula> given, String noun, DoublePredicate allowed, String advice) {
    return given.flatMap(
        formula ->
            binder.faults.attempt(
                formula,
                () -> {
                  Data data = binder.data(formula, Scope.EMPTY);
                  if (data.isUncertain()) {
                    throw new Fault(formula, "the " + noun + " cannot differ by scenario", advice);
                  }
                  double value = data.at(new Frame());
                  if (!allowed.test(value)) {
                    String cause = "the " + noun + " cannot be " + Spelling.number(value);
                    throw new Fault(formula, cause, advice);
                  }
                  return value;
                }));
  }
}

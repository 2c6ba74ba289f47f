package org.goalpost.domain.treatment;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.goalpost.core.problem.Reporter;
import org.goalpost.core.threshold.Threshold;
import org.goalpost.core.threshold.Thresholded;
import org.goalpost.dose.Histogram;
import org.goalpost.dose.PlanTables;
import org.goalpost.dose.Setup;
import org.goalpost.dose.Structure;

/** Describes a plan by its doses, dwell times and histograms. */
record TreatmentReporter(
    Setup setup, Doses doses, List<Threshold> thresholds, OptionalDouble search)
    implements Reporter, Thresholded, Setup.Holder {
  @Override
  public Report report(double[] point, Reoptimizer reoptimizer) {
    double[] times = doses.times(point);
    String total = String.format(Locale.ROOT, "%.1f s", Arrays.stream(times).sum());
    Map<Structure, Histogram> known = new HashMap<>();
    Function<Structure, Histogram> histograms =
        structure -> known.computeIfAbsent(structure, s -> setup.histogram(s, times));
    return new Report(
        Map.of("total time", total),
        PlanTables.of(setup, times, histograms),
        doses.flattered(point, histograms).stream().map(TreatmentReporter::warning).toList());
  }

  /** It holds no figure of one plan, so that a front of many gives it once. */
  private static String warning(Structure structure) {
    return "A share of %s is over 2 points better on its %d samples than in its whole volume, which the table of doses describes. Give it more samples."
        .formatted(structure.name(), structure.coarse().places().size());
  }
}

package org.goalpost.domain.treatment;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import org.goalpost.core.problem.Reporter;
import org.goalpost.core.threshold.Threshold;
import org.goalpost.core.threshold.Thresholded;
import org.goalpost.dose.PlanTables;
import org.goalpost.dose.Setup;

/** Describes a plan by its doses, dwell times and histograms. */
record TreatmentReporter(
    Setup setup, Doses doses, List<Threshold> thresholds, OptionalDouble search)
    implements Reporter, Thresholded, Setup.Holder {
  @Override
  public Report report(double[] point, Reoptimizer reoptimizer) {
    double[] times = doses.times(point);
    String total = String.format(Locale.ROOT, "%.1f s", Arrays.stream(times).sum());
    return new Report(Map.of("total time", total), PlanTables.of(setup, times), List.of());
  }
}

package org.goalpost.report.treatment;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.goalpost.core.result.Result;
import org.goalpost.core.result.Solution;
import org.goalpost.dose.PlanTables;
import org.goalpost.dose.Setup;
import org.goalpost.language.ParsedModel;
import org.goalpost.language.source.ModelText;
import org.goalpost.report.Illustrator;
import org.goalpost.report.chart.Picture;

/** Histograms of a result's plans together, and each plan's isodose lines and dwell times. */
public final class TreatmentIllustrator implements Illustrator {
  /** Whether a result holds treatment plans. */
  public static boolean suits(Result result) {
    return !result.solutions().isEmpty() && PlanTables.isPlan(result.solutions().get(0).tables());
  }

  /** What a model describes, if that gives a plan's own doses: its run may have set params. */
  public static Optional<Setup> setup(Path model, Solution plan) {
    if (!(ParsedModel.of(ModelText.read(model)).compile().reporter()
        instanceof Setup.Holder holder)) {
      return Optional.empty();
    }
    Setup setup = holder.setup();
    double[] times = PlanTables.times(plan.tables());
    if (times.length != setup.implant().dwells().size()) {
      return Optional.empty();
    }
    double[] now =
        PlanTables.column(PlanTables.named(PlanTables.of(setup, times), PlanTables.DOSES), 2);
    double[] then = PlanTables.column(PlanTables.named(plan.tables(), PlanTables.DOSES), 2);
    boolean same =
        now.length == then.length
            && IntStream.range(0, now.length).allMatch(i -> Math.abs(now[i] - then[i]) < 1e-2);
    return same ? Optional.of(setup) : Optional.empty();
  }

  @Override
  public List<Picture> ofResult(Result result) {
    if (!suits(result)) {
      return List.of();
    }
    int all = result.solutions().size();
    int shown = Math.min(all, Histograms.MOST_PLANS);
    return List.of(
        new Histograms(
            IntStream.range(0, shown)
                .map(k -> k * (all - 1) / Math.max(1, shown - 1))
                .mapToObj(position -> Histograms.Plan.of(result, position))
                .toList()));
  }

  @Override
  public List<Picture> ofSolution(Result result, int position, Optional<Path> model) {
    Solution plan = result.solutions().get(position);
    List<Picture> pictures = new ArrayList<>();
    if (PlanTables.isPlan(plan.tables())) {
      model
          .flatMap(file -> setup(file, plan))
          .map(setup -> Isodoses.of(setup, Isodoses.middle(setup), PlanTables.times(plan.tables())))
          .ifPresent(pictures::add);
      pictures.add(DwellBars.of(plan.tables()));
    }
    return pictures;
  }
}

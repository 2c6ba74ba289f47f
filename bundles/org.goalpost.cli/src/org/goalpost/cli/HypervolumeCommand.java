package org.goalpost.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.goalpost.analysis.points.PointFile;
import org.goalpost.analysis.points.PointSet;
import org.goalpost.analysis.study.HypervolumeRequest;
import org.goalpost.analysis.study.HypervolumeStudy;
import org.goalpost.core.InputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "hypervolume",
    description = {
      "Measure how good a front is, or compare several.",
      "Several sets are measured together and apart, each with its IGD+ and additive epsilon."
    },
    footer = {
      "goalpost hypervolume examples/designs.csv --reference 10,10,10 --contributions",
      "goalpost hypervolume first/result.json second/result.json --normalize"
    })
final class HypervolumeCommand extends Subcommand {
  @Parameters(paramLabel = "POINTS", arity = "1..*", description = PointFlags.FILES)
  List<Path> files = new ArrayList<>();

  @Option(
      names = "--reference",
      paramLabel = "R1,R2,...",
      order = 1,
      description =
          "The worst values that count, or one for all objectives. Without it, a tenth of each"
              + " range beyond the worst point.")
  @Nullable String reference;

  @Option(
      names = "--contributions",
      order = 2,
      description = "Also list the volume that each point alone adds.")
  boolean contributions;

  @Option(
      names = "--front",
      paramLabel = "POINTS",
      order = 3,
      description = "Also measure IGD+ and additive epsilon against these points.")
  @Nullable Path front;

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      order = 4,
      description = "How long to try for each exact value before estimating it; 30 without it.")
  double timeLimit = 30;

  @Option(names = "--estimate", order = 5, description = "Estimate by sampling at once.")
  boolean estimate;

  @Option(
      names = "--samples",
      paramLabel = "N",
      order = 6,
      description = "For an estimate; a million without it.")
  int samples = HypervolumeRequest.USUAL_SAMPLES;

  @Option(names = "--seed", paramLabel = "N", order = 7, description = "For the samples.")
  long seed;

  @Mixin PointFlags flags;

  @Override
  int run(Terminal terminal) {
    if (samples < 100) {
      throw new InputException("--samples cannot be " + samples, "Give at least 100.");
    }
    if (!(timeLimit > 0)) {
      throw new InputException(
          "--time-limit must be above 0", "To sample at once, use --estimate.");
    }
    if (estimate && contributions) {
      throw new InputException("contributions are only found exactly", "Leave out --estimate.");
    }
    List<Double> point =
        reference == null ? List.of() : HypervolumeRequest.parseReference(reference);
    PointFile reader = flags.reader();
    List<PointSet> sets = new ArrayList<>();
    files.forEach(file -> sets.addAll(reader.read(file, terminal::say)));
    HypervolumeRequest request =
        new HypervolumeRequest(
            point,
            flags.normalize,
            contributions,
            Optional.ofNullable(front).map(file -> reader.readAsOne(file, terminal::say)),
            estimate ? 0 : timeLimit,
            samples,
            seed);
    flags.show(HypervolumeStudy.of(sets, request, () -> false), terminal);
    return DONE;
  }
}

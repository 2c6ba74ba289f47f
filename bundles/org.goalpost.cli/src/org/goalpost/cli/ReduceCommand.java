package org.goalpost.cli;

import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalInt;
import org.goalpost.analysis.points.PointSet;
import org.goalpost.analysis.reduction.Measure;
import org.goalpost.analysis.study.ReductionRequest;
import org.goalpost.analysis.study.ReductionStudy;
import org.goalpost.core.InputException;
import org.goalpost.core.problem.Problem;
import org.goalpost.engine.ModelFile;
import org.goalpost.io.FileNames;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "reduce",
    description = {
      "Find which objectives of a front are redundant, and what dropping them costs.",
      "Without --to or --error, it finds the fewest objectives that lose nothing."
    },
    footer = {
      "goalpost reduce examples/designs.csv --to 2",
      "goalpost reduce examples/designs.csv --to 2 --aggregate",
      "goalpost reduce results/result.json --normalize --error 0.05"
    })
final class ReduceCommand extends Subcommand {
  @Parameters(paramLabel = "POINTS", description = PointFlags.FILES + " Or a choice.")
  Path file;

  @Option(names = "--to", paramLabel = "K", order = 1, description = "How many objectives to keep.")
  @Nullable Integer size;

  @Option(
      names = "--error",
      paramLabel = "DELTA",
      order = 2,
      description = "Keep the fewest objectives whose error is at most this.")
  @Nullable Double error;

  @Option(
      names = "--aggregate",
      order = 3,
      description = "Merge objectives into weighted sums, which usually loses less than dropping.")
  boolean aggregate;

  @Option(
      names = "--average",
      order = 4,
      description = "Judge by the average error over all pairs of points, not by the maximum.")
  boolean average;

  @Mixin PointFlags flags;

  @Override
  int run(Terminal terminal) {
    if (size != null && error != null) {
      throw new InputException("--to and --error exclude each other", "Give one of them.");
    }
    if (error != null && !(error >= 0)) {
      throw new InputException("--error cannot be " + error, "Give 0 or more.");
    }
    PointSet set = choice(terminal).orElseGet(() -> flags.reader().readAsOne(file, terminal::say));
    ReductionRequest request =
        new ReductionRequest(
            size == null ? OptionalInt.empty() : OptionalInt.of(size),
            error == null ? 0 : error,
            aggregate,
            average ? Measure.AVERAGE : Measure.MAXIMUM,
            flags.normalize);
    flags.show(ReductionStudy.of(set, request, () -> false), terminal);
    return DONE;
  }

  /** A choice has its points without being solved. */
  private Optional<PointSet> choice(Terminal terminal) {
    if (!FileNames.isModel(file)) {
      return Optional.empty();
    }
    Problem problem = ModelFile.open(file).compile();
    problem.warnings().forEach(terminal::say);
    return problem.alternatives().map(table -> flags.reader().of(table, file.toString()));
  }
}

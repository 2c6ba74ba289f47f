package org.goalpost.cli;

import java.nio.file.Path;
import java.util.Optional;
import org.goalpost.cli.text.TableText;
import org.goalpost.cli.text.Text;
import org.goalpost.core.InputException;
import org.goalpost.experiment.Annex;
import org.goalpost.experiment.Cluster;
import org.goalpost.experiment.Experiment;
import org.goalpost.experiment.Plan;
import org.goalpost.experiment.Standings;
import org.goalpost.experiment.Venue;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "experiment",
    description = {
      "Compare methods over many models, options and seeds.",
      "Each run is saved as it ends, so the same command resumes an experiment that was stopped."
    },
    footer = "goalpost experiment examples/quick.experiment --out quick")
final class ExperimentCommand extends Subcommand {
  @Parameters(paramLabel = "PLAN", description = "A .experiment file.")
  Path plan;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      required = true,
      order = 1,
      description = "The folder for the runs, scores.csv and the report.")
  @SuppressWarnings("NullAway.Init")
  Path out;

  @Option(
      names = "--threads",
      paramLabel = "N",
      order = 2,
      description = "How many runs go side by side; without it, one on each core, or 128 on Spark.")
  @Nullable Integer threads;

  @Option(
      names = "--spark",
      paramLabel = "MASTER",
      order = 3,
      description = "Make the runs on an Apache Spark cluster, such as spark://HOST:7077.")
  @Nullable String master;

  @Override
  int run(Terminal terminal) {
    if (threads != null && threads < 1) {
      throw new InputException("--threads cannot be " + threads, "Give 1 or more.");
    }
    Optional<Venue> venue = master == null ? Annex.of(plan) : Optional.of(Cluster.of(master, plan));
    int usual =
        master != null ? Cluster.USUAL_RUNS_AT_ONCE : Runtime.getRuntime().availableProcessors();
    Experiment experiment =
        new Experiment(
            Plan.read(plan), out, threads == null ? usual : threads, venue, terminal::say);
    terminal.onInterrupt(experiment::stop);
    Optional<Standings> ended = experiment.run();
    if (ended.isEmpty()) {
      terminal.say("Stopped. The finished runs are kept; run it again to make the rest.");
      return NO_SOLUTION;
    }
    Standings standings = ended.get();
    int width = terminal.width();
    terminal.print(Text.wrap(standings.explanation(), Math.min(width, Text.PROSE_WIDTH), "", ""));
    terminal.print("\n" + TableText.of(standings.overview(), width));
    standings.warnings().forEach(terminal::warn);
    terminal.say("Wrote scores.csv, runs.csv and " + out.resolve(Standings.REPORT));
    return standings.exitStatus();
  }
}

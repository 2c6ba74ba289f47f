package org.goalpost.cli;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.goalpost.cli.text.ResultText;
import org.goalpost.core.result.Result;
import org.goalpost.engine.Job;
import org.goalpost.engine.Output;
import org.goalpost.experiment.Cluster;
import org.goalpost.io.run.Request;
import org.goalpost.io.run.Sweep;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "solve",
    description = {
      "Find the best plan, or the trade-offs between several objectives.",
      "Ctrl-C ends the search and keeps the finished solutions."
    },
    footer = {
      "goalpost solve examples/wine.goal",
      "goalpost solve examples/wine.goal --method lexicographic --where 'spread <= 1e9'",
      "goalpost solve examples/workshop.goal --method weighted --set normalize=target --json",
      "goalpost solve examples/workshop.goal --method extended --sweep lambda=0:1:0.25",
      "goalpost solve examples/wine.goal --method lexicographic --sample 50 --worth"
    })
final class SolveCommand extends Subcommand {
  /** After Ctrl-C, how long a method may take to hand over its best plan. */
  private static final Duration PATIENCE = Duration.ofSeconds(3);

  @Mixin RunFlags flags;

  @Option(
      names = "--method",
      paramLabel = "ID",
      order = 1,
      completionCandidates = Installed.MethodIds.class,
      description =
          "The method. Without it, lexicographic for goals or one objective, and front for several.")
  String method = "";

  @Option(
      names = "--sweep",
      paramLabel = "NAME=FROM:TO:STEP",
      order = 5,
      description =
          "Solve for each value of an option or a param, and show where the answer changes.")
  @Nullable String sweep;

  @Option(
      names = "--worth",
      order = 5,
      description =
          "Also report what planning for the uncertainty is worth, and what a perfect forecast would be.")
  boolean worth;

  @Option(
      names = "--spark",
      paramLabel = "MASTER",
      order = 8,
      description =
          "Make a sample's replications on an Apache Spark cluster, such as spark://HOST:7077.")
  @Nullable String master;

  @Override
  int run(Terminal terminal) {
    Request plain = worth ? flags.request(method).withWorth() : flags.request(method);
    Request request = sweep == null ? plain : plain.withSweep(Sweep.parse(sweep));
    Output output = Output.of(request);
    Job.Ending ending;
    List<String> warned;
    Optional<Cluster> cluster = Optional.ofNullable(master).map(Cluster::forReplications);
    try (Progress progress = new Progress(terminal)) {
      Job job = Job.start(request, cluster.map(spark -> spark::replication), progress);
      terminal.onInterrupt(
          () -> {
            job.stop(PATIENCE);
            progress.stopping();
          });
      ending = job.await();
      warned = progress.warned();
    } finally {
      cluster.ifPresent(Cluster::close);
    }
    // A run that failed before its first solution has nothing to show but the failure.
    Optional<Result> result =
        ending.result().filter(r -> ending.failure().isEmpty() || !r.solutions().isEmpty());
    if (result.isPresent()) {
      show(result.get(), warned, flags.json, output, terminal);
    } else if (ending.failure().isEmpty()) {
      terminal.say("Stopped before the model was read.");
    }
    return ending
        .failure()
        .map(failure -> Goalpost.report(failure, terminal))
        .orElse(result.filter(r -> !r.solutions().isEmpty()).isPresent() ? DONE : NO_SOLUTION);
  }

  /** Prints a result, then the warnings that are new, and writes the files that were asked for. */
  static void show(
      Result result, List<String> warned, boolean json, Output output, Terminal terminal) {
    if (json) {
      terminal.printJson(result);
    } else {
      terminal.print(ResultText.of(result, terminal.width()));
    }
    result.warnings().stream().filter(w -> !warned.contains(w)).forEach(terminal::warn);
    List<Path> files = output.write(result);
    if (!files.isEmpty()) {
      terminal.say("Wrote " + files.size() + " files; start with " + files.get(files.size() - 1));
    } else if (terminal.isLive() && !json && result.solutions().size() > 1) {
      terminal.say("For charts and each solution's details, add --out DIR and open its report.");
    }
  }

  @Override
  String moreHelp(int width) {
    return "\nMethods (their options: goalpost list methods):\n" + Listing.methodsInBrief(width);
  }
}

package org.goalpost.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.InputStreamReader;
import org.goalpost.experiment.Cluster;
import picocli.CommandLine.Command;

/** The process that makes a sample's replications on a worker of a cluster. */
@Command(
    name = "replications",
    hidden = true,
    description = "Serve a cluster's replications. Its protocol may change with any release.",
    footer = "goalpost replications")
final class ReplicationsCommand extends Subcommand {
  @Override
  int run(Terminal terminal) {
    BufferedReader questions = new BufferedReader(new InputStreamReader(terminal.in(), UTF_8));
    questions.lines().map(Cluster::replicate).forEach(answer -> terminal.print(answer + "\n"));
    return DONE;
  }
}

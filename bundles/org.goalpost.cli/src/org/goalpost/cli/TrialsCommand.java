package org.goalpost.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.nio.file.Path;
import org.goalpost.experiment.TrialServer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** The process that makes an experiment's runs on a worker of a cluster. */
@Command(
    name = "trials",
    hidden = true,
    description = "Serve a cluster's runs. Its protocol may change with any release.",
    footer = "goalpost trials examples/quick.experiment")
final class TrialsCommand extends Subcommand {
  @Parameters(paramLabel = "PLAN", description = "A .experiment file.")
  Path plan;

  @Override
  int run(Terminal terminal) {
    BufferedReader names = new BufferedReader(new InputStreamReader(terminal.in(), UTF_8));
    names.lines().map(new TrialServer(plan)).forEach(answer -> terminal.print(answer + "\n"));
    return DONE;
  }
}

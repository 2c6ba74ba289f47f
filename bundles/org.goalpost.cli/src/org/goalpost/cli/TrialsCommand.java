package org.goalpost.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.nio.file.Path;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import org.goalpost.core.threads.Daemons;
import org.goalpost.engine.Failure;
import org.goalpost.experiment.TrialServer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** The process that makes an experiment's runs, here or on a worker of a cluster. */
@Command(
    name = "trials",
    hidden = true,
    description = "Serve an experiment's runs. Its protocol may change with any release.",
    footer = "goalpost trials examples/quick.experiment")
final class TrialsCommand extends Subcommand {
  @Parameters(paramLabel = "PLAN", description = "A .experiment file.")
  Path plan;

  @Override
  int run(Terminal terminal) {
    BufferedReader names = new BufferedReader(new InputStreamReader(terminal.in(), UTF_8));
    var server = new TrialServer(plan);
    Executor runs = Executors.newCachedThreadPool(Daemons.named("run"));
    // The input ends when the experiment does, even by a kill, and then no answer is wanted.
    names.lines().forEach(name -> runs.execute(() -> answer(server, name, terminal)));
    return DONE;
  }

  /** Where even the fault cannot be reported, ending tells the experiment not to wait. */
  private void answer(TrialServer server, String name, Terminal terminal) {
    try {
      String line = server.apply(name) + "\n";
      synchronized (this) {
        terminal.print(line);
      }
    } catch (RuntimeException | Error fault) {
      Runtime.getRuntime().halt(Goalpost.report(Failure.of(fault), terminal));
    }
  }
}

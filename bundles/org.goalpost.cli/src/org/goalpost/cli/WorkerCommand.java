package org.goalpost.cli;

import java.util.Optional;
import org.goalpost.engine.WarmUp;
import org.goalpost.io.run.Channel;
import org.goalpost.io.run.Message;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;

/** The process in which the workbench's runs take place; {@link Message} has the protocol. */
@Command(
    name = "worker",
    hidden = true,
    description = "Serve the workbench's runs. Its protocol may change with any release.",
    footer = "goalpost worker")
final class WorkerCommand extends Subcommand {
  /** Listens on this thread all the time, so that Stop and a closed workbench are heard at once. */
  @Override
  int run(Terminal terminal) {
    Channel channel = new Channel(terminal.in(), terminal.out());
    WarmUp.everything();
    channel.send(new Message.Ready());
    @Nullable WorkerRun run = null;
    for (Optional<Message> next = channel.receive(); next.isPresent(); next = channel.receive()) {
      Message message = next.get();
      if (message instanceof Message.Solve solve && (run == null || run.hasEnded())) {
        run = WorkerRun.start(solve.request(), channel, Runtime.getRuntime()::halt);
      } else if (message instanceof Message.Explore explore && (run == null || run.hasEnded())) {
        WorkerExploration.serve(explore, channel);
        break;
      } else if (message instanceof Message.Stop && run != null) {
        run.stop();
      }
    }
    if (run != null) {
      run.stop();
      run.awaitEnd();
    }
    return DONE;
  }
}

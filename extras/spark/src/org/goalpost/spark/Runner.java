package org.goalpost.spark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;

/**
 * A Goalpost process beside an executor, kept warm between tasks. Being apart, it shares no library
 * with Spark, and a native solver cannot bring the executor down. It ends when its input does.
 */
final class Runner {
  /** An executor serves one experiment, so all have the same command. */
  private static final Queue<Process> IDLE = new ConcurrentLinkedQueue<>();

  private Runner() {}

  /** The answer to a run's name. */
  static String ask(List<String> command, String name) throws IOException {
    Process process = IDLE.poll();
    if (process == null) {
      process = new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT).start();
    }
    Writer questions = process.outputWriter(UTF_8);
    questions.write(name + "\n");
    questions.flush();
    String answer = process.inputReader(UTF_8).readLine();
    if (answer == null) {
      throw new IOException("Goalpost ended on the worker; the executor's stderr says why");
    }
    IDLE.add(process);
    return answer;
  }
}

package org.goalpost.experiment;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.Reader;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import org.goalpost.core.threads.Daemons;

/**
 * A process that reads a question from each line, and in any order prints the question, a tab and
 * its answer. It starts with the first question, and must end when its input does.
 */
final class Correspondent implements AutoCloseable {
  private final List<String> command;
  private final Map<String, CompletableFuture<String>> answers = new ConcurrentHashMap<>();
  private final CompletableFuture<String> lost = new CompletableFuture<>();
  private Optional<Process> process = Optional.empty();

  Correspondent(List<String> command) {
    this.command = command;
  }

  /** Waits for an answer; there is none if the process ends first. Many threads may ask. */
  Optional<String> ask(String question) {
    CompletableFuture<String> answer = send(question);
    CompletableFuture.anyOf(answer, lost).join();
    answers.remove(question, answer);
    return answer.isDone() ? Optional.of(answer.join()) : Optional.empty();
  }

  /** Why it answers no more, once that is so. */
  Optional<String> loss() {
    return lost.isDone() ? Optional.of(lost.join()) : Optional.empty();
  }

  @Override
  public synchronized void close() {
    process.ifPresent(Process::destroy);
    lost.complete("it was stopped");
  }

  private synchronized CompletableFuture<String> send(String question) {
    boolean asked = answers.containsKey(question);
    CompletableFuture<String> answer =
        answers.computeIfAbsent(question, key -> new CompletableFuture<>());
    try {
      if (!asked && !lost.isDone()) {
        Writer questions = started().outputWriter(UTF_8);
        questions.write(question + "\n");
        questions.flush();
      }
    } catch (IOException e) {
      lost.complete(String.valueOf(e.getMessage()));
    }
    return answer;
  }

  private Process started() throws IOException {
    if (process.isEmpty()) {
      Process fresh =
          new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT).start();
      process = Optional.of(fresh);
      Daemons.start("answers", () -> listen(fresh));
    }
    return process.get();
  }

  private void listen(Process from) {
    try (Reader printed = from.inputReader(UTF_8)) {
      // Only a line with its end counts: a process that dies while it prints leaves half of one.
      StringBuilder line = new StringBuilder();
      for (int next = printed.read(); next >= 0; next = printed.read()) {
        if (next == '\n') {
          deliver(line.toString().split("\t", 2));
          line.setLength(0);
        } else {
          line.append((char) next);
        }
      }
      lost.complete("its process ended with status " + from.onExit().join().exitValue());
    } catch (IOException e) {
      lost.complete(String.valueOf(e.getMessage()));
    }
  }

  private void deliver(String[] parts) {
    CompletableFuture<String> waiting = answers.get(parts[0]);
    if (waiting != null) {
      waiting.complete(parts[1]);
    }
  }
}

package org.goalpost.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.goalpost.core.method.Generation;
import org.goalpost.core.method.Status;
import org.goalpost.core.result.Result;
import org.goalpost.engine.EngineListener;
import org.goalpost.engine.Job;
import org.goalpost.io.run.Channel;
import org.goalpost.io.run.Message;
import org.goalpost.io.run.Request;
import org.goalpost.io.run.Sweep;
import org.goalpost.testing.InstalledSolvers;
import org.goalpost.testing.Repository;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The installed command as a process of its own: its streams, Ctrl-C, and the worker. */
@Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ProcessTest {
  @TempDir Path folder;
  private Path hard;
  private Process process;
  private String javaOptions = "";

  @BeforeEach
  void writeModel() throws IOException {
    hard = Files.writeString(folder.resolve("hard é.goal"), HardModel.TEXT);
  }

  @AfterEach
  void endProcess() {
    if (process != null) {
      process.destroyForcibly();
    }
  }

  @Test
  void ctrlCKeepsTheFinishedSolutions() throws Exception {
    interrupt("highs");
  }

  @ParameterizedTest
  @MethodSource(InstalledSolvers.INTEGER)
  @Tag("slow")
  void ctrlCWorksOnEverySolver(String solver) throws Exception {
    interrupt(solver);
  }

  @Test
  void aRunThatDoesNotAnswerIsLeftBehindWithWhatItHadFinished() {
    CompletableFuture<Void> onHardStep = new CompletableFuture<>();
    EngineListener listener =
        new EngineListener() {
          @Override
          public void activity(String text) {
            if (text.startsWith("hard = 1")) {
              onHardStep.complete(null);
            }
          }
        };
    Job job = Job.start(endless(), listener);
    onHardStep.join();
    job.stop(Duration.ZERO);
    Result result = job.await().result().orElseThrow();
    assertEquals(Status.FEASIBLE, result.status());
    assertEquals(0, result.solutions().get(0).objectives().get("total"));
  }

  @Test
  void aPopulationIsWaitedForEvenWithoutPatience() {
    CompletableFuture<Void> evolving = new CompletableFuture<>();
    EngineListener listener =
        new EngineListener() {
          @Override
          public void generation(Supplier<Generation> generation) {
            evolving.complete(null);
          }
        };
    Request request =
        Request.of(Repository.example("dtlz2.goal"))
            .withMethod("nsga2")
            .withSetting("population", "500")
            .withSetting("generations", "100000000");
    Job job = Job.start(request, listener);
    evolving.join();
    job.stop(Duration.ZERO);
    Result result = job.await().result().orElseThrow();
    assertEquals(Status.FEASIBLE, result.status());
    assertTrue(result.solutions().size() > 10);
  }

  @Test
  void aWorkerServesRunsUntilOneIsStopped() throws Exception {
    start("worker");
    CompletableFuture<String> errors =
        CompletableFuture.supplyAsync(() -> read(process.getErrorStream(), ""));
    Channel channel = new Channel(process.getInputStream(), process.getOutputStream());
    assertEquals(Optional.of(new Message.Ready()), channel.receive());

    channel.send(new Message.Solve(Request.of(folder.resolve("missing.goal"))));
    assertEquals(
        2,
        only(Message.Failed.class, until(channel, Message.Ready.class::isInstance)).exitStatus());

    channel.send(
        new Message.Solve(Request.of(Repository.example("knapsack.goal")).withOut(folder)));
    List<Message> run = until(channel, Message.Ready.class::isInstance);
    assertEquals("front", only(Message.Started.class, run).outline().method());
    assertEquals(5, run.stream().filter(Message.Found.class::isInstance).count());
    assertEquals(Status.OPTIMAL, only(Message.Finished.class, run).result().status());
    assertTrue(Files.exists(folder.resolve("result.xlsx")));

    channel.send(new Message.Solve(endless().withSolver("highs")));
    until(channel, m -> m instanceof Message.Activity now && now.text().startsWith("hard = 1"));
    channel.send(new Message.Stop());
    Result stopped =
        only(Message.Finished.class, until(channel, Message.Finished.class::isInstance)).result();
    assertEquals(Status.FEASIBLE, stopped.status());
    assertTrue(stopped.solutions().get(0).proved());
    assertEquals(0, process.waitFor());
    assertEquals("", errors.join());
  }

  @Test
  @Tag("slow")
  void aWorkerEndsWithTheWorkbench() throws Exception {
    start("worker");
    Channel channel = new Channel(process.getInputStream(), process.getOutputStream());
    channel.send(new Message.Solve(endless()));
    until(channel, Message.Found.class::isInstance);
    process.getOutputStream().close();
    assertEquals(0, process.waitFor());
  }

  @Test
  @Tag("slow")
  void aWorkerThatRunsOutOfMemorySaysSoAndServesTheNextRun() throws Exception {
    javaOptions = "-Xmx96m";
    start("worker");
    Path growing =
        Files.writeString(
            folder.resolve("growing.goal"),
            """
            model Growing
            param n = 1
            var x[1..n] >= 0 <= 1
            maximize z: sum(x[i] for i in 1..n)
            """);
    Channel channel = new Channel(process.getInputStream(), process.getOutputStream());
    assertEquals(Optional.of(new Message.Ready()), channel.receive());
    channel.send(new Message.Solve(Request.of(growing).withSetting("n", "4e6")));
    Message.Failed failed =
        only(Message.Failed.class, until(channel, Message.Ready.class::isInstance));
    assertEquals("the model does not fit in memory", failed.diagnostics().get(0).cause());

    channel.send(new Message.Solve(Request.of(growing)));
    List<Message> run = until(channel, Message.Ready.class::isInstance);
    assertEquals(Status.OPTIMAL, only(Message.Finished.class, run).result().status());
  }

  private void interrupt(String solver) throws Exception {
    start(
        "solve",
        "hard é.goal",
        "--sweep",
        HardModel.SWEEP,
        "--solver",
        solver,
        "--json",
        "--out",
        "out");
    String progress = read(process.getErrorStream(), "hard = 1");
    assertTrue(progress.strip().startsWith("["), progress);
    new ProcessBuilder("sh", "-c", "kill -" + signal() + " " + process.pid()).start().waitFor();
    String out = read(process.getInputStream(), "");
    Call call = new Call(process.waitFor(), out, read(process.getErrorStream(), "")).exits(0);
    assertEquals("feasible", call.text("status"));
    assertEquals(0, call.objective("total").get(0));
    assertTrue(Files.exists(folder.resolve("out/report.html")), call::err);
  }

  /** A shell's background job ignores Ctrl-C, and so does all that it starts; TERM acts alike. */
  private static String signal() throws IOException, InterruptedException {
    return new ProcessBuilder("sh", "-c", "kill -INT $$").start().waitFor() == 0 ? "TERM" : "INT";
  }

  private Request endless() {
    return Request.of(hard).withSweep(Sweep.parse(HardModel.SWEEP));
  }

  private void start(String... arguments) throws IOException {
    List<String> command = new ArrayList<>(List.of(System.getProperty("goalpost.launcher")));
    command.addAll(List.of(arguments));
    ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
    // As if someone watched, so that progress shows from the first second.
    builder.environment().put("GOALPOST_JAVA_OPTS", "-Dgoalpost.terminal=true " + javaOptions);
    process = builder.start();
  }

  /** Up to some words, or for none to the end. */
  private static String read(InputStream in, String words) {
    try {
      if (words.isEmpty()) {
        return new String(in.readAllBytes(), UTF_8);
      }
      StringBuilder text = new StringBuilder();
      while (text.indexOf(words) < 0) {
        int next = in.read();
        assertTrue(next >= 0, text::toString);
        text.append((char) next);
      }
      return text.toString();
    } catch (IOException e) {
      throw new AssertionError(e);
    }
  }

  private static List<Message> until(Channel channel, Predicate<Message> last) {
    List<Message> messages = new ArrayList<>();
    do {
      messages.add(channel.receive().orElseThrow(() -> new AssertionError(messages)));
    } while (!last.test(messages.get(messages.size() - 1)));
    return messages;
  }

  private static <T> T only(Class<T> type, List<Message> messages) {
    List<Message> found = messages.stream().filter(type::isInstance).toList();
    assertEquals(1, found.size(), messages::toString);
    return assertInstanceOf(type, found.get(0));
  }
}

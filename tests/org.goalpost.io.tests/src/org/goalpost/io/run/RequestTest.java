package org.goalpost.io.run;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.goalpost.core.Diagnostic;
import org.goalpost.core.InputException;
import org.goalpost.core.SourceLocation;
import org.goalpost.core.method.Generation;
import org.goalpost.io.result.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RequestTest {
  private static final Request FULL =
      Request.of(Path.of("Ann's models/wine.goal"))
          .withMethod("front")
          .withSolver("glpk")
          .withSetting("points", "5")
          .withSetting("price[chair]", "2 * $3")
          .withWhere("open[\"E\"] <= 0")
          .withSweep(Sweep.parse("budget=1e6:2e6:2.5e5"))
          .withTimeLimit(2.5)
          .withSeed(Long.MAX_VALUE - 1)
          .withThreads(2)
          .withOut(Path.of("out"));

  @Test
  void theCommandLineLeavesOutDefaults() {
    assertEquals("goalpost solve wine.goal", Request.of(Path.of("wine.goal")).commandLine());
  }

  @Test
  void aShellSplitsTheCommandLineIntoTheArguments() throws IOException {
    String script = "goalpost() { shift; printf '%s\\n' \"$@\"; }; " + FULL.commandLine();
    Process shell = new ProcessBuilder("sh", "-c", script).start();
    assertEquals(
        FULL.arguments(),
        new String(shell.getInputStream().readAllBytes(), UTF_8).lines().toList());
  }

  @Test
  void aSweepStepsInDecimals() {
    assertEquals(List.of(0.0, 0.1, 0.2, 0.3), Sweep.parse("lambda=0:0.3:0.1").values());
    assertEquals(List.of(5.0, 3.0, 1.0), Sweep.parse("p[a]=5:0:-2").values());
    assertEquals(List.of(2.0), Sweep.parse("p=2:2:1").values());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"0:1:1", "p=0:1", "p=0:1:0", "p=0:1:-1", "p=0:1:0,1", "p=0:1:1e-9", "p=0:1e999:1"})
  void aSweepThatIsNoneIsRefused(String text) {
    assertThrows(InputException.class, () -> Sweep.parse(text));
  }

  @Test
  void everyMessageArrivesAsItWasSent() {
    List<Message> messages =
        List.of(
            new Message.Solve(FULL),
            new Message.Solve(Request.of(Path.of("m.goal"))),
            new Message.Explore(FULL, Path.of("m.session")),
            new Message.Say("relax cost 5"),
            new Message.Snapshot("{\n}"),
            new Message.Stop(),
            new Message.Ready(),
            new Message.Holding(),
            new Message.Started(Samples.result()),
            new Message.Activity("priority 1"),
            new Message.Bounds(3, Double.NEGATIVE_INFINITY),
            new Message.Found(Samples.result().solutions().get(1)),
            new Message.Evolved(
                new Generation(3, 9, List.of("cost"), List.of(List.of(1.5)), 0.25, true)),
            new Message.Log("two\nlines"),
            new Message.Warning("é"),
            new Message.Finished(Samples.result()),
            new Message.Failed(
                2, List.of(Diagnostic.error(new SourceLocation("m", 3, 4), "a", "b"))));
    assertTrue(
        messages.stream()
            .map(Object::getClass)
            .toList()
            .containsAll(List.of(Message.class.getPermittedSubclasses())));
    ByteArrayOutputStream wire = new ByteArrayOutputStream();
    messages.forEach(new Channel(InputStream.nullInputStream(), wire)::send);
    Channel receiver = receiver(wire.toString(UTF_8));
    messages.forEach(message -> assertEquals(Optional.of(message), receiver.receive()));
    assertEquals(Optional.empty(), receiver.receive());
  }

  @Test
  void theGapIsTheSameForEitherSense() {
    assertEquals(0.2, new Message.Bounds(100, 80).gap());
    assertEquals(0.2, new Message.Bounds(80, 100).gap());
  }

  @Test
  void aLineThatIsNoMessageBecomesLog() {
    Channel receiver = receiver("Running HiGHS 1.9\n{\"type\":\"found\",\"objec");
    assertEquals(Optional.of(new Message.Log("Running HiGHS 1.9")), receiver.receive());
    assertEquals(Optional.of(new Message.Log("{\"type\":\"found\",\"objec")), receiver.receive());
  }

  private static Channel receiver(String text) {
    return new Channel(
        new ByteArrayInputStream(text.getBytes(UTF_8)), OutputStream.nullOutputStream());
  }
}

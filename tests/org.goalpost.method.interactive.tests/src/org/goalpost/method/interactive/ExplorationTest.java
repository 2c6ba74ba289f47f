package org.goalpost.method.interactive;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import org.goalpost.core.InputException;
import org.goalpost.core.SourceLocation;
import org.goalpost.core.method.Status;
import org.goalpost.core.problem.Goal;
import org.goalpost.core.problem.Linear;
import org.goalpost.core.problem.Objective;
import org.goalpost.core.problem.Problem;
import org.goalpost.core.problem.Sense;
import org.goalpost.core.run.RunListener;
import org.goalpost.core.run.RunSettings;
import org.goalpost.core.solver.Limits;
import org.goalpost.io.run.Request;
import org.goalpost.method.interactive.session.Exploration;
import org.goalpost.method.interactive.session.SessionFile;
import org.goalpost.method.interactive.session.Snapshot;
import org.goalpost.method.interactive.session.SnapshotJson;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The history, and the file that keeps it. */
class ExplorationTest {
  private static final Request STEM = Request.of(Path.of("line.goal")).withMethod("stem");
  private static final Problem LINE = Models.line(10).build();

  /** Format 1 as it was released: it must stay readable. */
  private static final String SAVED =
      """
      goalpost exploration 1
      model line.goal
      method stem
      set weights=range

      step 1: start
        gives a 5, b 5

      step 2 from 1: relax a to 8
        gives a 8, b 2
        note Too dear.

      step 3 from 1: relax b by 1
        gives a 4, b 6
        note The board agreed.

      at 3
      accepted 3
      """;

  private final AtomicBoolean stop = new AtomicBoolean();

  @TempDir Path folder;

  @Test
  void everyStepIsSavedAtOnceAndGoingBackBranches() throws IOException {
    Exploration exploration = open(LINE, STEM.withSetting("weights", "range"));
    exploration.say("relax  a to 8");
    assertEquals(8, a(open(LINE, STEM)), 1e-9);
    List.of("note Too dear.", "back", "relax b by 1", "accept The board agreed.")
        .forEach(exploration::say);
    assertEquals(SAVED, Files.readString(file()));
  }

  @Test
  void aSavedExplorationResumesOnAnyBranch() throws IOException {
    String annotated = SAVED.replace("model", "# Monday's meeting\nmodel").replace("\n", "\r\n");
    Files.writeString(file(), "\uFEFF" + annotated);
    Exploration exploration = open(LINE, STEM.withMethod(""));
    assertEquals(4, a(exploration), 1e-9);
    assertEquals("\uFEFF" + annotated, Files.readString(file()));
    exploration.say("go 2");
    assertEquals(8, a(exploration), 1e-9);
    exploration.say("go 1");
    exploration.say("relax a to 8");
    assertEquals(3, exploration.snapshot().history().steps().size());
    assertEquals(annotated.replace("\r", "").replace("at 3", "at 2"), Files.readString(file()));
  }

  @Test
  void aChangedModelIsNoticedAndTheRecordKept() throws IOException {
    Files.writeString(file(), SAVED);
    Exploration exploration = open(Models.line(12).build(), STEM);
    assertEquals(5, a(exploration), 1e-9);
    String warning = exploration.snapshot().result().warnings().get(1);
    assertTrue(warning.startsWith("Step 3 gave a 4 when it was taken, and gives 5 now."), warning);
    assertEquals(
        Status.INFEASIBLE, open(Models.line(41).build(), STEM).snapshot().result().status());
    assertEquals(SAVED, Files.readString(file()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "exploration 1 | exploration 2 | :1:1: this exploration is in format 2",
        "goalpost exploration 1 | model Line | :1:1: this is not a saved exploration",
        "relax b by 1 | relax c by 1 | :13:1: step 3 cannot be repeated: 'c by 1' names nothing",
        "3 from 1 | 3 from 3 | :13:1: there is no step '3' above",
        "3 from 1 | 2 from 1 | :13:1: there is a step 2 already",
        "at 3 | at 9 | :17:1: there is no step '9' above",
        "a 8, b 2 | a eight | :10:1: these are not values",
        "a 8, b 2 | a 8, c 2 | :9:1: step 2 is about 'c', which is no objective",
        "note Too | nota Too | :11:1: 'nota' starts no line",
        "method stem | method swt | : this exploration uses the method swt, not stem"
      })
  void aDamagedFileIsRefusedAtItsLineAndLeftAlone(String good, String bad, String message)
      throws IOException {
    Files.writeString(file(), SAVED.replace(good, bad));
    String shown = assertThrows(InputException.class, () -> open(LINE, STEM)).getMessage();
    assertTrue(shown.startsWith(file() + message), shown);
    assertEquals(SAVED.replace(good, bad), Files.readString(file()));
  }

  @Test
  void anObjectiveWhoseNameReadsLikeValuesIsStillRecognised() {
    Objective odd =
        new Objective("cost 2030, net", Sense.MINIMIZE, Linear.of(1), SourceLocation.NONE);
    Problem problem = Models.line(10).objectives(List.of(LINE.objectives().get(0), odd)).build();
    open(problem, STEM).say("relax a to 8");
    assertEquals(8, a(open(problem, STEM)), 1e-9);
  }

  @Test
  void otherSettingsThanTheSavedOnesAreRefused() throws IOException {
    Files.writeString(file(), SAVED);
    assertThrows(InputException.class, () -> open(LINE, STEM.withSetting("weights", "classic")));
    assertThrows(InputException.class, () -> open(LINE, STEM.withWhere("x <= 3")));
  }

  @Test
  void aRefusedOrStoppedStepChangesNothing() {
    Exploration exploration = open(LINE, STEM);
    for (String line : List.of("back", "go 7", "note", "relax a to 1")) {
      assertThrows(InputException.class, () -> exploration.say(line));
    }
    stop.set(true);
    assertThrows(InputException.class, () -> exploration.say("relax a to 8"));
    assertEquals(1, exploration.snapshot().history().steps().size());
    assertFalse(Files.exists(file()));
  }

  @Test
  void twoExplorersOfOneFileBothKeepTheirSteps() throws IOException {
    Exploration first = open(LINE, STEM);
    Exploration second = open(LINE, STEM);
    first.say("relax a to 8");
    second.say("relax a to 9");
    assertTrue(Files.readString(file()).contains("relax a to 8"));
    assertTrue(Files.readString(folder.resolve("line-2.session")).contains("relax a to 9"));
    assertTrue(second.snapshot().result().warnings().get(0).contains("was changed meanwhile"));
  }

  @Test
  void goalsAreWeighedByTheirMisses() {
    Problem.Builder goals = Models.line(10).objectives(List.of());
    for (String name : List.of("few[x]", "little")) {
      Linear amount = Linear.of(name.equals("little") ? 1 : 0);
      goals.goal(
          new Goal(name, amount, 2, Goal.Side.FREE, Goal.Side.weighing(1), 1, SourceLocation.NONE));
    }
    Map<String, Double> misses =
        open(goals.build(), STEM).snapshot().result().solutions().get(0).objectives();
    assertEquals(3, misses.get("fewMiss"), 1e-9);
    assertEquals(3, misses.get("littleMiss"), 1e-9);
  }

  @Test
  void aSnapshotReachesTheWorkbenchWhole() {
    Exploration exploration = open(LINE, STEM.withMethod("nimbus"));
    List.of("classify a improve, b relax to 7", "accept \"Best\" <so far>")
        .forEach(exploration::say);
    Snapshot sent = exploration.snapshot();
    Snapshot received = SnapshotJson.read(SnapshotJson.write(sent));
    assertEquals(sent.bars(), received.bars());
    assertEquals(sent.questions(), received.questions());
    assertEquals(sent.history(), received.history());
    assertEquals(sent.result().solutions(), received.result().solutions());
  }

  private Path file() {
    return folder.resolve("line.session");
  }

  private Exploration open(Problem problem, Request request) {
    SessionFile file = SessionFile.open(file(), request.withModel(folder.resolve("line.goal")));
    RunSettings settings = new RunSettings("", file.request().settings(), Limits.NONE, stop::get);
    return new Exploration(problem, settings, file, RunListener.NONE);
  }

  private static double a(Exploration exploration) {
    return exploration.snapshot().result().solutions().get(0).objectives().get("a");
  }
}

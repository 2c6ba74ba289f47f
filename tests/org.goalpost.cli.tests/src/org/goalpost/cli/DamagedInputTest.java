package org.goalpost.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.goalpost.core.InputException;
import org.goalpost.diagram.layout.PositionsFile;
import org.goalpost.experiment.Plan;
import org.goalpost.io.run.Sweep;
import org.goalpost.testing.Damage;
import org.goalpost.testing.Repository;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Seeded damage to the inputs that no bundle's own tests fuzz gives a result or a refusal. */
@Timeout(value = 30, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class DamagedInputTest {
  private static final Path KEPT = Repository.root().resolve("tests/kept/0.1");
  private static final String NURSES =
      """
      # Two nurses for a week
      SECTION_HORIZON
      7
      SECTION_SHIFTS
      D,480,
      N,600,D|N
      SECTION_STAFF
      A,D=7|N=3,2400,960,5,1,1,1
      B,D=7|N=0,2400,0,5,2,2,1
      SECTION_DAYS_OFF
      A,0,3
      SECTION_SHIFT_ON_REQUESTS
      B,2,D,2
      SECTION_SHIFT_OFF_REQUESTS
      A,4,N,3
      SECTION_COVER
      0,D,1,100,1
      1,N,1,100,1
      """;
  private static final String SMALL =
      "model M\nparam p = 4\nvar x >= 0 <= p\nvar y >= 0 <= 4\nconstraint c: x + y <= 5\n"
          + "maximize a: x\nmaximize b: y\n";

  @TempDir Path folder;

  @Test
  void aNurseRosteringInstance() {
    Path model = folder.resolve("nurses.goal");
    fuzz(
        NURSES,
        2,
        text -> {
          Call call = Call.of("import", write("nurses.txt", text), "--as", "nrp", "-o", model);
          return call.status() == 0 ? Call.of("check", model) : call;
        });
  }

  @Test
  void aRostersPlan() throws IOException {
    Path model =
        write(
            "ward.goal", Files.readString(KEPT.resolve("ward.goal")) + "plan from \"plan.csv\"\n");
    String rows =
        Stream.of("Ada", "Ben", "Cleo", "Dev", "Eli")
            .map(nurse -> nurse + ",Early,Night,rest,,off,Early,\n")
            .collect(Collectors.joining());
    fuzz(
        "person,1,2,3,4,5,6,7\n" + rows,
        4,
        text -> {
          write("plan.csv", text);
          return Call.of("check", model);
        });
  }

  @Test
  void anExperimentsPlan() {
    write("m.goal", SMALL);
    fuzz(
        """
        experiment "A study"
        format 1
        model "m.goal" as Small p = 3, 4 // two cases
        method hype mating = fitness, uniform
        method nsga2 as "NSGA II" solver = highs
        set population = 8  generations = 2
        seeds 1..30, 99
        time-limit 2.5
        significance 0.01
        save details
        """,
        1,
        text -> reading(() -> Plan.read(write("plan.experiment", text))));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "method stem\nset weights=classic\nwhere x >= 1\n\nstep 1: start\nstep 2 from 1: relax a by 10%",
        "method swt\nstep 1: start\nstep 2: limit b to 2.5\nstep 3 from 1: score b -4",
        "method nimbus\nstep 1: start\nstep 2: classify a improve to 3, b relax by 1, new solutions 2"
      })
  void aSavedExploration(String steps) {
    Path model = write("m.goal", SMALL);
    fuzz(
        "goalpost exploration 1\nmodel m.goal\n" + steps + "\n  gives a 2, b 3\n  note So.\nat 2\n",
        4,
        text -> Call.of("explore", model, "--session", write("m.session", text)));
  }

  @Test
  void aLayout() throws IOException {
    fuzz(
        Files.readString(KEPT.resolve("bread.goal.layout")),
        1,
        text -> reading(new PositionsFile(write("m.goal.layout", text))::read));
  }

  @Test
  void aResultAsAChoice() throws IOException {
    Path model = folder.resolve("choice.goal");
    fuzz(
        Files.readString(KEPT.resolve("study/runs/payoff-2d04186e54f482d1-seed1.result.json"))
            .replaceAll("\\s+", " "),
        2,
        text -> Call.of("import", write("result.json", text), "--as", "solutions", "-o", model));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"name,a,b,c\np,1,2.5,3\nq,2,1,4e0\nr,3,3,1\n", "# a\n1 2 3\n2 1 4\n\n3 3 1\n"})
  void points(String sample) {
    fuzz(
        sample,
        2,
        text -> Call.of("hypervolume", write("points.txt", text), "--reference", "9,9,9"));
    fuzz(sample, 4, text -> Call.of("reduce", write("points.txt", text), "--to", "2"));
  }

  @Test
  void theFlagsOfARun() {
    Path model = write("m.goal", SMALL);
    Path foreign = write("m.lp", "Maximize\n z: x + 2 y\nSubject To\n c: x + y <= 4\nEnd\n");
    fuzz("2 * x + \"y\" - 0.5 * z <= 1e1", 4, text -> Call.of("solve", foreign, "--where", text));
    fuzz("p=1:2:0.5", 8, text -> reading(() -> Sweep.parse(text)));
    fuzz(
        "weights=1.5,2", 4, text -> Call.of("solve", model, "--method", "weighted", "--set", text));
  }

  /** The sample itself must be taken, or the damage would never get past its first fault. */
  private static void fuzz(String sample, int cost, Function<String, Call> reader) {
    reader.apply(sample).exits(0);
    var random = new Random(sample.hashCode());
    for (int trial = 0; trial < Damage.TRIALS / cost; trial++) {
      String text = Damage.to(sample, random);
      Call call = assertDoesNotThrow(() -> reader.apply(text), text);
      assertTrue(call.status() <= 2 && !call.err().contains("Exception"), text + "\n" + call);
    }
  }

  private static Call reading(Runnable reader) {
    try {
      reader.run();
      return new Call(0, "", "");
    } catch (InputException refusal) {
      return new Call(2, "", String.valueOf(refusal.getMessage()));
    }
  }

  private Path write(String name, String text) {
    try {
      return Files.write(folder.resolve(name), text.getBytes(UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}

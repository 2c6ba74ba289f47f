package org.goalpost.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.goalpost.experiment.Experiment;
import org.goalpost.experiment.Plan;
import org.goalpost.experiment.TrialServer;
import org.goalpost.testing.Repository;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExperimentTest {
  private static final String SEARCHES =
      """
      model sphere.goal M = 2, 3  // two cases
      method nsga2 generations = 1, 30
      set population = 8
      seeds 1..4, 9
      """;

  @TempDir Path folder;

  @BeforeEach
  void writeModels() throws IOException {
    Files.writeString(
        folder.resolve("sphere.goal"),
        "benchmark S\nparam M = 2\nproblem DTLZ2 { objectives M, variables 20 }\n");
    Files.copy(Repository.root().resolve("examples/knapsack.goal"), folder.resolve("k.goal"));
  }

  @Test
  void aStoppedExperimentResumesToTheSameScoresOnAnyThreads() throws IOException {
    Path plan = plan(SEARCHES);
    run(plan, "whole").exits(0);
    List<String> lines = new ArrayList<>();
    AtomicReference<Runnable> stop = new AtomicReference<>(() -> {});
    Experiment cut =
        new Experiment(
            Plan.read(plan),
            folder.resolve("cut"),
            1,
            Optional.empty(),
            line -> {
              lines.add(line);
              if (line.startsWith("[7/20]")) {
                run(plan, "cut").isRefusedWith("another experiment");
                stop.get().run();
              }
            });
    stop.set(cut::stop);
    assertTrue(cut.run().isEmpty());
    assertEquals(7, runFiles("cut").size(), lines::toString);
    Files.writeString(runFiles("cut").get(0), "{\"format\": 1, \"mod");

    Call rest = run(plan, "cut").exits(0);
    assertTrue(rest.err().contains("20 runs, 6 of them already made"), rest.err());
    assertEquals(14, rest.err().lines().filter(line -> line.startsWith("[")).count());
    assertEquals(read("whole/scores.csv"), read("cut/scores.csv"));
    assertTrue(read("cut/scores.csv").contains("sphere M=2,nsga2 generations=1,1,5,0,"));
    assertTrue(read("cut/scores.csv").contains("sphere M=2,nsga2 generations=30,0,5,0,"));
  }

  @Test
  void onlyWhatAnEditChangesIsRunAgain() throws IOException {
    String start = "model sphere.goal\nset generations=1 population=4\n";
    run(plan(start + "method nsga2\nseeds 1"), "out").exits(0);
    Path more = plan(start + "method nsga2 as Renamed\nseeds 1, 2");
    assertTrue(run(more, "out").err().contains("2 runs, 1 of them already made"));
    Files.writeString(folder.resolve("sphere.goal"), read("sphere.goal").replace("20", "21"));
    assertTrue(run(more, "out").err().contains("2 runs.\n"));
  }

  @Test
  void aFailedRunIsReportedAndTheRestAreScored() throws IOException {
    Call call =
        run(plan("model sphere.goal\nmodel k.goal as \"<b>=k\"\nmethod front\nseeds 1"), "out");
    assertTrue(call.exits(2).err().contains("1 run failed on sphere, front"), call.err());
    assertTrue(read("out/scores.csv").contains("sphere,front,,0,1,,,"));
    // The five points of the knapsack's front, over ranges of 29 and 48.
    double area = (2.9 * 52.8 + 6 * 41.8 + 12 * 33.8 + 7 * 24.8 + 4 * 4.8) / (29 * 48);
    String row = read("out/scores.csv").lines().toList().get(2);
    assertEquals(area, Double.parseDouble(row.split(",", -1)[5]), 1e-9, row);
    assertTrue(read("out/report.html").contains("&lt;b&gt;=k"));
    assertTrue(read("out/report.html").contains("<svg"));
    assertFalse(read("out/report.html").contains("<b>"));
  }

  @Test
  void mistakesInAPlanAreRefusedBeforeAnyRun() throws IOException {
    String good = "\nmodel sphere.goal\nmethod hype\nseeds 1";
    refused("metod hype" + good, ":2:1:", "'method'");
    refused("method hyp" + good, ":2:8:", "'hype'");
    refused("method hype populaton=3" + good, ":2:8:", "'population'");
    refused("method hype population=x" + good, ":2:8:", "population");
    refused("method hype M=3" + good, ":2:8:", "'M'");
    refused("method hype solver=hihgs" + good, ":2:8:", "'highs'");
    refused("method hype" + good, ":4:8:", "twice");
    refused("model sphere.goal N=3" + good, ":2:7:", "no param 'N'");
    refused("model gone.goal" + good, ":2:7:", "no file");
    refused("model \"sphere.goal" + good, ":2:7:", "never closed");
    refused("set a=1, b=2" + good, ":2:10:", "only a space");
    refused("seeds 5..1" + good, ":2:7:", "'5..1'");
    refused("significance 5" + good, ":2:14:", "between 0 and 1");
    refused("format 2" + good, ":2:8:", "later Goalpost");
    refused("model sphere.goal\nseeds 1", "no method");
    run(folder.resolve("k.goal"), "out").isRefusedWith("not a plan");
    assertFalse(Files.exists(folder.resolve("out")));
  }

  @Test
  void aWorkerAnswersOnlyForTheModelThatWasMeant() throws IOException {
    Path plan = plan("model sphere.goal\nmethod nsga2 generations=1\nseeds 1");
    run(plan, "out").exits(0);
    String name = runFiles("out").get(0).getFileName().toString();
    assertTrue(new TrialServer(plan).apply(name).startsWith(name + "\t0\t{"));
    Files.writeString(folder.resolve("sphere.goal"), read("sphere.goal").replace("20", "21"));
    assertTrue(new TrialServer(plan).apply(name).startsWith(name + "\t2\tthe worker's copy"));
  }

  @Test
  void aPastedPlanMayHaveUnbreakableSpaces() throws IOException {
    String text = "model sphere.goal as Ball M = 2\nmethod nsga2 as Crowd generations = 1\nseeds 1";
    run(plan(text.replace(' ', '\u00a0')), "out").exits(0);
    assertTrue(read("out/scores.csv").contains("Ball"), read("out/scores.csv"));
    assertTrue(read("out/scores.csv").contains("Crowd"), read("out/scores.csv"));
  }

  @Test
  void theExamplesArePlans() {
    assertEquals(
        8, Plan.read(Repository.root().resolve("examples/quick.experiment")).seeds().size());
    Plan study = Plan.read(Repository.root().resolve("examples/hype-study/study.experiment"));
    assertEquals(7560, study.cases().size() * study.contenders().size() * study.seeds().size());
  }

  private void refused(String statements, String... parts) throws IOException {
    run(plan(statements), "out").isRefusedWith(parts);
  }

  private Path plan(String statements) throws IOException {
    return Files.writeString(folder.resolve("p.experiment"), "experiment P\n" + statements);
  }

  private Call run(Path plan, String out) {
    return Call.of("experiment", plan, "--out", folder.resolve(out), "--threads", 3);
  }

  private String read(String name) throws IOException {
    return Files.readString(folder.resolve(name));
  }

  private List<Path> runFiles(String out) throws IOException {
    try (Stream<Path> files = Files.list(folder.resolve(out).resolve("runs"))) {
      return files.filter(file -> file.toString().endsWith(".json")).toList();
    }
  }
}

package org.goalpost.product;

import static org.goalpost.product.Shell.GOALPOST;
import static org.goalpost.product.Shell.SMALL_MODEL;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** An experiment whose processes end without warning. */
@Timeout(600)
class ExperimentProcessTest {
  @TempDir Path folder;

  @Test
  void aRunThatCrashesItsProcessFailsAlone() throws IOException {
    String halts = "{ Runtime.getRuntime().halt(134); return null; }";
    PluginJar.solver("crash", "public Answer solve(Program p, Limits l, SolverMonitor m) " + halts)
        .write(folder.resolve("crash.jar"));
    Files.copy(SMALL_MODEL, folder.resolve("m.goal"));
    Files.writeString(
        folder.resolve("p.experiment"),
        "experiment P\nmodel m.goal\nmethod weighted solver = crash, highs\nseeds 1\n");
    Shell.in(folder)
        .with("GOALPOST_DROPINS", folder)
        .run(GOALPOST, "experiment", "p.experiment", "--out", "out", "--threads", 2)
        .expect(3)
        .saying("1 run failed on m, weighted solver=crash: it crashed", "status 134");
    List<String> scores = Files.readAllLines(folder.resolve("out/scores.csv"));
    assertEquals("m,weighted solver=crash,,0,1,,,", scores.get(1));
    assertTrue(scores.get(2).startsWith("m,weighted solver=highs,0,1,0,"), scores.get(2));
  }

  @Tag("slow")
  @Test
  void aKillLosesNoRunRepeatsNoneAndLeavesNoProcess() throws Exception {
    Files.writeString(folder.resolve("s.goal"), "benchmark S\nproblem DTLZ2 { objectives 3 }\n");
    Files.writeString(
        folder.resolve("p.experiment"),
        "experiment P\nmodel s.goal\nmethod nsga2 generations = 5, 100\nseeds 1..30\n");
    Process first =
        new ProcessBuilder(GOALPOST.toString(), "experiment", "p.experiment", "--out", "cut")
            .directory(folder.toFile())
            .start();
    List<ProcessHandle> helpers = List.of();
    try (BufferedReader progress = first.errorReader()) {
      assertTrue(progress.lines().anyMatch(line -> line.startsWith("[5/60]")));
      helpers = first.descendants().toList();
      first.destroyForcibly().waitFor();
      for (ProcessHandle helper : helpers) {
        helper.onExit().get();
      }
    } finally {
      first.destroyForcibly();
      helpers.forEach(ProcessHandle::destroyForcibly);
    }
    long kept = files().stream().filter(name -> name.endsWith(".json")).count();
    assertTrue(kept >= 5 && kept < 60, kept + " runs");
    Files.writeString(folder.resolve("cut/runs/.goalpost-1.tmp"), "{\"format\": 1, \"mod");

    Shell shell = Shell.in(folder);
    String rest = shell.run(GOALPOST, "experiment", "p.experiment", "--out", "cut").expect(0).err();
    assertEquals(60 - kept, rest.lines().filter(line -> line.startsWith("[")).count(), rest);
    assertEquals(60, files().stream().filter(name -> !name.equals(".lock")).count());
    shell.run(GOALPOST, "experiment", "p.experiment", "--out", "whole", "--threads", 1).expect(0);
    assertEquals(
        Files.readString(folder.resolve("whole/scores.csv")),
        Files.readString(folder.resolve("cut/scores.csv")));
  }

  private List<String> files() throws IOException {
    try (Stream<Path> files = Files.list(folder.resolve("cut/runs"))) {
      return files.map(file -> file.getFileName().toString()).toList();
    }
  }
}

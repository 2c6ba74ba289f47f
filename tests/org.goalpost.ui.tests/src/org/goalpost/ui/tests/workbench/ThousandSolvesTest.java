package org.goalpost.ui.tests.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.Display;
import org.goalpost.ui.ResultSelection;
import org.goalpost.ui.ShownResult;
import org.goalpost.ui.WorkspaceFiles;
import org.goalpost.ui.launch.Configurations;
import org.goalpost.ui.launch.RunAttributes;
import org.goalpost.ui.tests.harness.Bench;
import org.goalpost.ui.tests.harness.Find;
import org.goalpost.ui.tests.harness.Input;
import org.goalpost.ui.tests.harness.Wait;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** The workbench and its warm worker hold no more after a thousand solves than before them. */
@Tag("slow")
@ExtendWith(Bench.class)
class ThousandSolvesTest {
  private static final int WARM_UP = 200;
  private static final int SOLVES = 1000;

  /**
   * Room for pools, caches and compiled code. One thread, file or widget lost in every fiftieth
   * solve would exceed it, as would 2 kB of heap or 16 kB of native memory in each.
   */
  private static long allowance(String name) {
    return name.endsWith("heap kB")
        ? 2_000
        : name.endsWith("native kB") ? 16_000 : name.equals("processes") ? 0 : 15;
  }

  @Test
  void nothingLeaks() throws Exception {
    IFile front = Bench.example("knapsack.goal");
    IFile network =
        Bench.file(
            "bread.goal",
            Files.readString(Bench.repository().resolve("tests/kept/0.1/bread.goal")));
    List<ILaunchConfiguration> runs = new ArrayList<>();
    for (String solver : List.of("highs", "scip", "cpsat", "glpk")) {
      runs.add(configuration(front, "payoff", solver));
    }
    runs.add(configuration(front, "front", ""));
    runs.add(configuration(network, "lexicographic", ""));
    runs.add(configuration(network, "weighted", "scip"));
    runs.add(configuration(Bench.example("farm.goal"), "lexicographic", "glop"));
    Bench.open(network);
    Input.click(Find.named(Bench.shell(), CTabItem.class, "Diagram"));

    Display.getCurrent().setTracking(true);
    try {
      solve(runs, WARM_UP);
      Map<String, Long> before = Holdings.now();
      solve(runs, SOLVES);
      Map<String, Long> after = Holdings.now();
      String account = "before " + before + "\nafter " + after;
      System.out.println(account);
      assertEquals(
          List.of(),
          after.keySet().stream()
              .filter(name -> after.get(name) - before.get(name) > allowance(name))
              .toList(),
          account);
    } finally {
      Display.getCurrent().setTracking(false);
    }
  }

  private static void solve(List<ILaunchConfiguration> runs, int count) throws CoreException {
    for (int i = 0; i < count; i++) {
      ResultSelection.get().clear();
      Configurations.run(runs.get(i % runs.size()));
      ShownResult shown = Screen.outcome();
      assertFalse(shown.result().solutions().isEmpty(), shown::toString);
      if (i % runs.size() == runs.size() - 1) {
        // Saved results are meant to stay, and each is a file of the workspace.
        Bench.project().getFolder(WorkspaceFiles.RESULTS).delete(true, null);
      }
    }
    Wait.pause(3000);
  }

  private static ILaunchConfiguration configuration(IFile model, String method, String solver)
      throws CoreException {
    ILaunchConfigurationWorkingCopy run =
        Configurations.ofType(model, Configurations.SOLVE).copy(method + " " + solver + " run");
    run.setAttribute(RunAttributes.METHOD, method);
    run.setAttribute(RunAttributes.SOLVER, solver);
    return run.doSave();
  }
}

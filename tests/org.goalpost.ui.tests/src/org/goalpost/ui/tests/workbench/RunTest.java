package org.goalpost.ui.tests.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.debug.core.model.IProcess;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;
import org.goalpost.core.method.Status;
import org.goalpost.core.registry.Extensions;
import org.goalpost.core.result.Result;
import org.goalpost.core.result.Solution;
import org.goalpost.ui.ResultSelection;
import org.goalpost.ui.SavedResults;
import org.goalpost.ui.ShownResult;
import org.goalpost.ui.launch.Configurations;
import org.goalpost.ui.launch.RunAttributes;
import org.goalpost.ui.launch.RunMarkers;
import org.goalpost.ui.tests.harness.Bench;
import org.goalpost.ui.tests.harness.Find;
import org.goalpost.ui.tests.harness.Input;
import org.goalpost.ui.tests.harness.Screenshot;
import org.goalpost.ui.tests.harness.Wait;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(Bench.class)
class RunTest {
  private static final String CONFLICT =
      """
      model Tight
      var x >= 0
      var y >= 0
      constraint little: x + y <= 1
      constraint harmless: y <= 7
      constraint much: x + 2 * y >= 5
      minimize cost: x
      """;

  @Test
  void aConflictIsMarkedOnItsLinesUntilItIsMended() throws Exception {
    IFile model = Bench.file("tight.goal", CONFLICT);
    IEditorPart editor = Bench.open(model);
    Screen.tool("Run");

    assertEquals(Status.INFEASIBLE, Screen.outcome().result().status());
    assertEquals(Set.of(2, 4, 6), markedLines(model));
    int much = Screen.cells(Screen.table("Solutions")).indexOf(List.of("much", "6"));
    Input.doubleClick(Screen.table("Solutions").getItem(much - 1));
    ITextEditor text = editor.getAdapter(ITextEditor.class);
    Wait.until(
        "the editor is at that line",
        () -> ((ITextSelection) text.getSelectionProvider().getSelection()).getStartLine() == 5);
    Screenshot.take("conflict");
    String worker = worker();

    // Run saves the change first.
    text.getDocumentProvider()
        .getDocument(text.getEditorInput())
        .set(CONFLICT.replace(">= 5", ">= 2"));
    ResultSelection.get().clear();
    Screen.tool("Run");

    assertEquals(Status.OPTIMAL, Screen.outcome().result().status());
    assertEquals(Set.of(), markedLines(model));
    assertEquals(worker, worker(), "The warm process serves the next run");
    Screen.says("Console", "Saved as /Test/results/tight-2.result.json");
    Screen.says("Console", "goalpost solve ");
    Screen.says("Console", "<terminated> tight-2");
    Screenshot.take("console");
  }

  @Test
  void aFaultInTheModelIsShownWithItsLineAndNothingIsSaved() throws Exception {
    Bench.open(Bench.file("typo.goal", "model Typo\nvar amount >= 0\nminimize cost: amuont\n"));
    // Run also finds the model from the file of its Sirius diagram.
    BasicNewResourceWizard.selectAndReveal(
        Bench.file("typo.aird", ""), Bench.page().getWorkbenchWindow());
    Bench.page().closeAllEditors(false);
    Input.click(Find.named(Screen.view("Project Explorer"), TreeItem.class, "typo.aird"));
    Screen.tool("Run");

    Screen.says("Solutions", "typo.goal:3:16: ");
    Screen.outcome();
    assertFalse(Bench.project().getFolder("results").exists());
    Screenshot.take("fault");
  }

  @Test
  void stopKeepsTheFinishedSolutionsEvenIfTheSolverDoesNotHear() throws Exception {
    List<Solution> seen = startLongRun("");
    Screen.says("Solutions", "Running sacks-1: ");
    Screenshot.take("running");
    signal("STOP");

    Screen.tool("Stop");

    assertKept(seen, Screen.outcome());
    assertEquals(Optional.empty(), Screen.outcome().failure());
  }

  @Test
  @Tag("slow")
  void stopKeepsTheFinishedSolutionsOnEverySolver() throws Exception {
    for (String solver : List.of("glpk", "highs", "scip", "cpsat")) {
      if (Extensions.solvers().find(solver).isPresent()) {
        List<Solution> seen = startLongRun(solver);
        Screen.tool("Stop");
        assertKept(seen, Screen.outcome());
      }
    }
  }

  @Test
  void aNativeCrashCostsOneRunAndNoUnsavedWork() throws Exception {
    List<Solution> seen = startLongRun("");
    IFile other = Bench.file("other.goal", "model Other\nvar x >= 3\nminimize cost: x\n");
    ITextEditor editor = Bench.open(other).getAdapter(ITextEditor.class);
    editor.getDocumentProvider().getDocument(editor.getEditorInput()).replace(21, 1, "4");
    String crashed = worker();

    signal("ABRT");

    assertKept(seen, Screen.outcome());
    Screen.says("Solutions", "The solver's process crashed");
    assertTrue(editor.isDirty());
    Screenshot.take("crash");

    ResultSelection.get().clear();
    Screen.tool("Run");
    assertEquals(4, Screen.outcome().result().solutions().get(0).objectives().get("cost"), 1e-9);
    assertNotEquals(crashed, worker());
  }

  /** A knapsack whose front has many thousands of points. Returns once some have come. */
  private static List<Solution> startLongRun(String solver) throws Exception {
    Random random = new Random(4);
    StringBuilder text = new StringBuilder("model Sacks\nset I = 1..70\nvar x[I] binary\n");
    for (String name : List.of("w", "a", "b", "c", "d")) {
      text.append(
          "param " + name + "[I] = " + Arrays.toString(random.ints(70, 1, 1000).toArray()) + "\n");
      String sum = "sum(" + name + "[i] * x[i] for i in I)";
      text.append(
          name.equals("w")
              ? "constraint fits: " + sum + " <= 17000\n"
              : "maximize gain_" + name + ": " + sum + "\n");
    }
    ILaunchConfigurationWorkingCopy run =
        Configurations.ofType(Bench.file("sacks.goal", text.toString()), Configurations.SOLVE)
            .getWorkingCopy();
    run.setAttribute(RunAttributes.SOLVER, solver);
    ResultSelection.get().clear();
    Configurations.run(run.doSave());
    Wait.until(
        "solutions stream in",
        () ->
            ResultSelection.get()
                .shown()
                .filter(s -> s.result().solutions().size() > 1 || s.activity().isEmpty())
                .isPresent());
    ShownResult shown = ResultSelection.get().shown().orElseThrow();
    assertTrue(shown.activity().isPresent(), "It is still running: " + shown.failure());
    return shown.result().solutions();
  }

  private static void assertKept(List<Solution> seen, ShownResult shown) {
    Result saved =
        SavedResults.read(SavedResults.file(shown.model(), shown.title(), ".result.json")).result();
    assertEquals(Status.FEASIBLE, saved.status());
    assertEquals(Optional.of(false), saved.complete());
    assertTrue(
        saved.solutions().stream()
            .map(Solution::objectives)
            .toList()
            .containsAll(seen.stream().map(Solution::objectives).toList()));
  }

  /** The id of the process of the latest run, which this workbench started. */
  private static String worker() {
    var launches = DebugPlugin.getDefault().getLaunchManager().getLaunches();
    return launches[launches.length - 1].getProcesses()[0].getAttribute(IProcess.ATTR_PROCESS_ID);
  }

  private static void signal(String name) throws Exception {
    assertEquals(
        0, new ProcessBuilder("sh", "-c", "kill -" + name + " " + worker()).start().waitFor());
  }

  private static Set<Integer> markedLines(IFile model) throws Exception {
    return Arrays.stream(model.findMarkers(RunMarkers.TYPE, false, IResource.DEPTH_ZERO))
        .map(marker -> marker.getAttribute(IMarker.LINE_NUMBER, 0))
        .collect(Collectors.toSet());
  }
}

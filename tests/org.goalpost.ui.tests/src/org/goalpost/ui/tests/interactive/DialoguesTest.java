package org.goalpost.ui.tests.interactive;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.debug.core.model.IProcess;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IViewReference;
import org.goalpost.ui.ResultSelection;
import org.goalpost.ui.launch.Configurations;
import org.goalpost.ui.launch.RunAttributes;
import org.goalpost.ui.tests.harness.Bench;
import org.goalpost.ui.tests.harness.Find;
import org.goalpost.ui.tests.harness.Input;
import org.goalpost.ui.tests.harness.Runs;
import org.goalpost.ui.tests.harness.Screenshot;
import org.goalpost.ui.tests.harness.Wait;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** Goes through each dialogue with mouse and keyboard. */
@ExtendWith(Bench.class)
class DialoguesTest {
  /** Its front is the line left + right = 10. */
  private static final String SPLIT =
      """
      model Split
      var x >= 0
      var y >= 0
      constraint share: x + y <= 10
      maximize left: x
      maximize right: y
      """;

  @AfterEach
  void endTheExploration() throws CoreException {
    Runs.forgetAll();
    for (IViewReference view : Bench.page().getViewReferences()) {
      if (view.getId().matches(".*\\.(exploration|history)")) {
        Bench.page().hideView(view);
      }
    }
  }

  @Test
  void stemReachesThePublishedWinePlanAndSurvivesAKill() throws Exception {
    IFile wine = Bench.example("wine.goal");
    Bench.open(wine);
    Input.click(Find.named(Bench.shell(), CTabItem.class, "Diagram"));
    ILaunchConfigurationWorkingCopy configuration = configure(wine, "stem");
    configuration.setAttribute(RunAttributes.PARAMS, "weights=classic");
    Configurations.run(configuration.doSave());
    says("Step 1");

    Input.fill(Find.after(view("Exploration"), "spread", Text.class), "1e9");
    Input.press("Return");
    says("Step 2");
    assertEquals(2_132_615.31, shown("cost"), 0.01);
    assertEquals(4467.29, shown("risk"), 0.01);
    Wait.until(
        "the diagram shows the plan",
        () -> Find.texts(Bench.shell()).contains("links show their flow"));
    Screenshot.take("exploration-stem");

    killTheWorker();
    says("closed");
    press("Resume");
    says("Step 2");
    assertEquals(2_132_615.31, shown("cost"), 0.01);
  }

  @Test
  void swtFindsWhereTheScoresChangeSign() throws Exception {
    Configurations.run(configure(Bench.file("split.goal", SPLIT), "swt").doSave());
    says("0.1 less left buys 0.1 more right");
    for (int step = 1; step <= 3; step++) {
      says("Step " + step);
      List<Text> blanks = Find.all(view("Exploration"), Text.class);
      Input.fill(blanks.get(blanks.size() - 1), String.valueOf(Math.round(7 - shown("right"))));
      press("Score");
    }
    says("Confirm it");
    Screenshot.take("exploration-swt");
    press("Confirm");
    says("your preferred solution");
    assertEquals(7, shown("right"), 1e-6);

    Input.fill(Find.one(view("History"), Text.class), "fair enough");
    Input.press("Return");
    Wait.until("the note is saved", () -> saved("split-swt").contains("note fair enough"));
    press("Accept");
    says("Step 5, accepted");
    assertTrue(saved("split-swt").endsWith("accepted 5\n"));
  }

  @Test
  void nimbusIsClassifiedByDraggingAndItsHistoryBranches() throws Exception {
    Bench.open(Bench.file("split.goal", SPLIT));
    Input.choose(Bench.shell().getMenuBar(), "Run", "Run As", "Interactive");
    says("Step 1");
    drag("left", 0);
    assertEquals("improve", Find.after(view("Exploration"), "left", Text.class).getText());
    press("Classify");
    says("no objective may get worse");

    drag("right", 0.8);
    String wish = Find.after(view("Exploration"), "right", Text.class).getText();
    double bound = Double.parseDouble(wish.replace("relax to ", ""));
    assertEquals(2, bound, 0.5);
    Screenshot.take("exploration-drag");
    press("Classify");
    says("Step 2");
    assertEquals(bound, shown("right"), 1e-6);
    int before = solutionsShown();
    press("Between");
    says("Step 3");
    assertEquals(before + 3, solutionsShown());

    Bench.dark(true);
    Tree history = Find.one(view("History"), Tree.class);
    Input.click(history.getItem(0));
    says("Step 1");
    drag("left", 1);
    drag("right", 0);
    press("Classify");
    says("Step 4");
    assertEquals(10, shown("right"), 1e-6);
    TreeItem[] branches = history.getItem(0).getItems();
    assertEquals(2, branches.length);
    assertTrue(branches[1].getText().contains("classify left free, right improve"));
    Screenshot.take("exploration-branches");
  }

  @Test
  @Tag("slow")
  void aTradeUnderRiskLeadsToAnotherVan() throws Exception {
    Configurations.run(configure(Bench.example("vans.goal"), "tradeoff").doSave());
    says("Trader is the start");
    Screenshot.take("exploration-tradeoff");
    Combo improve = Find.after(view("Exploration"), "improve", Combo.class);
    improve.select(improve.indexOf("range"));
    Input.fill(Find.after(view("Exploration"), "give", Text.class), "load, price");
    press("Trade");
    says("The proposal is Ranger");
    assertEquals(43_000, shown("price"));
    Screenshot.take("exploration-traded");
  }

  private static ILaunchConfigurationWorkingCopy configure(IFile model, String method)
      throws CoreException {
    ILaunchConfigurationWorkingCopy copy =
        Configurations.ofType(model, "org.goalpost.ui.interactive.explore").getWorkingCopy();
    copy.setAttribute(RunAttributes.METHOD, method);
    return copy;
  }

  private static void killTheWorker() {
    for (IProcess process : DebugPlugin.getDefault().getLaunchManager().getProcesses()) {
      if (!process.isTerminated()) {
        long id = Long.parseLong(process.getAttribute(IProcess.ATTR_PROCESS_ID));
        ProcessHandle.of(id).orElseThrow().destroyForcibly();
      }
    }
  }

  private static Control view(String name) {
    CTabItem tab = Find.named(Bench.shell(), CTabItem.class, name);
    Wait.until(name + " is in front", () -> tab.getParent().getSelection() == tab);
    return tab.getControl();
  }

  private static void says(String text) {
    Wait.until("the view says " + text, () -> Find.texts(view("Exploration")).contains(text));
  }

  private static void press(String name) {
    Button button = Find.named(view("Exploration"), Button.class, name);
    Wait.until(name + " is enabled", button::isEnabled);
    Input.click(button);
  }

  /** Drags from the middle of a bar to a share of its width. */
  private static void drag(String objective, double share) {
    Canvas bar = Find.after(view("Exploration"), objective, Canvas.class);
    int width = bar.getSize().x;
    Input.drag(bar, width / 2, 9, 2 + (int) (share * (width - 4)), 9);
  }

  /** The objective of the solution that the linked views show. */
  private static double shown(String objective) {
    return ResultSelection.get().solution().orElseThrow().objectives().get(objective);
  }

  private static int solutionsShown() {
    return ResultSelection.get().shown().orElseThrow().result().solutions().size();
  }

  private static String saved(String name) throws Exception {
    return Files.readString(
        Bench.project().getFile("results/" + name + ".session").getLocation().toPath());
  }
}

package org.goalpost.ui.tests.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.part.ISetSelectionTarget;
import org.goalpost.ui.ResultSelection;
import org.goalpost.ui.tests.harness.Bench;
import org.goalpost.ui.tests.harness.Find;
import org.goalpost.ui.tests.harness.Input;
import org.goalpost.ui.tests.harness.Screenshot;
import org.goalpost.ui.tests.harness.Wait;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(Bench.class)
class StudiesTest {
  @Test
  void aFileOfPointsIsReducedMeasuredAndCompared() throws Exception {
    showAsPoints(Bench.example("designs.csv"));

    tool("Find which objectives are redundant");
    Screen.says("Fewer Objectives", "Keep all 3 objectives.");
    Input.click(Find.named(Screen.view("Fewer Objectives"), Button.class, "Merge"));
    Screen.says("Fewer Objectives", "Merge the 3 objectives into 2");
    Screenshot.take("fewer-objectives");

    tool("Measure the hypervolume of these solutions");
    Control view = Screen.view("Hypervolume");
    Text reference = Find.after(view, "Reference point:", Text.class);
    Input.fill(reference, "1,2");
    Screen.says("Hypervolume", "The reference point has 2 values");
    Input.fill(reference, "10");
    Screen.says("Hypervolume", "Hypervolume 315 (exact)");
    Screenshot.take("hypervolume");

    Input.click(Find.named(view, Button.class, "Keep to compare"));
    showAsPoints(Bench.file("other.csv", "cost,weight,noise\n5,5,5\n"));
    Input.click(Find.named(view, CTabItem.class, "Sets"));
    List<List<String>> sets = Screen.cells(Find.one(view, Table.class));
    assertEquals(List.of("other.csv", "1", "125"), sets.get(1).subList(0, 3));
    assertEquals(List.of("designs.csv (kept)", "4", "315"), sets.get(2).subList(0, 3));
    Screenshot.take("hypervolume-sets");
    Bench.page().hideView(Bench.page().findView("org.goalpost.ui.charts.hypervolume"));
    Bench.page().hideView(Bench.page().findView("org.goalpost.ui.charts.reduction"));
  }

  @Test
  void anExperimentRunsFromItsConfiguration() throws Exception {
    Bench.example("dtlz2.goal");
    Bench.open(
        Bench.file(
            "tiny.experiment",
            "experiment Tiny\nmodel dtlz2.goal M=2\nmethod nsga2 generations=1\nseeds 1..2\n"));

    Wait.dialog(
        "Run Configurations",
        () -> Bench.command("org.goalpost.ui.launch.configure"),
        dialog -> {
          Button run = Find.named(dialog, Button.class, "Run");
          Text threads = Find.after(dialog, "Threads:", Text.class);
          Input.fill(threads, "0");
          Wait.until("it is refused", () -> Find.texts(dialog).contains("cannot be '0'"));
          assertFalse(run.isEnabled());
          Input.fill(threads, "1");
          Wait.until("it can run", run::isEnabled);
          Screenshot.take("dialog-experiment");
          Input.click(run);
        });
    Wait.dialog(
        "Experiment",
        () -> {},
        dialog -> {
          Screenshot.take("experiment-ended");
          Input.click(Find.named(dialog, Button.class, "Close"));
        });

    String scores = Bench.project().getFile("results/tiny/scores.csv").readString();
    assertTrue(scores.contains("dtlz2 M=2,nsga2 generations=1,0,2,0,"), scores);
  }

  private static void tool(String tip) {
    Input.click(Find.one(Bench.shell(), ToolItem.class, item -> tip.equals(item.getToolTipText())));
  }

  private static void showAsPoints(IFile file) throws Exception {
    var explorer = (ISetSelectionTarget) Bench.page().showView(IPageLayout.ID_PROJECT_EXPLORER);
    Tree tree = Find.one(Screen.view("Project Explorer"), Tree.class);
    Wait.until(
        "the file is selected",
        () -> {
          explorer.selectReveal(new StructuredSelection(file));
          return tree.getSelectionCount() == 1 && file.equals(tree.getSelection()[0].getData());
        });
    Input.choose(tree.getMenu(), "Show as Points");
    Wait.until(
        "the points are shown",
        () -> ResultSelection.get().shown().filter(s -> s.model().equals(file)).isPresent());
  }
}

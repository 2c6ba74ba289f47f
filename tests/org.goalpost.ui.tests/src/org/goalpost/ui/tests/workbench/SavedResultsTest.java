package org.goalpost.ui.tests.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import org.eclipse.core.resources.IFile;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;
import org.goalpost.ui.ResultSelection;
import org.goalpost.ui.SavedResults;
import org.goalpost.ui.ShownResult;
import org.goalpost.ui.tests.harness.Bench;
import org.goalpost.ui.tests.harness.Find;
import org.goalpost.ui.tests.harness.Input;
import org.goalpost.ui.tests.harness.Screenshot;
import org.goalpost.ui.tests.harness.Wait;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(Bench.class)
class SavedResultsTest {
  @Test
  void aDoubleClickReopensAResultWhichIsMarkedWhileTheModelDiffers() throws Exception {
    ShownResult shown = Fronts.show(Fronts.five());
    IFile saved = SavedResults.save(shown, "");
    assertEquals("plan-2", SavedResults.reserveTitle(shown.model()));
    SavedResults.release(shown.model(), "plan-2");
    ResultSelection.get().clear();
    Tree files = Find.one(Screen.view("Project Explorer"), Tree.class);
    BasicNewResourceWizard.selectAndReveal(saved, Bench.page().getWorkbenchWindow());

    Input.doubleClick(Find.named(files, TreeItem.class, "plan-1.result.json"));

    assertEquals(shown, Screen.outcome());
    Screen.says("Solutions", "5 solutions");
    assertFalse(Find.texts(Screen.view("Solutions")).contains("Outdated"));

    String text = shown.model().readString();
    Bench.file("plan.goal", text + "constraint least: x >= 1\n");
    Screen.says("Solutions", "Outdated: plan.goal or its data has changed");
    Screen.says("Trade-offs", "Outdated");
    Find.named(files, TreeItem.class, "(outdated) plan-1.result.json");
    Screenshot.take("outdated");

    Bench.file("plan.goal", text);
    Find.named(files, TreeItem.class, "plan-1.result.json");
    Wait.until("it is current", () -> !Find.texts(Screen.view("Solutions")).contains("Outdated"));
  }

  @Test
  void aResultOfALaterFormatIsRefusedWithTheReason() throws Exception {
    IFile file = Bench.file("later.result.json", "{\"format\": 2}");

    Wait.dialog(
        "Open Result",
        () -> Bench.open(file),
        dialog -> {
          assertTrue(Find.texts(dialog).contains("format 2"), Find.texts(dialog));
          Input.click(Find.named(dialog, Button.class, "OK"));
        });

    assertTrue(ResultSelection.get().shown().isEmpty());
  }

  @Test
  void theReportIsSavedAmongTheResults() throws Exception {
    Fronts.show(Fronts.five());

    Wait.dialog(
        "Save Report",
        () -> Screen.tool("Report"),
        dialog -> Input.click(Find.named(dialog, Button.class, "Close")));

    IFile report = Bench.project().getFile("results/plan-1.html");
    assertTrue(report.exists());
    String html = Files.readString(report.getLocation().toPath());
    assertTrue(html.contains("aria-label=\"service against cost\""));
    assertTrue(html.contains("Demand &lt;b&gt;&amp;&lt;/b&gt; supply differ."));
  }
}

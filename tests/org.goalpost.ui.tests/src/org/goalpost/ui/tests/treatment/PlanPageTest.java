package org.goalpost.ui.tests.treatment;

import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.eclipse.core.resources.IFile;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.goalpost.core.result.Result;
import org.goalpost.core.run.ActiveRun;
import org.goalpost.core.run.RunListener;
import org.goalpost.core.run.RunSettings;
import org.goalpost.language.ParsedModel;
import org.goalpost.language.source.ModelText;
import org.goalpost.ui.ResultSelection;
import org.goalpost.ui.ShownResult;
import org.goalpost.ui.results.PictureCanvas;
import org.goalpost.ui.tests.harness.Bench;
import org.goalpost.ui.tests.harness.Find;
import org.goalpost.ui.tests.harness.Input;
import org.goalpost.ui.tests.harness.Screenshot;
import org.goalpost.ui.tests.harness.Wait;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(Bench.class)
class PlanPageTest {
  @Test
  void theEditorWarnsAndTheDoseFollowsADraggedBar() throws Exception {
    IFile model = Bench.example("cervix.goal");
    Bench.open(model);
    Find.one(Bench.shell(), Label.class, label -> label.getText().contains("Not a medical device"));
    Result result =
        ActiveRun.solve(
            ParsedModel.of(ModelText.read(model.getLocation().toPath())).compile(),
            "evaluate",
            RunSettings.of("", Map.of()),
            RunListener.NONE);
    ResultSelection.get()
        .show(ShownResult.finished("cervix-1", model, ShownResult.fingerprintOf(model), result));
    IWorkbenchPartReference details =
        Bench.page().getReference(Bench.page().showView("org.goalpost.ui.details.solution"));
    Find.named(Bench.shell(), CTabItem.class, "Plan");
    Wait.idle();
    Screenshot.take("treatment-editor");
    Bench.page().setPartState(details, IWorkbenchPage.STATE_MAXIMIZED);
    try {
      Button reset = Find.named(Bench.shell(), Button.class, "Reset Times");
      Control board = reset.getParent().getParent();
      Wait.until("isodose lines", () -> canvases(board).size() == 3);
      String before = figures(board);
      Control bars = canvases(board).get(0);
      Input.drag(bars, bars.getSize().x / 4, bars.getSize().y / 2, bars.getSize().x / 4, 30);
      Wait.until("the dose follows", () -> figures(board).startsWith("Edited"));
      Wait.pause(300);
      Screenshot.take("treatment-plan");
      assertNotEquals(before.lines().findFirst(), figures(board).lines().skip(1).findFirst());
      assertTrue(reset.isEnabled());
      Input.click(reset);
      Wait.until("the plan is back", () -> figures(board).equals(before));
    } finally {
      Bench.page().setPartState(details, IWorkbenchPage.STATE_RESTORED);
    }
  }

  private static List<PictureCanvas> canvases(Control board) {
    return Find.all(board, PictureCanvas.class).stream().filter(Control::isVisible).toList();
  }

  private static String figures(Control board) {
    return Find.one(board, Label.class, label -> label.getText().contains("D90")).getText();
  }
}

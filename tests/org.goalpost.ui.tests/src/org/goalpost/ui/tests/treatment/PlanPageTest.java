package org.goalpost.ui.tests.treatment;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.eclipse.core.resources.IFile;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.goalpost.core.result.Result;
import org.goalpost.core.result.Solution;
import org.goalpost.core.run.ActiveRun;
import org.goalpost.core.run.RunListener;
import org.goalpost.core.run.RunSettings;
import org.goalpost.language.ParsedModel;
import org.goalpost.language.source.ModelText;
import org.goalpost.ui.ResultSelection;
import org.goalpost.ui.ShownResult;
import org.goalpost.ui.editor.EditedModel;
import org.goalpost.ui.editor.ModelFiles;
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
  private static final String PAIR =
      """
      treatment Pair
      param none = 0
      source "GammaMed Plus" { strength 40700 U }
      prescription 7 Gy
      channel A in mm {
        dwell (0, 0, 9) current 0.1 min, dwell (3, 0, -6) towards (0, 0, 1),
        dwell (0, 0, 60) current none s // unused
      }
      target T in mm { ellipsoid (1, 0, 0) radii (12, 10, 20), samples 30 }
      constraint budget: totalTime <= 40
      maximize covered: coverage(T)
      minimize duration: totalTime
      """;

  @Test
  void theEditorWarnsAndTheDoseFollowsADraggedBar() throws Exception {
    IFile model = Bench.example("cervix.goal");
    Bench.open(model);
    Find.one(Bench.shell(), Label.class, label -> label.getText().contains("Not a medical device"));
    IWorkbenchPartReference details = show(model, solve(model, "evaluate"));
    Wait.idle();
    Screenshot.take("treatment-editor");
    Bench.page().setPartState(details, IWorkbenchPage.STATE_MAXIMIZED);
    try {
      Button reset = Find.named(Bench.shell(), Button.class, "Reset Times");
      Control board = reset.getParent().getParent();
      Wait.until("isodose lines", () -> canvases(board).size() == 3);
      List<String> before = figures(board);
      Control bars = canvases(board).get(0);
      Input.drag(bars, bars.getSize().x / 4, bars.getSize().y / 2, bars.getSize().x / 4, 30);
      Wait.until("the target's dose follows", () -> !figures(board).get(0).equals(before.get(0)));
      Screenshot.take("treatment-plan");
      assertTrue(Find.texts(board).contains("Edited"));
      assertTrue(reset.isEnabled());
      Input.click(reset);
      Wait.until("the plan is back", () -> figures(board).equals(before));
    } finally {
      Bench.page().setPartState(details, IWorkbenchPage.STATE_RESTORED);
    }
  }

  @Test
  void aPlanIsWrittenToTheModelAsOneUndoAndKeepsItsCoverage() throws Exception {
    IFile file = Bench.file("pair.goal", PAIR);
    EditedModel model = ModelFiles.open(file).orElseThrow();
    Result best = solve(file, "lexicographic");
    show(file, best);
    Button write = Find.named(Bench.shell(), Button.class, "Write to Model");
    Wait.until("the model is read", write::isEnabled);
    Input.click(write);
    Wait.until("the text changes", () -> !model.document().get().equals(PAIR));
    String text = model.document().get();
    assertTrue(text.contains("dwell (0, 0, 60) current none s // unused"), text);
    Solution written = run(ModelText.of(text), "evaluate").solutions().get(0);
    best.solutions()
        .get(0)
        .objectives()
        .forEach((name, value) -> assertEquals(value, written.objectives().get(name), 1e-7, text));
    Bench.command(IWorkbenchCommandConstants.EDIT_UNDO);
    assertEquals(PAIR, model.document().get());

    String moved = PAIR.replace("(0, 0, 9)", "(0, 0, 8)");
    model.document().set(moved);
    Wait.dialog(
        "Write to Model",
        () -> Input.click(write),
        dialog -> {
          assertTrue(Find.texts(dialog).contains("no longer those of this plan"));
          Input.click(Find.named(dialog, Button.class, "OK"));
        });
    assertEquals(moved, model.document().get());
  }

  private static Result solve(IFile model, String method) {
    return run(ModelText.read(model.getLocation().toPath()), method);
  }

  private static Result run(ModelText text, String method) {
    return ActiveRun.solve(
        ParsedModel.of(text).compile(), method, RunSettings.of("", Map.of()), RunListener.NONE);
  }

  /** Returns the view that holds the page. */
  private static IWorkbenchPartReference show(IFile model, Result result) throws Exception {
    ResultSelection.get()
        .show(ShownResult.finished("run-1", model, ShownResult.fingerprintOf(model), result));
    IWorkbenchPartReference details =
        Bench.page().getReference(Bench.page().showView("org.goalpost.ui.details.solution"));
    Find.named(Bench.shell(), CTabItem.class, "Plan");
    return details;
  }

  private static List<PictureCanvas> canvases(Control board) {
    return Find.all(board, PictureCanvas.class).stream().filter(Control::isVisible).toList();
  }

  /** A line of figures for each structure. */
  private static List<String> figures(Control board) {
    Table table = Find.one(board, Table.class);
    return Arrays.stream(table.getItems())
        .map(
            row ->
                IntStream.range(0, table.getColumnCount())
                    .mapToObj(row::getText)
                    .toList()
                    .toString())
        .toList();
  }
}

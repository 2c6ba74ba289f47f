package org.goalpost.ui.tests.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.goalpost.core.registry.Extension;
import org.goalpost.core.registry.Extensions;
import org.goalpost.core.result.Result;
import org.goalpost.ui.ResultSelection;
import org.goalpost.ui.tests.harness.Bench;
import org.goalpost.ui.tests.harness.Find;
import org.goalpost.ui.tests.harness.Input;
import org.goalpost.ui.tests.harness.Screenshot;
import org.goalpost.ui.tests.harness.Wait;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.function.ThrowingConsumer;

@ExtendWith(Bench.class)
class RunDialogTest {
  private static final String MODEL =
      """
      model Split
      param total = 10
      var x >= 0
      var y >= 0
      constraint share: x + y <= total
      maximize left: x
      maximize right: y
      """;

  @Test
  void optionsAreCheckedAndTheSharedConfigurationRunsAsItsCommandLineSays() throws Exception {
    IFile model = Bench.file("split.goal", MODEL);
    Bench.open(model);

    inDialog(
        dialog -> {
          Combo solvers = Find.after(dialog, "Solver:", Combo.class);
          assertTrue(
              List.of(solvers.getItems())
                  .containsAll(Extensions.solvers().all().stream().map(Extension::name).toList()));
          choose(solvers, Extensions.solvers().named("glop").name());
          choose(Find.after(dialog, "Method:", Combo.class), "Front of trade-offs");
          Screenshot.take("dialog-model");
          tab(dialog, "Options");
          Text points = Find.after(dialog, "points:", Text.class);
          Button run = Find.named(dialog, Button.class, "Run");
          Input.fill(points, "x");
          says(dialog, "Option points cannot be 'x'");
          assertFalse(run.isEnabled());
          Screenshot.take("dialog-options");
          Input.fill(points, "3");
          tab(dialog, "What If");
          Input.fill(Find.after(dialog, "Params:", Text.class), "total=8");
          Input.fill(Find.after(dialog, "Constraints:", Text.class), "x<=6");
          says(
              dialog,
              "goalpost solve "
                  + model.getLocation()
                  + " --method front --solver glop --set points=3 --set total=8 --where 'x<=6'");
          Screenshot.take("dialog-what-if");
          tab(dialog, "Share");
          Input.click(Find.named(dialog, Button.class, "Save as a .launch file beside the model"));
          Wait.until("it can run", run::isEnabled);
          Input.click(run);
        });

    Result result = Screen.outcome().result();
    assertEquals("glop", result.solver());
    assertEquals(8, most(result, "right"), 1e-6);
    assertEquals(6, most(result, "left"), 1e-6);
    String shared = Bench.project().getFile("split.launch").readString();
    assertTrue(shared.contains("value=\"/Test/split.goal\""), shared);
    assertFalse(shared.contains(model.getLocation().toString()), shared);

    ResultSelection.get().clear();
    Input.press("Ctrl+F11");
    assertEquals("split-2", Screen.outcome().title());
    assertEquals(6, most(Screen.outcome().result(), "left"), 1e-6);
  }

  @Test
  void aSampleIsDecomposedToAGapUnderAnyMethod() throws Exception {
    Bench.open(Bench.example("orchards.goal"));

    inDialog(
        dialog -> {
          Button run = Find.named(dialog, Button.class, "Run");
          tab(dialog, "Options");
          choose(Find.after(dialog, "decomposition:", Combo.class), "benders");
          Text gap = Find.after(dialog, "gap:", Text.class);
          Input.fill(gap, "2");
          says(dialog, "Option gap cannot be '2'");
          assertFalse(run.isEnabled());
          Input.fill(gap, "0.01");
          Screenshot.take("dialog-decomposition");
          tab(dialog, "Model");
          choose(
              Find.after(dialog, "Method:", Combo.class),
              Extensions.methods().named("lexicographic").name());
          tab(dialog, "Uncertainty");
          Input.fill(Find.after(dialog, "Sample:", Text.class), "8");
          Input.fill(Find.after(dialog, "Check:", Text.class), "40");
          Input.fill(Find.after(dialog, "Replications:", Text.class), "2");
          says(dialog, "--set decomposition=benders --set gap=0.01");
          Screenshot.take("dialog-uncertainty");
          Wait.until("it can run", run::isEnabled);
          Input.click(run);
        });

    Result result = Screen.outcome().result();
    String notes = String.join(" ", result.notes());
    assertTrue(notes.contains("sample of 8 scenarios") && notes.contains("Benders"), notes);
    assertTrue(result.tables().containsKey("gap"), notes);
    Screenshot.take("sampled-result");
  }

  @Test
  void aColleaguesConfigurationNamesThePlugInThatIsMissingHere() throws Exception {
    Bench.open(Bench.file("split.goal", MODEL));
    Bench.file(
        "theirs.launch",
        """
        <?xml version="1.0" encoding="UTF-8" standalone="no"?>
        <launchConfiguration type="org.goalpost.ui.launch.solve">
          <intAttribute key="org.goalpost.format" value="1"/>
          <stringAttribute key="org.goalpost.model" value="/Test/split.goal"/>
          <stringAttribute key="org.goalpost.solver" value="elsewhere"/>
        </launchConfiguration>
        """);

    inDialog(
        dialog -> {
          says(dialog, "There is no solver 'elsewhere'");
          assertEquals("elsewhere", Find.after(dialog, "Solver:", Combo.class).getText());
          assertFalse(Find.named(dialog, Button.class, "Run").isEnabled());
          assertFalse(Find.named(dialog, Button.class, "Apply").isEnabled());
          Input.click(Find.named(dialog, Button.class, "Close"));
        });
  }

  private static void inDialog(ThrowingConsumer<Shell> work) {
    Wait.dialog(
        "Run Configurations",
        () -> Input.choose(Bench.shell().getMenuBar(), "Run", "Run Configurations"),
        work);
  }

  private static double most(Result result, String objective) {
    return result.solutions().stream()
        .mapToDouble(s -> s.objectives().get(objective))
        .max()
        .orElseThrow();
  }

  private static void tab(Shell dialog, String name) {
    Input.click(Find.named(dialog, CTabItem.class, name));
  }

  private static void says(Shell dialog, String text) {
    Wait.until("the dialog says " + text, () -> Find.texts(dialog).contains(text));
  }

  private static void choose(Combo combo, String name) {
    combo.select(combo.indexOf(name));
    combo.notifyListeners(SWT.Selection, new Event());
  }
}

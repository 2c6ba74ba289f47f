package org.goalpost.ui.tests.evolution;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Map;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.swt.custom.CTabItem;
import org.goalpost.core.method.Status;
import org.goalpost.core.result.Result;
import org.goalpost.ui.launch.Configurations;
import org.goalpost.ui.launch.RunAttributes;
import org.goalpost.ui.tests.harness.Bench;
import org.goalpost.ui.tests.harness.Find;
import org.goalpost.ui.tests.harness.Input;
import org.goalpost.ui.tests.harness.Runs;
import org.goalpost.ui.tests.harness.Screenshot;
import org.goalpost.ui.tests.harness.Wait;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(Bench.class)
class HypeRunTest {
  private static final String CAN =
      """
      model Can
      var radius >= 1 <= 10
      var height >= 1 <= 30
      maximize volume: 3.14159 * radius^2 * height
      minimize metal: 2 * 3.14159 * radius * (radius + height)
      """;

  @AfterEach
  void tidy() throws CoreException {
    Runs.forgetAll();
    Bench.page().hideView(Bench.page().findViewReference("org.goalpost.ui.charts.evolution"));
  }

  @Test
  void runAsHypeSolvesANonlinearModel() throws Exception {
    Bench.open(Bench.file("can.goal", CAN));
    Input.choose(Bench.shell().getMenuBar(), "Run", "Run As", "HypE");
    says("Generation 200 of 200, 50 plans on the front");
    Result result = ended("Can");
    assertEquals("hype", result.method());
    assertEquals(50, result.solutions().size());
    Screenshot.take("hype-can");
    Wait.dialog(
        "Run Configurations",
        () -> Input.choose(Bench.shell().getMenuBar(), "Run", "Run Configurations"),
        dialog -> {
          Input.click(Find.named(dialog, CTabItem.class, "Options"));
          Wait.until("its options show", () -> Find.texts(dialog).contains("samples"));
          Screenshot.take("hype-options");
          Input.press("Escape");
        });
  }

  @Test
  void theFrontIsDrawnWhileItRunsAndKeptOnStop() throws Exception {
    IFile model = Bench.example("dtlz2.goal");
    Bench.open(model);
    ILaunchConfigurationWorkingCopy endless =
        Configurations.ofType(model, "org.goalpost.ui.evolution.hype").getWorkingCopy();
    endless.setAttribute(RunAttributes.OPTIONS, Map.of("generations", "100000000"));
    Configurations.run(endless.doSave());
    Wait.until(
        "a later generation is drawn",
        () -> Find.texts(Bench.shell()).matches("(?s).*Generation [\\d,]{3,} of 100,000,000.*"));
    Screenshot.take("hype-dtlz2");
    Bench.command("org.goalpost.ui.launch.stop");
    Result result = ended("DTLZ2");
    assertEquals(Status.FEASIBLE, result.status());
    assertTrue(result.solutions().size() > 10);
  }

  private static void says(String text) {
    Wait.until("the view says " + text, () -> Find.texts(Bench.shell()).contains(text));
  }

  private static Result ended(String model) {
    return Runs.outcome(shown -> shown.result().model().equals(model)).result();
  }
}

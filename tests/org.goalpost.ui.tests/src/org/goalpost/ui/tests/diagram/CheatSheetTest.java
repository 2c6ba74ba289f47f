package org.goalpost.ui.tests.diagram;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.widgets.Link;
import org.eclipse.ui.forms.widgets.Hyperlink;
import org.goalpost.core.method.Status;
import org.goalpost.core.result.Result;
import org.goalpost.testing.Snippet;
import org.goalpost.ui.ResultSelection;
import org.goalpost.ui.Views;
import org.goalpost.ui.WorkspaceFiles;
import org.goalpost.ui.tests.harness.Bench;
import org.goalpost.ui.tests.harness.Find;
import org.goalpost.ui.tests.harness.Input;
import org.goalpost.ui.tests.harness.Runs;
import org.goalpost.ui.tests.harness.Screenshot;
import org.goalpost.ui.tests.harness.Wait;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** Clicks through the tutorial's cheat sheet, and holds it against docs/tutorial.md. */
@ExtendWith(Bench.class)
class CheatSheetTest {
  private static final String VIEW = "org.eclipse.ui.cheatsheets.views.CheatSheetView";
  private static final Path PAGE = Bench.repository().resolve("docs/tutorial.md");

  @AfterEach
  void putAway() throws CoreException {
    Bench.page().hideView(Bench.page().findViewReference(VIEW));
    Bench.page().hideView(Bench.page().findViewReference(Views.WELCOME));
    Bench.page().closeAllEditors(false);
    Runs.stopAll();
    WorkspaceFiles.project("Tutorial").delete(true, true, null);
  }

  @Test
  void itHasThePagesStepsRulesAndFigures() throws IOException {
    String page = Files.readString(PAGE);
    String sheet;
    try (InputStream in =
        Platform.getBundle("org.goalpost.ui.tutorial").getEntry("tutorial.xml").openStream()) {
      sheet = new String(in.readAllBytes(), UTF_8).replace("&lt;", "<").replace("&#10;", "\n");
    }
    assertEquals(all("(?m)^## \\d\\. (.*)", page), all("<item title=\"([^\"]*)", sheet));
    assertEquals(all("--where '([^']*)", page), all("<b>(\\w+ <= \\d+)</b>", sheet));
    for (Snippet snippet : models().subList(1, models().size())) {
      for (String line : snippet.text().lines().toList()) {
        assertTrue(sheet.contains("<b>" + line + "</b>"), line);
      }
    }
    List<String> figures = all("(\\d[\\d,.]*\\d)", page);
    for (String told : all("<onCompletion>(.*)</onCompletion>", sheet)) {
      assertTrue(figures.containsAll(all("(\\d[\\d,.]*\\d)", told)), told);
    }
  }

  @Test
  void eachStepGivesWhatThePageShows() throws Exception {
    Input.choose(Bench.shell().getMenuBar(), "Help", "Welcome to Goalpost");
    Link offer = Find.one(Bench.shell(), Link.class, link -> link.getText().contains("tutorial"));
    Screenshot.take("welcome");
    Input.click(offer, 20, 8);
    click("Click to Begin");
    click("Click to perform");
    IFile model = WorkspaceFiles.project("Tutorial").getFile("bread.goal");
    Wait.until("there is a model", model::exists);

    assertEquals(List.of(486L), costs(perform("tutorial-2")));
    assertEquals(null, Bench.page().findViewReference(Views.WELCOME));
    assertEquals(List.of(486L, 534L, 568L), costs(perform("tutorial-3")));
    assertEquals(Status.INFEASIBLE, perform("tutorial-4").status());
    assertEquals(List.of(568L), costs(perform("tutorial-5")));
    assertEquals(
        models().stream().map(Snippet::text).collect(Collectors.joining()), model.readString());

    Sketch sketch = Sketch.open(model);
    sketch.click("Hill");
    Sketch.page("Properties");
    Sketch.set("Capacity", "60");
    ResultSelection.get().clear();
    assertEquals("Hill", Sketch.run(model).solutions().get(0).summary().get("open"));
    Screenshot.take("tutorial-6");
  }

  @Test
  void helpOpensIt() {
    Input.choose(Bench.shell().getMenuBar(), "Help", "Goalpost Tutorial");
    Find.one(Bench.shell(), Hyperlink.class, link -> link.getText().startsWith("Click to"));
    assertTrue(Bench.page().isPartVisible(Bench.page().findView(VIEW)));
  }

  private static Result perform(String picture) {
    ResultSelection.get().clear();
    click("Click to perform");
    Result result = Runs.outcome(any -> true).result();
    Wait.pause(300);
    Screenshot.take(picture);
    click("Click to advance");
    return result;
  }

  private static void click(String text) {
    Find.one(Bench.shell(), Hyperlink.class, link -> text.equalsIgnoreCase(link.getText()));
    List<Hyperlink> links =
        Find.all(Bench.shell(), Hyperlink.class).stream()
            .filter(link -> text.equalsIgnoreCase(link.getText()))
            .toList();
    Wait.pause(100);
    Input.click(links.get(links.size() - 1), 30, 8);
    Wait.pause(100);
  }

  private static List<Long> costs(Result result) {
    return result.solutions().stream()
        .map(solution -> Math.round(solution.objectives().get("cost")))
        .toList();
  }

  private static List<Snippet> models() throws IOException {
    return Snippet.in(PAGE).stream().filter(snippet -> snippet.file().isPresent()).toList();
  }

  private static List<String> all(String pattern, String text) {
    return Pattern.compile(pattern).matcher(text).results().map(found -> found.group(1)).toList();
  }
}

package org.goalpost.ui.tests.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.eclipse.core.commands.ParameterizedCommand;
import org.eclipse.core.resources.IFile;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.handlers.IHandlerService;
import org.goalpost.core.format.Format;
import org.goalpost.core.problem.Problem;
import org.goalpost.core.registry.Extensions;
import org.goalpost.ui.editor.EditedModel;
import org.goalpost.ui.tests.harness.Bench;
import org.goalpost.ui.tests.harness.Find;
import org.goalpost.ui.tests.harness.Input;
import org.goalpost.ui.tests.harness.Screenshot;
import org.goalpost.ui.tests.harness.Wait;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.function.ThrowingConsumer;
import org.junit.jupiter.api.io.TempDir;

@ExtendWith(Bench.class)
class WizardsTest {
  @TempDir Path folder;

  private static void run(String command, String id, String title, ThrowingConsumer<Shell> work) {
    IWorkbench workbench = PlatformUI.getWorkbench();
    Wait.dialog(
        title,
        () -> {
          var call = workbench.getService(ICommandService.class).getCommand(command);
          var chosen = Map.of(call.getParameters()[0].getId(), "org.goalpost.ui.editor." + id);
          workbench
              .getService(IHandlerService.class)
              .executeCommand(ParameterizedCommand.generateCommand(call, chosen), null);
        },
        work);
  }

  private static void choose(Shell dialog, String label, Predicate<String> wanted) {
    Combo combo = Find.after(dialog, label, Combo.class);
    combo.setText(Arrays.stream(combo.getItems()).filter(wanted).findFirst().orElseThrow());
  }

  private static void type(Shell dialog, String label, String text) {
    Find.after(dialog, label, Text.class).setText(text);
  }

  private static Button finish(Shell dialog) {
    return Find.named(dialog, Button.class, "Finish");
  }

  @Test
  void aNewModelStartsFromTheTemplateOfItsKind() throws Exception {
    Bench.file("taken.goal", OpenModel.SHOP);
    Wait.dialog(
        "New Model",
        () -> Input.choose(Bench.shell().getMenuBar(), "File", "New", "Model"),
        dialog -> {
          choose(dialog, "Kind:", name -> name.startsWith("Supply"));
          type(dialog, "Folder:", "Test");
          for (String refused : List.of("taken", "", "a/b")) {
            type(dialog, "Name:", refused);
            assertFalse(finish(dialog).isEnabled(), refused);
          }
          type(dialog, "Name:", "Our depots");
          type(dialog, "Folder:", "Test/plans/2027");
          Screenshot.take("editor-new-model");
          Input.click(finish(dialog));
        });
    EditedModel model =
        Wait.value("an editor", () -> Optional.ofNullable(Bench.page().getActiveEditor()))
            .getAdapter(EditedModel.class);
    assertEquals(Optional.of(Bench.project().getFile("plans/2027/Our depots.goal")), model.file());
    assertTrue(model.document().get().contains("supply chain \"Our depots\"\n"));
    assertEquals(List.of(), model.snapshot().findings());
  }

  @Test
  void importUsesAContributedFormatAndStaysOpenAfterARefusal() throws Exception {
    Path source = Files.writeString(folder.resolve("seven.limit"), "seven");
    IFile made = Bench.project().getFile("seven.goal");
    run(
        IWorkbenchCommandConstants.FILE_IMPORT,
        "importModel",
        "Import Model",
        dialog -> {
          choose(dialog, "Format:", "Limit"::equals);
          type(dialog, "Folder:", "Test");
          type(dialog, "File:", source.toString());
          Screenshot.take("editor-import");
          Wait.dialog(
              "Not Imported",
              () -> Input.click(finish(dialog)),
              error -> {
                assertTrue(Find.texts(error).contains("seven.limit: That is no limit."));
                Input.click(Find.named(error, Button.class, "OK"));
              });

          assertFalse(made.exists());
          Files.writeString(source, "7");
          Input.click(finish(dialog));
        });
    Wait.until("the model opens", () -> Bench.page().getActiveEditor() != null);
    assertEquals("model Limit\nvar x <= 7\nmaximize z: x\n", made.readString());
  }

  @Test
  void exportWritesWhatTheFormatCanReadBack() throws Exception {
    OpenModel.of(OpenModel.SHOP);
    IFile written = Bench.project().getFile("shop.lp");
    run(
        IWorkbenchCommandConstants.FILE_EXPORT,
        "exportModel",
        "Export Model",
        dialog -> {
          choose(dialog, "Model:", "Test/shop.goal"::equals);
          choose(dialog, "Format:", Extensions.formats().named("lp").name()::equals);
          Screenshot.take("editor-export");
          Input.click(finish(dialog));
        });
    Wait.until("the file is there", written::exists);
    var loader = (Format.Loader) Extensions.formats().named("lp").get();
    Problem problem = loader.load(written.getLocation().toPath());
    assertEquals(
        2 * 45 + 3 * 80, problem.objectives().get(0).expression().value(new double[] {2, 3}));
  }
}

package org.goalpost.ui.tests.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.Platform;
import org.goalpost.ui.WorkspaceFiles;
import org.goalpost.ui.tests.harness.Bench;
import org.goalpost.ui.tests.harness.Wait;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** Models that lie in no project. */
@ExtendWith(Bench.class)
class OutsideFilesTest {
  private static final String MODEL = "model M\nvar x >= 0 <= 3\nmaximize most: x\n";

  /** By default that is the user's home. */
  @Test
  void aModelRunsFromTheFolderThatHoldsTheWorkspace() throws Exception {
    opensAndRuns("..");
  }

  @Test
  void aModelRunsFromTheWorkspacesOwnFolder() throws Exception {
    opensAndRuns(".");
  }

  @Test
  void aModelRunsFromAnyOtherFolder() throws Exception {
    opensAndRuns("../elsewhere");
  }

  @Test
  void aSecondStartOpensItsFileInThisWindow() throws Exception {
    IFile model = Bench.file("crème brûlée.goal", MODEL);
    Path launcher = Path.of(System.getProperty("goalpost.launcher"));
    ProcessBuilder command = new ProcessBuilder(launcher.toString(), model.getName());
    // This installation would otherwise start the tests again.
    String application = "-Declipse.application=" + Platform.getProduct().getApplication();
    command.environment().put("GOALPOST_JAVA_OPTS", application);
    Process second = command.directory(Bench.project().getLocation().toFile()).inheritIO().start();

    Wait.until("the second start has ended", () -> !second.isAlive());

    assertEquals(0, second.exitValue());
    Wait.until("an editor opens", () -> Bench.page().getActiveEditor() != null);
    assertEquals(model, Bench.page().getActiveEditor().getEditorInput().getAdapter(IFile.class));
  }

  private static void opensAndRuns(String place) throws Exception {
    Path workspace = ResourcesPlugin.getWorkspace().getRoot().getLocation().toPath();
    Path folder = Files.createDirectories(workspace.resolve(place).normalize());
    Path model = Files.writeString(folder.resolve("outside.goal"), MODEL);
    IFile inside = Bench.file("inside.goal", MODEL);
    try {
      IFile file = WorkspaceFiles.adopt(model);
      assertEquals(MODEL, file.readString());
      assertEquals(file, WorkspaceFiles.adopt(model));
      assertEquals(Optional.of(inside), WorkspaceFiles.find(inside.getLocation().toPath()));

      Bench.open(file);
      Screen.tool("Run");

      assertEquals(3, Screen.outcome().result().solutions().get(0).objectives().get("most"));
      assertTrue(Files.exists(folder.resolve("results/outside-1.result.json")));
    } finally {
      Bench.page().closeAllEditors(false);
      WorkspaceFiles.project("Files").delete(true, true, null);
    }
    assertTrue(Files.exists(model), "deleting the links keeps the files");
    assertTrue(inside.exists());
  }
}

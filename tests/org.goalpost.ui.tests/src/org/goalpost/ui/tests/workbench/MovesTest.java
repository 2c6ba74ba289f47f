package org.goalpost.ui.tests.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.goalpost.ui.launch.Configurations;
import org.goalpost.ui.launch.RunAttributes;
import org.goalpost.ui.tests.harness.Bench;
import org.goalpost.ui.tests.harness.Wait;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(Bench.class)
class MovesTest {
  private static final String POSITIONS = "{ \"format\": 1, \"sites\": { \"A\": [0, 12] } }";

  @Test
  void configurationsAndPositionsFollowAModelAndItsFolder() throws Exception {
    IFile model = Bench.example("wine.goal");
    Path positions = model.getLocation().toPath().resolveSibling("wine.goal.layout");
    Files.writeString(positions, POSITIONS);
    ILaunchConfiguration configuration = Configurations.ofType(model, Configurations.SOLVE);
    IFolder drafts = Bench.project().getFolder("drafts");
    drafts.create(true, true, null);

    model.move(drafts.getFile("red.goal").getFullPath(), true, null);
    awaitIn(drafts, configuration);
    assertFalse(Files.exists(positions));

    IFolder plans = Bench.project().getFolder("plans");
    drafts.move(plans.getFullPath(), true, null);
    awaitIn(plans, configuration);
  }

  private static void awaitIn(IFolder folder, ILaunchConfiguration configuration) throws Exception {
    Wait.until(
        "the configuration follows",
        () ->
            RunAttributes.findModel(configuration).equals(Optional.of(folder.getFile("red.goal"))));
    Wait.until("the positions follow", () -> folder.getFile("red.goal.layout").exists());
    assertEquals(POSITIONS, folder.getFile("red.goal.layout").readString());
  }
}

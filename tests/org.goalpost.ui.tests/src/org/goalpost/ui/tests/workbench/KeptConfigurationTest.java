package org.goalpost.ui.tests.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.goalpost.core.result.Result;
import org.goalpost.ui.launch.Configurations;
import org.goalpost.ui.launch.RunAttributes;
import org.goalpost.ui.tests.harness.Bench;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(Bench.class)
class KeptConfigurationTest {
  @Test
  void aRunConfigurationOfTheFirstReleaseRunsAsItSays() throws Exception {
    Path kept = Bench.repository().resolve("tests/kept/0.1");
    IFile model = Bench.file("bread.goal", Files.readString(kept.resolve("bread.goal")));
    IFile file = Bench.file("bread.launch", Files.readString(kept.resolve("bread.launch")));
    ILaunchConfiguration stored =
        DebugPlugin.getDefault().getLaunchManager().getLaunchConfiguration(file);
    String command = RunAttributes.request(stored).commandLine();
    for (String flag :
        List.of("improve=false", "order=cost,badYear", "--seed 7", "--threads 1", "limit 600")) {
      assertTrue(command.contains(flag), command);
    }

    Bench.open(model);
    Configurations.run(stored);
    Result result = Screen.outcome().result();
    assertEquals("lexicographic on scip", result.method() + " on " + result.solver());
    assertEquals(534, result.solutions().get(0).objectives().get("cost"), 1e-6);
  }
}

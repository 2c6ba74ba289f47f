package org.goalpost.ui.launch;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.goalpost.core.InputException;
import org.goalpost.io.run.Request;
import org.goalpost.ui.SavedResults;
import org.goalpost.ui.WorkspaceFiles;

/** What a configuration of an experiment asks for; the number of threads may be empty. */
record ExperimentRun(IFile plan, Path out, String threads) {
  /** The folder, relative to the plan's. This key is a stored format. */
  static final String OUT = "org.goalpost.out";

  /**
   * Reads a configuration.
   *
   * @throws InputException if a value cannot be used
   */
  static ExperimentRun of(ILaunchConfiguration configuration) {
    IFile plan =
        RunAttributes.findModel(configuration)
            .filter(Models::isPlan)
            .orElseThrow(
                () ->
                    new InputException("no .experiment file is chosen", "Choose one with Browse."));
    String threads = RunAttributes.text(configuration, RunAttributes.THREADS).strip();
    if (!threads.matches("|[1-9]\\d{0,3}")) {
      throw new InputException("the threads cannot be '" + threads + "'", "Give 1 or more.");
    }
    String typed = RunAttributes.text(configuration, OUT).strip();
    String stem = plan.getFullPath().removeFileExtension().lastSegment();
    String folder = typed.isEmpty() ? WorkspaceFiles.RESULTS + "/" + stem : typed;
    try {
      return new ExperimentRun(plan, SavedResults.location(plan).resolveSibling(folder), threads);
    } catch (InvalidPathException e) {
      throw new InputException("'" + folder + "' is no folder's name", "Correct it.");
    }
  }

  Path report() {
    return out.resolve("report.html");
  }

  List<String> arguments() {
    String file = SavedResults.location(plan).toString();
    List<String> words = new ArrayList<>(List.of("experiment", file, "--out", out.toString()));
    if (!threads.isEmpty()) {
      words.addAll(List.of("--threads", threads));
    }
    return words;
  }

  String commandLine() {
    return "goalpost " + String.join(" ", arguments().stream().map(Request::quoted).toList());
  }
}

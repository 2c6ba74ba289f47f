package org.goalpost.ui.launch;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.QualifiedName;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.debug.ui.DebugUITools;
import org.goalpost.ui.Log;

/** The run configurations of a model. */
public final class Configurations {
  /** The kind that solves with any method that asks no questions. */
  public static final String SOLVE = "org.goalpost.ui.launch.solve";

  /** The kind that runs the plan of an experiment. */
  public static final String EXPERIMENT = "org.goalpost.ui.launch.experiment";

  private static final QualifiedName LAST_RUN = new QualifiedName("org.goalpost.ui.launch", "last");

  private Configurations() {}

  /** Those of every kind: the last that was run, and then the rest by name. */
  public static List<ILaunchConfiguration> of(IFile model) throws CoreException {
    String last = model.getPersistentProperty(LAST_RUN);
    return Arrays.stream(manager().getLaunchConfigurations())
        .filter(each -> RunAttributes.findModel(each).equals(Optional.of(model)))
        .sorted(
            Comparator.comparing((ILaunchConfiguration each) -> !each.getName().equals(last))
                .thenComparing(ILaunchConfiguration::getName))
        .toList();
  }

  /** The first of one kind, which is made, with every default, if there is none. */
  public static ILaunchConfiguration ofType(IFile model, String type) throws CoreException {
    for (ILaunchConfiguration configuration : of(model)) {
      if (configuration.getType().getIdentifier().equals(type)) {
        return configuration;
      }
    }
    var kind = manager().getLaunchConfigurationType(type);
    String name = nameFor(model, type.equals(SOLVE) ? "" : " (" + kind.getName() + ")");
    ILaunchConfigurationWorkingCopy fresh = kind.newInstance(null, name);
    RunAttributes.setModel(fresh, model.getFullPath().toString());
    return fresh.doSave();
  }

  /** The one that the Run button starts. */
  static ILaunchConfiguration usual(IFile model) throws CoreException {
    List<ILaunchConfiguration> all = of(model);
    return all.isEmpty() ? ofType(model, Models.isPlan(model) ? EXPERIMENT : SOLVE) : all.get(0);
  }

  /** Starts a run in the background, after unsaved editors have been saved. */
  public static void run(ILaunchConfiguration configuration) {
    DebugUITools.launch(configuration, ILaunchManager.RUN_MODE);
  }

  /** Notes that a configuration is being run, however it was started. */
  static void remember(ILaunchConfiguration configuration) {
    Optional<IFile> model = RunAttributes.findModel(configuration);
    try {
      if (model.isPresent()) {
        model.get().setPersistentProperty(LAST_RUN, configuration.getName());
      }
    } catch (CoreException e) {
      Log.error("The last run of a model could not be noted", e);
    }
  }

  /** Fills a new configuration with the present file, if that is of the kind that it runs. */
  static void offerPresent(ILaunchConfigurationWorkingCopy configuration, boolean plan) {
    Models.present()
        .filter(file -> Models.isPlan(file) == plan)
        .ifPresent(
            file -> {
              RunAttributes.setModel(configuration, file.getFullPath().toString());
              configuration.rename(nameFor(file, ""));
            });
  }

  static ILaunchManager manager() {
    return DebugPlugin.getDefault().getLaunchManager();
  }

  private static String nameFor(IFile model, String suffix) {
    String stem = model.getFullPath().removeFileExtension().lastSegment();
    return manager().generateLaunchConfigurationName(stem + suffix);
  }
}

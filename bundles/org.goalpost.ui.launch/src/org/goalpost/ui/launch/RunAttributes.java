package org.goalpost.ui.launch;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.goalpost.core.InputException;
import org.goalpost.core.method.Option;
import org.goalpost.io.run.Request;
import org.goalpost.io.run.Sweep;
import org.goalpost.ui.SavedResults;

/**
 * What a {@code .launch} file holds. Values are kept as the user typed them, and an empty one
 * stands for the default. These keys are a stored format.
 */
public final class RunAttributes {
  /** The model's path in the workspace, so that the file can be shared. */
  public static final String MODEL = "org.goalpost.model";

  public static final String METHOD = "org.goalpost.method";
  public static final String SOLVER = "org.goalpost.solver";

  /** A map of the method's options that are not at their defaults. */
  public static final String OPTIONS = "org.goalpost.options";

  /** Lines of {@code NAME=VALUE}. */
  public static final String PARAMS = "org.goalpost.params";

  /** Lines of constraints. */
  public static final String WHERE = "org.goalpost.where";

  public static final String SWEEP = "org.goalpost.sweep";
  public static final String TIME_LIMIT = "org.goalpost.timeLimit";
  public static final String SEED = "org.goalpost.seed";
  public static final String THREADS = "org.goalpost.threads";

  private static final String FORMAT = "org.goalpost.format";
  private static final int PRESENT_FORMAT = 1;

  private RunAttributes() {}

  /** A text attribute; empty if it is not set. */
  public static String text(ILaunchConfiguration configuration, String key) {
    return attribute(configuration, key).map(String::valueOf).orElse("");
  }

  /** The text of the options, by name. */
  public static Map<String, String> options(ILaunchConfiguration configuration) {
    Map<String, String> options = new TreeMap<>();
    if (attribute(configuration, OPTIONS).orElse("") instanceof Map<?, ?> stored) {
      stored.forEach((name, text) -> options.put(String.valueOf(name), String.valueOf(text)));
    }
    return options;
  }

  static void setOptions(ILaunchConfigurationWorkingCopy configuration, Map<String, String> given) {
    if (given.isEmpty()) {
      configuration.removeAttribute(OPTIONS);
    } else {
      configuration.setAttribute(OPTIONS, given);
    }
  }

  /** Sets the model, and ties the configuration to that file. */
  public static void setModel(ILaunchConfigurationWorkingCopy configuration, String path) {
    configuration.setAttribute(FORMAT, PRESENT_FORMAT);
    configuration.setAttribute(MODEL, path);
    configuration.setMappedResources(
        findModel(configuration).map(file -> new IResource[] {file}).orElse(null));
  }

  /** The model, if there is such a file. */
  public static Optional<IFile> findModel(ILaunchConfiguration configuration) {
    IResource found =
        ResourcesPlugin.getWorkspace().getRoot().findMember(text(configuration, MODEL).strip());
    return found instanceof IFile file ? Optional.of(file) : Optional.empty();
  }

  /**
   * The model.
   *
   * @throws InputException if there is no such file
   */
  public static IFile model(ILaunchConfiguration configuration) {
    String path = text(configuration, MODEL);
    String cause =
        path.isBlank() ? "no model is chosen" : "there is no file " + path + " in the workspace";
    return findModel(configuration)
        .orElseThrow(() -> new InputException(cause, "Choose one with Browse."));
  }

  /**
   * What the engine is to do.
   *
   * @throws InputException if a value cannot be used
   */
  public static Request request(ILaunchConfiguration configuration) {
    String format = text(configuration, FORMAT);
    if (!format.isEmpty() && !format.equals(Integer.toString(PRESENT_FORMAT))) {
      throw new InputException(
          "this configuration is in format " + format + ", from a later Goalpost",
          "Make a new one.");
    }
    Request request =
        Request.of(SavedResults.location(model(configuration)))
            .withMethod(text(configuration, METHOD))
            .withSolver(text(configuration, SOLVER));
    for (Map.Entry<String, String> option : options(configuration).entrySet()) {
      request = request.withSetting(option.getKey(), option.getValue());
    }
    return limited(
        changed(UncertaintyTab.added(request, configuration), configuration), configuration);
  }

  /** Adds the other params, constraints and the sweep. */
  static Request changed(Request plain, ILaunchConfiguration configuration) {
    Request request = plain;
    for (String line : lines(configuration, PARAMS)) {
      int equals = line.indexOf('=');
      if (equals < 1 || equals == line.length() - 1) {
        throw new InputException("'" + line + "' does not set a param", "Write NAME = VALUE.");
      }
      request =
          request.withSetting(
              line.substring(0, equals).strip(), line.substring(equals + 1).strip());
    }
    for (String line : lines(configuration, WHERE)) {
      request = request.withWhere(line);
    }
    String sweep = text(configuration, SWEEP).strip();
    return sweep.isEmpty() ? request : request.withSweep(Sweep.parse(sweep));
  }

  /** Adds the limits. */
  static Request limited(Request request, ILaunchConfiguration configuration) {
    double infinity = Double.POSITIVE_INFINITY;
    Option<Double> seconds = Option.number("time limit", 0, 0, infinity, "");
    Option<Integer> seed = Option.integer("seed", 0, 0, Integer.MAX_VALUE, "");
    Option<Integer> threads = Option.integer("threads", 0, 0, 1024, "");
    return request
        .withTimeLimit(seconds.optional().parse(text(configuration, TIME_LIMIT)).orElse(infinity))
        .withSeed(seed.optional().parse(text(configuration, SEED)).orElse(0))
        .withThreads(threads.optional().parse(text(configuration, THREADS)).orElse(0));
  }

  private static List<String> lines(ILaunchConfiguration configuration, String key) {
    return text(configuration, key).lines().map(String::strip).filter(l -> !l.isEmpty()).toList();
  }

  private static Optional<Object> attribute(ILaunchConfiguration configuration, String key) {
    try {
      return Optional.ofNullable(configuration.getAttributes().get(key));
    } catch (CoreException unreadable) {
      // The platform reports a broken file itself, when it is opened or run.
      return Optional.empty();
    }
  }
}

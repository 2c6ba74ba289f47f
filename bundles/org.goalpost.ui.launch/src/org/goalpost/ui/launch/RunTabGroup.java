package org.goalpost.ui.launch;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.ui.AbstractLaunchConfigurationTabGroup;
import org.eclipse.debug.ui.ILaunchConfigurationDialog;
import org.eclipse.debug.ui.ILaunchConfigurationTab;
import org.goalpost.core.InputException;
import org.goalpost.core.method.Option;
import org.goalpost.core.registry.Extensions;
import org.goalpost.core.registry.PluginException;
import org.goalpost.core.run.Optimizers;
import org.goalpost.io.run.Request;

/** The tabs of every kind of run configuration that solves one model with one method. */
public abstract class RunTabGroup extends AbstractLaunchConfigurationTabGroup {
  /** The methods on offer. The first is the default. */
  protected abstract List<MethodChoice> methods();

  /** The command that does the same. */
  protected String command() {
    return "solve";
  }

  /** Tabs of its own, which follow the options. See {@link FormTab}. */
  protected List<ILaunchConfigurationTab> moreTabs() {
    return List.of();
  }

  /**
   * Checks a configuration, and gives the command line that does the same.
   *
   * @throws InputException if it cannot be run
   */
  public String commandLine(ILaunchConfiguration configuration) {
    Request request = RunAttributes.request(configuration);
    MethodChoice method = method(configuration);
    if (!request.solver().isEmpty()) {
      Extensions.solvers().named(request.solver());
    }
    var unused = method.options().get(); // Its plug-in must load.
    checkOptions(configuration);
    return request.withMethod(method.id()).commandLine(command());
  }

  @Override
  public final void createTabs(ILaunchConfigurationDialog dialog, String mode) {
    List<ILaunchConfigurationTab> tabs = new ArrayList<>();
    tabs.add(new ModelTab(this));
    tabs.add(new OptionsTab(this));
    tabs.addAll(moreTabs());
    tabs.add(new WhatIfTab());
    tabs.add(new LimitsTab());
    tabs.add(new ShareTab(this::commandLine));
    setTabs(tabs.toArray(ILaunchConfigurationTab[]::new));
  }

  /** Whether a tab after the first already shows a fault as its own. */
  final boolean blamesLaterTab(ILaunchConfiguration configuration) {
    return Arrays.stream(getTabs())
        .skip(1)
        .anyMatch(
            tab ->
                tab instanceof FormTab form
                    && FormTab.fault(() -> form.check(configuration)).isPresent());
  }

  /**
   * The method's options, and then those that every method takes. None if it is missing or broken,
   * which the first tab reports.
   */
  final List<Option<?>> declared(ILaunchConfiguration configuration) {
    try {
      return Stream.concat(
              method(configuration).options().get().stream(), Optimizers.OPTIONS.stream())
          .toList();
    } catch (InputException | PluginException e) {
      return List.of();
    }
  }

  final void checkOptions(ILaunchConfiguration configuration) {
    Map<String, String> given = RunAttributes.options(configuration);
    for (Option<?> option : declared(configuration)) {
      if (given.containsKey(option.name())) {
        option.parse(given.get(option.name()));
      }
    }
  }

  final String methodId(ILaunchConfiguration configuration) {
    String id = RunAttributes.text(configuration, RunAttributes.METHOD);
    return id.isEmpty() ? methods().get(0).id() : id;
  }

  final MethodChoice method(ILaunchConfiguration configuration) {
    String id = methodId(configuration);
    return methods().stream()
        .filter(method -> method.id().equals(id))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException("the method '" + id + "' is not installed", "Choose another."));
  }

  private final class WhatIfTab extends FormTab {
    WhatIfTab() {
      super("What If", RunTabGroup.this::commandLine);
    }

    @Override
    protected void check(ILaunchConfiguration configuration) {
      RunAttributes.changed(Request.of(Path.of("")), configuration);
    }

    @Override
    protected void createFields() {
      field(
          RunAttributes.PARAMS,
          "&Params:",
          "",
          2,
          "Other values for this run only, one a line: budget = 2000000");
      field(
          RunAttributes.WHERE,
          "Con&straints:",
          "",
          2,
          "More rules for this run only, one a line: open[E] + open[F] <= 1");
      if (command().equals("solve")) {
        field(
            RunAttributes.SWEEP,
            "S&weep:",
            "NAME=FROM:TO:STEP",
            1,
            "Solves for each value of a param or an option, and shows where the answer changes.");
      }
    }
  }

  private final class LimitsTab extends FormTab {
    LimitsTab() {
      super("Limits", RunTabGroup.this::commandLine);
    }

    @Override
    protected void check(ILaunchConfiguration configuration) {
      RunAttributes.limited(Request.of(Path.of("")), configuration);
    }

    @Override
    protected void createFields() {
      field(
          RunAttributes.TIME_LIMIT,
          "&Time limit:",
          "none",
          1,
          "In seconds, for the whole run. Solutions that are finished by then are kept.");
      field(
          RunAttributes.THREADS,
          "T&hreads:",
          "one on each core",
          1,
          "How much of this computer the run may use.");
      field(
          RunAttributes.SEED,
          "&Seed:",
          "0",
          1,
          "For methods and solvers that draw random numbers.");
    }
  }
}

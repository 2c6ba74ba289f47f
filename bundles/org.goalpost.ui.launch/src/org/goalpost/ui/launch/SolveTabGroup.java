package org.goalpost.ui.launch;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.debug.ui.ILaunchConfigurationTab;
import org.goalpost.core.registry.Extensions;

/** Offers every installed method that asks no questions. */
public final class SolveTabGroup extends RunTabGroup {
  private static final MethodChoice AUTOMATIC =
      new MethodChoice(
          "",
          "Automatic",
          "Goals in order of priority, the optimum of one objective, or the trade-offs of several.",
          List::of);

  private final List<MethodChoice> methods =
      Stream.concat(
              Stream.of(AUTOMATIC),
              Extensions.methods().all().stream()
                  .map(MethodChoice::of)
                  .sorted(Comparator.comparing(MethodChoice::name)))
          .toList();

  @Override
  protected List<MethodChoice> methods() {
    return methods;
  }

  @Override
  protected List<ILaunchConfigurationTab> moreTabs() {
    return List.of(new UncertaintyTab(this::commandLine));
  }
}

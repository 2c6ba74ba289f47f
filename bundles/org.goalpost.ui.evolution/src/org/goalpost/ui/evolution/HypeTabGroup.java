package org.goalpost.ui.evolution;

import java.util.Comparator;
import java.util.List;
import org.goalpost.core.registry.Extensions;
import org.goalpost.core.run.ActiveRun;
import org.goalpost.ui.launch.MethodChoice;
import org.goalpost.ui.launch.RunTabGroup;

/** Offers HypE, and the other methods that take a nonlinear model. */
public final class HypeTabGroup extends RunTabGroup {
  static final String HYPE = "hype";

  private final List<MethodChoice> methods =
      Extensions.methods().all().stream()
          .filter(ActiveRun::takesNonlinear)
          .map(MethodChoice::of)
          .sorted(
              Comparator.comparing((MethodChoice method) -> !method.id().equals(HYPE))
                  .thenComparing(MethodChoice::name))
          .toList();

  @Override
  protected List<MethodChoice> methods() {
    return methods;
  }
}

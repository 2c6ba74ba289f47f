package org.goalpost.ui.launch;

import java.util.List;
import java.util.function.Supplier;
import org.goalpost.core.method.Method;
import org.goalpost.core.method.Option;
import org.goalpost.core.registry.Extension;

/**
 * A method that a kind of run configuration offers.
 *
 * @param id what follows {@code --method}; empty leaves the choice to Goalpost
 * @param options asked for only when the method is chosen, since that loads its plug-in
 */
public record MethodChoice(
    String id, String name, String description, Supplier<List<Option<?>>> options) {
  /** An installed method. */
  public static MethodChoice of(Extension<Method> method) {
    return new MethodChoice(
        method.id(), method.name(), method.description(), () -> method.call(Method::options));
  }
}

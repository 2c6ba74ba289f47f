package org.goalpost.core.registry;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExtensionRegistry;
import org.eclipse.core.runtime.RegistryFactory;
import org.goalpost.core.InputException;
import org.goalpost.core.format.Format;
import org.goalpost.core.interactive.Dialogue;
import org.goalpost.core.method.Method;
import org.goalpost.core.solver.Solver;
import org.goalpost.core.text.Suggestions;

/**
 * The contributions to one extension point, in the order of their ids.
 *
 * @param <T> the interface that they implement
 */
public final class Extensions<T> {
  private final String noun;
  private final List<Extension<T>> all;

  private Extensions(String noun, List<Extension<T>> all) {
    this.noun = noun;
    this.all = all;
  }

  /** The installed solvers. */
  public static Extensions<Solver> solvers() {
    return of("org.goalpost.core.solvers", "solver", Solver.class);
  }

  /** The installed methods that ask no questions. */
  public static Extensions<Method> methods() {
    return of("org.goalpost.core.methods", "method", Method.class);
  }

  /** The installed methods that ask questions. */
  public static Extensions<Dialogue> dialogues() {
    return of("org.goalpost.core.methods", "dialogue", Dialogue.class);
  }

  /** The installed formats. */
  public static Extensions<Format> formats() {
    return of("org.goalpost.core.formats", "format", Format.class);
  }

  /** Reads the elements of one name from the platform's registry, or else from the class path. */
  public static <T> Extensions<T> of(String point, String element, Class<T> type) {
    IExtensionRegistry platform = RegistryFactory.getRegistry();
    IExtensionRegistry registry = platform == null ? ClassPathRegistry.INSTANCE : platform;
    List<Extension<T>> found = new ArrayList<>();
    for (IConfigurationElement declaration : registry.getConfigurationElementsFor(point)) {
      if (declaration.getName().equals(element)) {
        found.add(new Extension<>(declaration, type));
      }
    }
    // Where two claim one id, Goalpost's own comes first and keeps it.
    found.sort(
        Comparator.<Extension<T>, String>comparing(Extension::id)
            .thenComparing(extension -> !extension.plugin().startsWith("org.goalpost.")));
    return new Extensions<>(element, List.copyOf(found));
  }

  /** All of them, whether or not they can be loaded. */
  public List<Extension<T>> all() {
    return all;
  }

  /** The one with this id. */
  public Optional<Extension<T>> find(String id) {
    return all.stream().filter(extension -> extension.id().equals(id)).findFirst();
  }

  /**
   * The one that the user named.
   *
   * @throws InputException if there is none
   */
  public Extension<T> named(String id) {
    List<String> ids = all.stream().map(Extension::id).toList();
    return find(id)
        .orElseThrow(
            () ->
                new InputException(
                    "there is no " + noun + " '" + id + "'", Suggestions.advice(id, ids)));
  }
}

package org.goalpost.core.registry;

import java.util.Objects;
import java.util.function.Function;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.goalpost.core.InputException;
import org.jspecify.annotations.Nullable;

/**
 * One contribution to an extension point. Its class is loaded only when it is first needed.
 *
 * @param <T> the interface that it implements
 */
public final class Extension<T> {
  private final IConfigurationElement element;
  private final Class<T> type;
  private @Nullable T instance;

  Extension(IConfigurationElement element, Class<T> type) {
    this.element = element;
    this.type = type;
  }

  /** What the user types to choose it. */
  public String id() {
    return attribute("id");
  }

  /** Its name in a dialog. */
  public String name() {
    return attribute("name").isEmpty() ? id() : attribute("name");
  }

  /** One sentence on what it does. */
  public String description() {
    return attribute("description");
  }

  /** The plug-in that contributes it. */
  public String plugin() {
    return element.getContributor().getName();
  }

  /** Any attribute of its declaration; empty if it is missing. */
  public String attribute(String name) {
    return Objects.requireNonNullElse(element.getAttribute(name), "");
  }

  /**
   * The one instance.
   *
   * @throws PluginException if it cannot be made
   */
  public synchronized T get() {
    if (instance == null) {
      try {
        instance = type.cast(element.createExecutableExtension("class"));
      } catch (CoreException | RuntimeException | LinkageError e) {
        throw new PluginException(this, "could not be loaded", e);
      }
    }
    return instance;
  }

  /**
   * Calls the instance, and puts the plug-in's name on any fault but a refusal of the input.
   *
   * @throws PluginException if it cannot be made, or throws
   */
  public <R> R call(Function<T, R> action) {
    T target = get();
    try {
      return action.apply(target);
    } catch (InputException | PluginException e) {
      throw e;
    } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
      throw new PluginException(this, "failed", e);
    }
  }

  @Override
  public String toString() {
    return element.getName() + " " + id();
  }
}

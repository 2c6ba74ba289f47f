package org.goalpost.sirius;

import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;

/** Calls Sirius by reflection, so that this bundle builds and starts without it. */
final class Sirius {
  /** The bundle that sees all that is needed. */
  private static final String BUNDLE = "org.eclipse.sirius.diagram.ui";

  private Sirius() {}

  static boolean isInstalled() {
    return Platform.getBundle(BUNDLE) != null;
  }

  /** A class, by its name after {@code org.eclipse.sirius}. */
  static Class<?> type(String name) throws ClassNotFoundException {
    var bundle = Platform.getBundle(BUNDLE);
    if (bundle == null) {
      throw new ClassNotFoundException(BUNDLE + " is not installed");
    }
    return bundle.loadClass("org.eclipse.sirius." + name);
  }

  /** The one instance that an interface holds. */
  static Object instance(String name) throws ReflectiveOperationException {
    return type(name).getField("INSTANCE").get(null);
  }

  static Object create(String name, Object... arguments) throws ReflectiveOperationException {
    Constructor<?> constructor = fitting(Stream.of(type(name).getConstructors()), name, arguments);
    return constructor.newInstance(arguments);
  }

  /** Calls a method of an object, or a static method of a class. */
  static Object call(Object target, String name, Object... arguments)
      throws ReflectiveOperationException {
    Class<?> type = target instanceof Class<?> owner ? owner : target.getClass();
    Method method =
        fitting(
            Stream.of(type.getMethods()).filter(each -> each.getName().equals(name)),
            name,
            arguments);
    return method.invoke(target, arguments);
  }

  private static <T extends Executable> T fitting(
      Stream<T> choices, String name, Object[] arguments) throws NoSuchMethodException {
    return choices
        .filter(choice -> choice.getParameterCount() == arguments.length)
        .filter(
            choice ->
                IntStream.range(0, arguments.length)
                    .allMatch(i -> choice.getParameterTypes()[i].isInstance(arguments[i])))
        .findFirst()
        .orElseThrow(() -> new NoSuchMethodException(name));
  }
}

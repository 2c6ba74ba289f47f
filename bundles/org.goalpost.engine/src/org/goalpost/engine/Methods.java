package org.goalpost.engine;

import java.util.List;
import org.goalpost.core.InputException;
import org.goalpost.core.method.Method;
import org.goalpost.core.problem.Problem;
import org.goalpost.core.registry.Extension;
import org.goalpost.core.registry.Extensions;
import org.goalpost.core.registry.PluginException;

/** Chooses among the installed methods. */
public final class Methods {
  private Methods() {}

  /** The method for a user who names none. */
  static String suiting(Problem problem) {
    return problem.goals().isEmpty() && problem.objectives().size() > 1 ? "front" : "lexicographic";
  }

  /** The method of this id; an {@link InputException} suggests another if there is none. */
  public static Extension<Method> named(String id) {
    if (Extensions.dialogues().find(id).isPresent()) {
      throw new InputException(
          "method " + id + " asks questions as it goes", "Start it with: goalpost explore");
    }
    return Extensions.methods().named(id);
  }

  /** The ids of the methods that have an option of this name. */
  static List<String> taking(String option) {
    return Extensions.methods().all().stream()
        .filter(method -> takes(method, option))
        .map(Extension::id)
        .toList();
  }

  private static boolean takes(Extension<Method> method, String option) {
    try {
      return method.call(Method::options).stream().anyMatch(o -> o.name().equals(option));
    } catch (PluginException broken) {
      return false;
    }
  }
}

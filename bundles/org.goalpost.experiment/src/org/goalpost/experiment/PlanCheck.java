package org.goalpost.experiment;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.goalpost.core.Diagnostic;
import org.goalpost.core.InputException;
import org.goalpost.core.SourceLocation;
import org.goalpost.core.method.Method;
import org.goalpost.core.method.Option;
import org.goalpost.core.registry.Extensions;
import org.goalpost.core.text.Suggestions;
import org.goalpost.engine.Methods;
import org.goalpost.engine.ModelFile;
import org.goalpost.engine.Settings;
import org.goalpost.experiment.Plan.Case;
import org.goalpost.experiment.Plan.Contender;

/** Finds a mistyped name before hours are spent on the runs that it does not touch. */
final class PlanCheck {
  private PlanCheck() {}

  static void check(Plan plan) {
    Map<Path, Set<String>> paramNames = new HashMap<>();
    for (Case task : plan.cases()) {
      if (!Files.isRegularFile(task.model())) {
        throw new InputException(
            task.place(), "there is no file " + task.model(), "Name it relative to the plan.");
      }
      Set<String> names =
          paramNames.computeIfAbsent(task.model(), model -> ModelFile.open(model).paramNames());
      for (String key : task.params().keySet()) {
        if (!names.contains(key.replaceFirst("\\[.*", ""))) {
          throw new InputException(
              task.place(),
              "the model has no param '" + key + "'",
              names.isEmpty() ? "Options belong to a method." : Suggestions.advice(key, names));
        }
      }
      plan.contenders().forEach(contender -> check(contender, task, names));
    }
  }

  private static void check(Contender contender, Case task, Set<String> paramNames) {
    String id = contender.method();
    SourceLocation place = contender.place();
    List<Option<?>> options = at(place, () -> Methods.named(id).call(Method::options));
    if (!contender.solver().isEmpty()) {
      at(place, () -> Extensions.solvers().named(contender.solver()));
    }
    // A param of a contender's own would give it another problem than the rest.
    at(place, () -> Settings.sort(contender.options(), id, options, Set.of()));
    at(place, () -> Settings.sort(task.shared(), id, options, paramNames));
  }

  private static <T> T at(SourceLocation place, Supplier<T> check) {
    try {
      return check.get();
    } catch (InputException e) {
      Diagnostic fault = e.diagnostics().get(0);
      throw new InputException(place, fault.cause(), fault.advice());
    }
  }
}

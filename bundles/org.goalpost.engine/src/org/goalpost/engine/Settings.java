package org.goalpost.engine;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.goalpost.core.InputException;
import org.goalpost.core.method.Option;
import org.goalpost.core.problem.Objective;
import org.goalpost.core.problem.Problem;
import org.goalpost.core.run.Optimizers;
import org.goalpost.core.text.Suggestions;
import org.goalpost.io.run.Request;
import org.goalpost.io.run.Sampling;

/**
 * A request's settings, sorted by what they set. Where an option and a param have one name it means
 * the option, so that a param added to a model cannot change a saved run.
 *
 * @param options the method's, by name
 * @param params the model's, by the name of a param or of one entry
 * @param order the objectives that come first
 * @param worth see {@link Request#WORTH}
 */
public record Settings(
    Map<String, String> options,
    Map<String, String> params,
    List<String> order,
    boolean worth,
    List<String> warnings) {

  /** Which objectives come first. */
  public static final Option<List<String>> ORDER =
      Option.names("order", "The objectives that come first; the rest follow as declared.");

  private static final Option<Boolean> WORTH = Option.flag(Request.WORTH, false, "");

  /** The options that every method takes. */
  public static final List<Option<?>> GENERAL =
      Stream.concat(Stream.of(ORDER), Optimizers.OPTIONS.stream()).toList();

  private static final String PARAM = "param.";

  /**
   * Sorts and checks settings.
   *
   * @throws InputException for a name that nothing has, or a value that does not suit its option
   */
  public static Settings sort(
      Map<String, String> given, String method, List<Option<?>> declared, Set<String> paramNames) {
    Map<String, String> options = new LinkedHashMap<>();
    Map<String, String> params = new LinkedHashMap<>();
    List<String> warnings = new ArrayList<>();
    List<Option<?>> known = Stream.concat(declared.stream(), GENERAL.stream()).toList();
    given.forEach(
        (name, text) -> {
          var option = known.stream().filter(o -> o.name().equals(name)).findFirst();
          if (name.equals(WORTH.name())) {
            return;
          } else if (option.isPresent()) {
            option.get().parse(text);
            options.put(name, text);
            if (paramNames.contains(name)) {
              warnings.add(
                  "'%s' is set as an option. For the model's param of that name, set %s."
                      .formatted(name, PARAM + name));
            }
          } else if (isParam(name, paramNames)) {
            params.put(bare(name), text);
          } else {
            throw unknown(name, method, known, paramNames);
          }
        });
    List<String> order = ORDER.parse(options.getOrDefault(ORDER.name(), ""));
    options.remove(ORDER.name());
    boolean worth = WORTH.parse(given.getOrDefault(WORTH.name(), WORTH.defaultText()));
    return new Settings(options, params, order, worth, warnings);
  }

  /**
   * The problem with its objectives in the order asked for.
   *
   * @throws InputException if the order names something else
   */
  public Problem ordered(Problem problem) {
    if (order.isEmpty()) {
      return problem;
    }
    Map<String, Objective> rest = new LinkedHashMap<>();
    problem.objectives().forEach(objective -> rest.put(objective.name(), objective));
    List<String> names = List.copyOf(rest.keySet());
    List<Objective> objectives = new ArrayList<>();
    for (String name : order) {
      Objective objective = rest.remove(name);
      if (objective == null) {
        throw names.contains(name)
            ? new InputException("the order names '" + name + "' twice", "Name it once.")
            : new InputException(
                "the order names '" + name + "', which is not an objective",
                names.isEmpty()
                    ? "The model has none. Goals are ordered by their priorities."
                    : Suggestions.advice(name, names));
      }
      objectives.add(objective);
    }
    objectives.addAll(rest.values());
    return problem.toBuilder().objectives(objectives).build();
  }

  /** Whether a name is that of a param, of one of its entries, or of a term of the sample. */
  static boolean isParam(String name, Set<String> paramNames) {
    return Sampling.SETTINGS.contains(name)
        || paramNames.contains(bare(name).replaceFirst("(?s)\\s*\\[.*", ""));
  }

  static String bare(String name) {
    return name.startsWith(PARAM) ? name.substring(PARAM.length()) : name;
  }

  private static InputException unknown(
      String name, String method, List<Option<?>> known, Set<String> paramNames) {
    List<String> options = known.stream().map(Option::name).toList();
    List<String> all =
        Stream.of(options, paramNames, Sampling.SETTINGS).flatMap(Collection::stream).toList();
    List<String> takers = Methods.taking(name);
    String listing =
        "Options: "
            + String.join(", ", options)
            + (paramNames.isEmpty() ? "." : ". Params: " + String.join(", ", paramNames) + ".");
    return new InputException(
        "'%s' is neither an option of method %s nor a param of the model".formatted(name, method),
        takers.isEmpty()
            ? Suggestions.closest(name, all).map(n -> "Did you mean '" + n + "'?").orElse(listing)
            : "It is an option of another method: " + String.join(", ", takers) + ".");
  }
}
